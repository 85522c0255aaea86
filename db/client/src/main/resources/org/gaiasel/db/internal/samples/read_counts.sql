SELECT hpx, width_bucket(g_min, g_edges) - 1, coalesce(width_bucket(colour_min, colour_edges) - 1, 0), b.n, b.k
FROM (SELECT name, g_edges, colour_edges FROM gaiasel.samples WHERE name = ?) AS s
JOIN gaiasel.sample_bins AS b ON sample = name
