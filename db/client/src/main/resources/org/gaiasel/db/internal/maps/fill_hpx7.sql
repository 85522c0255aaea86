-- After DELETE, a query that is reading the table keeps its rows and is not made to wait. TRUNCATE halves the time of the
-- INSERT, and will do while the table has no M10 and no reader.
DO $do$
BEGIN
    IF NOT EXISTS (SELECT FROM gaiasel.m10_hpx7 WHERE m10 IS NOT NULL) THEN
        LOCK TABLE gaiasel.m10_hpx7 NOWAIT;
        TRUNCATE gaiasel.m10_hpx7;
    END IF;
EXCEPTION WHEN lock_not_available OR feature_not_supported THEN
    NULL; -- it has a reader, or a host's foreign key refers to it
END $do$;
DELETE FROM gaiasel.m10_hpx7;

WITH cells AS NOT MATERIALIZED (
    SELECT c.*, 1 << (2 * (12 - c.hpx_order)) AS area
    FROM gaiasel.m10_cells AS c
    WHERE c.map = (SELECT name FROM gaiasel.maps WHERE is_default)
), covered AS (
    SELECT generate_series(source_id_min >> 45, source_id_max >> 45) AS hpx, m10 FROM cells WHERE hpx_order <= 7
    UNION ALL
    SELECT source_id_min >> 45, sum(m10 * area) / sum(area) FROM cells WHERE hpx_order > 7 GROUP BY 1
)
INSERT INTO gaiasel.m10_hpx7
SELECT hpx, m10 FROM generate_series(0::bigint, 196607) AS hpx LEFT JOIN covered USING (hpx) ORDER BY hpx;

ANALYZE gaiasel.m10_hpx7;
