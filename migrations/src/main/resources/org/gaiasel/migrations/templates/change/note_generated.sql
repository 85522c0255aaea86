-- Notes where the catalogue has each function of a version, unless these same templates made them. Replacing a function
-- moves its row, so drop_stale.sql can tell which were not generated again.
DO $do$
BEGIN
    PERFORM set_config('gaiasel.generated_rows', ARRAY(
        SELECT oid || ' ' || ctid FROM pg_proc
        WHERE pronamespace = 'gaiasel_internal'::regnamespace
          AND right(proname, 17) IN (SELECT '_' || version FROM gaiasel_internal.versions)
          AND obj_description('gaiasel_internal.tier'::regclass, 'pg_class') IS DISTINCT FROM ${stamp})::text, true);
END $do$;
