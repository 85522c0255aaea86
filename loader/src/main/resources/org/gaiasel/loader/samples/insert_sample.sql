INSERT INTO gaiasel.samples (
    name, parent_table, condition, hpx_order, g_edges, colour, colour_edges, n, k, is_simulated, defined_at,
    frame, estimate, min_count, area, origin, sha256)
SELECT :name, :table, :condition, :order, CAST(:gEdges AS double precision[]),
       :expression, CAST(:colourEdges AS double precision[]),
       sum(n), sum(k), :isSimulated, now() AT TIME ZONE 'UTC',
       :frame, :estimate, nullif(:minCount, 0), :area, :source, :sha256
FROM %s
