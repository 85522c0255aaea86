INSERT INTO gaiasel_internal.published_tables
    (schema_name, table_name, stored_schema, stored_table, is_view, description, ra_column, dec_column,
     index_key, index_schema, index_column, is_simulated, release)
VALUES (:name.schema, :name.table, :stored.schema, :stored.table, :isView, :description, :raColumn, :decColumn,
        :indexKey, :indexSchema, :indexColumn, :isSimulated, :findings.release)
RETURNING id
