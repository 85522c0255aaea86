SELECT * FROM (%1$s) AS sources
WHERE is_tracer AND (id BETWEEN %2$s AND %3$s OR %4$s AND id IS NULL AND %5$s BETWEEN %6$s AND %7$s)
