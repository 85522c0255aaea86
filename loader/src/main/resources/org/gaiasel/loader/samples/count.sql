-- Unlike INSERT or a cursor, CREATE TABLE AS may scan in parallel.
CREATE UNLOGGED TABLE %1$s AS
WITH counts AS MATERIALIZED (
    SELECT c1 AS hpx,
           width_bucket(c2::double precision, %3$s::double precision[]) AS g_bin,
           width_bucket(c3::double precision, %4$s::double precision[]) AS colour_bin,
           count(*) AS n,
           sum(c4) AS k
    FROM (%2$s) AS parents
    GROUP BY 1, 2, 3
)
SELECT * FROM counts
WHERE hpx IS NOT NULL
  AND g_bin BETWEEN 1 AND cardinality(%3$s::double precision[]) - 1
  AND colour_bin BETWEEN 1 AND cardinality(%4$s::double precision[]) - 1
