-- The columns that we may read, each with its DataType and, if VOTable lacks its own type, the SQL that converts it.
WITH as_stored (typname, type) AS (
    VALUES ('bool', 'BOOLEAN'), ('int2', 'SHORT'), ('int4', 'INT'), ('int8', 'LONG'), ('float4', 'FLOAT'),
           ('float8', 'DOUBLE'), ('text', 'UNICODE_TEXT'), ('varchar', 'UNICODE_TEXT'), ('timestamp', 'TIMESTAMP'),
           ('bytea', 'BYTES'), ('_bool', 'BOOLEAN_ARRAY'), ('_int2', 'SHORT_ARRAY'), ('_int4', 'INT_ARRAY'),
           ('_int8', 'LONG_ARRAY'), ('_float4', 'FLOAT_ARRAY'), ('_float8', 'DOUBLE_ARRAY')
), converted (typname, type, xtype, template) AS (
    VALUES ('whole numeric', 'LONG', NULL, 'CAST(%I AS bigint)'),
           ('numeric', 'DOUBLE', NULL, 'CAST(%I AS double precision)'),
           ('_numeric', 'DOUBLE_ARRAY', NULL, 'CAST(%I AS double precision[])'),
           ('date', 'TIMESTAMP', NULL, 'CAST(%I AS timestamp)'),
           ('timestamptz', 'TIMESTAMP', NULL, '(%I AT TIME ZONE ''UTC'')'),
           ('spoint', 'DOUBLE_ARRAY', 'point',
            'CASE WHEN %1$I IS NOT NULL THEN ARRAY[degrees(%2$s.long(%1$I)), degrees(%2$s.lat(%1$I))] END'),
           ('scircle', 'DOUBLE_ARRAY', 'circle',
            'CASE WHEN %1$I IS NOT NULL THEN ARRAY[degrees(%2$s.long(%2$s.center(%1$I))),'
            ' degrees(%2$s.lat(%2$s.center(%1$I))), degrees(%2$s.radius(%1$I))] END')
)
SELECT a.attname AS name,
       coalesce(as_stored.type, converted.type, 'UNICODE_TEXT') AS type,
       converted.xtype,
       CASE WHEN as_stored.type IS NULL THEN
           format(coalesce(converted.template, 'CAST(%I AS text)'), a.attname, CAST(t.typnamespace AS regnamespace))
       END AS expression,
       col_description(a.attrelid, a.attnum) AS comment,
       EXISTS (SELECT FROM pg_index WHERE indrelid = a.attrelid AND indkey[0] = a.attnum AND indisvalid) AS is_indexed
FROM pg_attribute AS a
JOIN pg_type AS declared ON declared.oid = a.atttypid
JOIN pg_type AS t ON t.oid = coalesce(nullif(declared.typbasetype, 0), declared.oid)
LEFT JOIN as_stored ON as_stored.typname = t.typname
LEFT JOIN converted ON converted.typname = CASE
    -- An identifier must not pass through a double.
    WHEN t.typname = 'numeric' AND (
        lower(a.attname) LIKE '%source\_id'
        OR format_type(t.oid, greatest(a.atttypmod, declared.typtypmod)) ~ '\(1?\d,0\)') THEN 'whole numeric'
    ELSE t.typname END
WHERE a.attrelid = to_regclass(:quoted) AND a.attnum > 0 AND NOT a.attisdropped
  AND has_column_privilege(a.attrelid, a.attnum, 'SELECT')
ORDER BY a.attnum
