INSERT INTO gaiasel_internal.catalogues (schema_name, table_name, relation, description, is_simulated, n_rows, loaded_at)
VALUES (:schema, :table, CAST(CAST(:quoted AS text) AS regclass), :description, :isSimulated, :rows,
        clock_timestamp())
