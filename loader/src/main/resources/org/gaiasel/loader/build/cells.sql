-- The same steps as Tiling and Median take in Java, with the same roundings.
WITH RECURSIVE
sources AS NOT MATERIALIZED (%1$s),
tracers AS (
    SELECT id >> 35 AS cell, min(g) AS g
    FROM sources
    WHERE id IS NOT NULL
    GROUP BY id
    UNION ALL
    SELECT gaiasel.healpix_index(12, ra, "dec"), g
    FROM sources
    WHERE %6$s AND id IS NULL
    GROUP BY ra, "dec", g
),
sorted AS (
    SELECT hpx_order, cell >> 2 * (12 - hpx_order) AS hpx, count(*) AS n, array_agg(g ORDER BY g) AS gs
    FROM (SELECT cell, g, generate_series(%2$s, %3$s) AS hpx_order FROM tracers) AS at_each_order
    GROUP BY 1, 2
    HAVING count(*) >= %4$s
),
medians AS (
    SELECT hpx_order, hpx, n,
           ARRAY(
               SELECT gs[below + 1] + (place - below) * (gs[least(below + 2, n)]::float8 - gs[below + 1])
               FROM (SELECT place, floor(place)::integer AS below
                     FROM (SELECT greatest(0, least(n - 1, n / 2::float8 + side * sqrt(n::float8) / 2 - 0.5)) AS place
                           FROM generate_series(-1, 1) AS side) AS places) AS ranks
           ) AS low_middle_high
    FROM sorted
),
divided AS (
    SELECT hpx_order - 1 AS hpx_order, hpx >> 2 AS hpx
    FROM medians
    WHERE hpx_order > %2$s
    GROUP BY 1, 2
    HAVING count(*) >= %5$s
),
tree AS (
    SELECT * FROM medians WHERE hpx_order = %2$s
    UNION ALL
    -- A child with too few tracers takes its parent's median.
    SELECT hpx_order, hpx, coalesce(own.n, child.n), coalesce(own.low_middle_high, child.low_middle_high)
    FROM (SELECT hpx_order + 1 AS hpx_order, 4 * hpx + generate_series(0, 3) AS hpx, n, low_middle_high
          FROM tree JOIN divided USING (hpx_order, hpx)) AS child
    LEFT JOIN medians AS own USING (hpx_order, hpx)
)
SELECT hpx >> 2 * (hpx_order - %7$s) AS slice, hpx_order, hpx, low_middle_high[2] AS m10, n,
       CASE WHEN n > 1 THEN (low_middle_high[3] - low_middle_high[1]) / 2 ELSE 'NaN' END AS m10_error,
       hpx << 2 * (12 - hpx_order) AS start
FROM tree
WHERE NOT EXISTS (SELECT FROM divided WHERE (hpx_order, hpx) = (tree.hpx_order, tree.hpx))
UNION ALL
-- After the cells of each slice, how many different tracers it has.
SELECT cell >> 2 * (12 - %7$s), -1, NULL, NULL, count(*), NULL, NULL
FROM tracers
GROUP BY 1
ORDER BY slice, start NULLS LAST
