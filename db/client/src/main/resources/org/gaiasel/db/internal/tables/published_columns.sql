-- One statement, so that a table that is being replaced is seen whole.
SELECT t.id, t.schema_name, t.table_name, t.stored_schema, t.stored_table, t.is_view, t.ra_column, t.dec_column,
       t.index_key, t.index_schema, t.index_column, t.is_simulated, t.release, t.description AS table_description, c.*
FROM gaiasel_internal.published_tables t
JOIN gaiasel_internal.published_columns c ON c.table_id = t.id
WHERE :withWithdrawn OR NOT t.is_withdrawn
ORDER BY t.schema_name = 'TAP_SCHEMA', t.schema_name = 'gaiasel', t.schema_name, t.table_name, c.ordinal
