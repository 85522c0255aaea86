INSERT INTO gaiasel.samples
SELECT :name, :table, :condition, :order, CAST(:gEdges AS double precision[]),
       :expression, CAST(:colourEdges AS double precision[]),
       coalesce(sum(n), 0), coalesce(sum(k), 0), :isSimulated, now() AT TIME ZONE 'UTC'
FROM %s
