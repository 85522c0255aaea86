-- A table of the host's TAP_SCHEMA that we may read. OpenCADC ends the names in 11.
SELECT format('%I.%I', nspname, relname)
FROM pg_class AS c JOIN pg_namespace AS n ON n.oid = relnamespace
WHERE lower(nspname) = 'tap_schema' AND lower(relname) IN (:name, :name || '11')
  AND has_schema_privilege(n.oid, 'USAGE') AND has_table_privilege(c.oid, 'SELECT')
ORDER BY relname DESC
LIMIT 1
