-- More rows for public_functions.sql, where pgSphere is within reach: region_completeness of each of its shapes.
-- It has no function that gives a polygon's corners or a MOC's cells, so those are read from their text.
SELECT 'region_completeness', format('region %s.%s, g double precision', pgsphere, shape), 'double precision',
       replace(call, 'PGSPHERE', replace(pgsphere, '%', '%%')),
       'Completeness averaged over the area of an ' || shape || '; NULL unless the map covers all of it.', 'MAP', 'STABLE'
FROM gaiasel_internal.pgsphere() AS pgsphere, (VALUES
    ('scircle', $$gaiasel_internal.region_completeness_%s(
        degrees(PGSPHERE.long(PGSPHERE.center(region))), degrees(PGSPHERE.lat(PGSPHERE.center(region))),
        degrees(PGSPHERE.radius(region)), g)$$),
    ('spoly', $$gaiasel_internal.walk_%s(nullif(ARRAY(
        SELECT unnest(ARRAY[degrees(PGSPHERE.long(corner)), degrees(PGSPHERE.lat(corner))])
        FROM regexp_matches(region::text, '[(][^)]*[)]', 'g') AS words, CAST(words[1] AS PGSPHERE.spoint) AS corner
        ), '{}'), g)$$),
    ('smoc', $$gaiasel_internal.moc_mean_%s(region::text, g)$$)
) AS shapes (shape, call)
WHERE to_regtype(pgsphere || '.' || shape) IS NOT NULL
