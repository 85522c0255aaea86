-- A row for each bin of the tracers' G, and one for all other sources.
SELECT count(*) AS all_rows,
       count(*) FILTER (WHERE id IS NOT NULL OR abs(ra + "dec") < 'Infinity') AS placed,
       max(g) FILTER (WHERE is_tracer) AS faintest,
       min(id),
       max(id)
FROM (%1$s) AS sources
GROUP BY CASE WHEN is_tracer THEN floor(g::float8 * %2$s) END
