SELECT format('GRANT USAGE ON SCHEMA %I TO %I;', schema, reader)
FROM gaiasel_internal.current_readers() AS reader, (SELECT DISTINCT unnest(:schemas)) AS schemas (schema)
WHERE NOT has_schema_privilege(reader, schema, 'USAGE')
UNION ALL
SELECT format('GRANT SELECT ON %s TO %I;', CAST(:table AS text), reader)
FROM gaiasel_internal.current_readers() AS reader
WHERE NOT has_table_privilege(reader, CAST(:table AS text), 'SELECT')
