-- Unlike a cursor, CREATE TABLE AS may scan in parallel.
CREATE UNLOGGED TABLE %1$s AS
SELECT c1 AS hpx, count(*) AS n FROM (%2$s) AS parents GROUP BY 1
