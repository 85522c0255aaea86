SELECT bool_and(gaiasel_internal.separation(%1$s, %2$s, %3$s[1], %3$s[2]) < 1e-6)
FROM (SELECT * FROM %4$s AS whole WHERE %3$s IS NOT NULL LIMIT 10000) AS first_rows
