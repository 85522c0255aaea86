INSERT INTO gaiasel.sample_bins
SELECT s.name, s.hpx_order, c.hpx,
       s.g_edges[c.g_bin], s.g_edges[c.g_bin + 1], s.colour_edges[c.colour_bin], s.colour_edges[c.colour_bin + 1],
       c.n, c.k, CAST(c.k + 1 AS double precision) / (c.n + 2), p.p16, p.p84
FROM gaiasel.samples AS s, %s AS c
JOIN unnest(:n, :k, :p16, :p84) AS p (n, k, p16, p84) USING (n, k)
WHERE s.name = :name
ORDER BY c.hpx, c.g_bin, c.colour_bin
