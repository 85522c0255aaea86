-- A row for each bin of the tracers' G in each slice of the sky, and one for all other sources.
SELECT count(*) AS all_rows,
       max(g) FILTER (WHERE is_tracer) AS faintest,
       %3$s AS slice,
       min(id),
       max(id),
       count(*) - count(id) AS by_position,
       sum(coalesce(hashint8extended(id, hashfloat4extended(g, 0)),
                    hashfloat8extended(ra, hashfloat8extended("dec", hashfloat4extended(g, 0)))))
           FILTER (WHERE is_tracer) AS digest
FROM (%1$s) AS sources
GROUP BY slice, CASE WHEN is_tracer THEN floor(g::float8 * %2$s) END
