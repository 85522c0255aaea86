-- A call of each public function that reads a map, if the names of its parameters tell what to give it.
SELECT format('SELECT %L || coalesce(gaiasel.%I(%s)::text, ''NULL'')', proname || ' ' || map || ' ', proname, string_agg(value, ', ' ORDER BY place))
FROM pg_proc
CROSS JOIN unnest(ARRAY['coarse', 'fine']) AS map
CROSS JOIN unnest(proargnames) WITH ORDINALITY AS parameter (name, place)
LEFT JOIN LATERAL (
    VALUES ('ra', '45'), ('dec', '0.5'), ('l', '177'), ('b', '-48'), ('source_id', '169324790677504'), ('radius', '0.2'),
           ('g', '20.75'), ('g_min', '20'), ('g_max', '21'), ('m10', '20.5'), ('s', '0.5'), ('map', quote_literal(map))
) AS argument (name, value) USING (name)
WHERE pronamespace = 'gaiasel'::regnamespace AND 'map' = ANY (proargnames)
GROUP BY oid, proname, map
HAVING bool_and(value IS NOT NULL)
