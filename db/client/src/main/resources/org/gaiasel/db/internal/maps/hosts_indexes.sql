-- The host's indexes on functions whose code depends on the tier.
SELECT DISTINCT objid::regclass::text FROM pg_catalog.pg_depend JOIN pg_catalog.pg_index ON indexrelid = objid
WHERE (classid, refclassid) = ('pg_catalog.pg_class'::regclass, 'pg_catalog.pg_proc'::regclass)
  AND refobjid IN (
      SELECT oid FROM pg_catalog.pg_proc
      WHERE pronamespace = 'gaiasel'::regnamespace AND proname IN ('healpix_index', 'completeness_from_m10'))
ORDER BY 1
LIMIT 5
