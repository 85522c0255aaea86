-- Probes the index with about 100,000 rows, so that the cost does not grow with the table.
SELECT a.%2$s::text
FROM %1$s AS a TABLESAMPLE SYSTEM (%3$s)
WHERE EXISTS (SELECT FROM %1$s AS b WHERE b.%2$s = a.%2$s AND b.ctid <> a.ctid OFFSET 0)
LIMIT 1
