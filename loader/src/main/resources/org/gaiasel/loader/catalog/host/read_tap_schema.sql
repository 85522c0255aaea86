-- Through JSON, since servers differ in which columns they have. Names there are written as a query writes them.
SELECT replace(coalesce(entry ->> 'column_name', ''), '"', '') AS name,
       nullif(btrim(entry ->> 'unit'), '') AS unit,
       nullif(btrim(entry ->> 'ucd'), '') AS ucd,
       nullif(btrim(entry ->> 'utype'), '') AS utype,
       nullif(btrim(entry ->> 'description'), '') AS description
FROM %s AS listed, to_jsonb(listed) AS entry
WHERE lower(replace(entry ->> 'table_name', '"', '')) = lower(:name)
   OR (lower(entry ->> 'schema_name'), lower(entry ->> 'table_name')) = (lower(:schema), lower(:table))
