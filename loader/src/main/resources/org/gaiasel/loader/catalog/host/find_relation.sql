SELECT relkind = 'v' AS is_view, obj_description(c.oid, 'pg_class') AS comment,
       has_schema_privilege(n.oid, 'USAGE') AND has_any_column_privilege(c.oid, 'SELECT') AS is_readable
FROM pg_class AS c JOIN pg_namespace AS n ON n.oid = relnamespace
WHERE nspname = :schema AND relname = :table AND relkind IN ('r', 'p', 'v', 'm', 'f')
