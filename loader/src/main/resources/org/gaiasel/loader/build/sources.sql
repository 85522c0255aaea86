SELECT %1$s::bigint AS id,
       %2$s::float8 AS ra,
       %3$s::float8 AS "dec",
       %4$s::real AS g,
       -- NaN is above infinity in PostgreSQL, so it fails both tests.
       %5$s::float8 <= %6$s AND abs(%4$s::real) < 'Infinity' AS is_tracer
FROM %7$s
