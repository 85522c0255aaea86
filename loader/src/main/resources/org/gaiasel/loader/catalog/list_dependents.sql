-- What would stop DROP TABLE: the views and foreign keys of others. The table's own checks go with it.
SELECT DISTINCT coalesce(CAST(CAST(v.ev_class AS regclass) AS text), pg_describe_object(d.classid, d.objid, 0))
FROM pg_catalog.pg_depend AS d
LEFT JOIN pg_catalog.pg_rewrite AS v ON d.classid = CAST('pg_catalog.pg_rewrite' AS regclass) AND v.oid = d.objid
WHERE d.refclassid = CAST('pg_catalog.pg_class' AS regclass)
  AND d.refobjid = to_regclass(:quoted)
  AND d.deptype = 'n'
  AND NOT EXISTS (
      SELECT FROM pg_catalog.pg_depend AS own
      WHERE (own.classid, own.objid, own.refobjid) = (d.classid, d.objid, d.refobjid) AND own.deptype IN ('a', 'i'))
ORDER BY 1
