-- A record counts only while the table that it was made for still has that name.
SELECT c.schema_name, c.table_name, c.description, c.is_simulated, c.n_rows, c.loaded_at
FROM gaiasel_internal.catalogues AS c
JOIN pg_catalog.pg_class AS r ON r.oid = c.relation AND r.relname = c.table_name
JOIN pg_catalog.pg_namespace AS n ON n.oid = r.relnamespace AND n.nspname = c.schema_name
ORDER BY c.schema_name, c.table_name
