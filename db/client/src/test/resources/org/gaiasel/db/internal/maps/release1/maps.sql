-- The simulated maps 'coarse' and 'fine', as the first release stored them. 'fine' has replaced an earlier version.
INSERT INTO gaiasel.maps VALUES
    ('coarse', true, true, 'simulated_coarse.csv', repeat('c', 64), 0, 0, 2, 0.16666666666666666, 'cg23', now()),
    ('fine', false, true, 'simulated_fine.csv', repeat('f', 64), 1, 9, 2, 0.020833651224772137, 'cg23', now());

INSERT INTO gaiasel.m10_cells VALUES
    ('coarse', 0, 0, 0, 576460752303423487, 20.25, 81, 0.02),
    ('coarse', 0, 4, 2305843009213693952, 2882303761517117439, 21, NULL, NULL),
    ('fine', 9, 77, 169324790677504, 171523813933055, 20.5, NULL, NULL),
    ('fine', 1, 4, 576460752303423488, 720575940379279359, 19.75, NULL, NULL);

UPDATE gaiasel.m10_hpx7 SET m10 = CASE WHEN hpx < 16384 THEN 20.25 ELSE 21 END WHERE hpx / 16384 IN (0, 4);

INSERT INTO gaiasel_internal.versions VALUES
    ('30aa8c85bda9ce6c', 'cg23', 0, NULL),
    ('19324b8ccadaaeea', 'cg23', 9, now()),
    ('b1956bfc5bfa8364', 'cg23', 9, NULL);
INSERT INTO gaiasel_internal.map_versions VALUES ('coarse', '30aa8c85bda9ce6c'), ('fine', 'b1956bfc5bfa8364');

CREATE TABLE gaiasel_internal.arrays_30aa8c85bda9ce6c (name text NOT NULL, numbers double precision[] NOT NULL);
ALTER TABLE gaiasel_internal.arrays_30aa8c85bda9ce6c ALTER numbers SET STORAGE EXTERNAL;
CREATE TABLE gaiasel_internal.arrays_19324b8ccadaaeea (LIKE gaiasel_internal.arrays_30aa8c85bda9ce6c INCLUDING ALL);
CREATE TABLE gaiasel_internal.arrays_b1956bfc5bfa8364 (LIKE gaiasel_internal.arrays_30aa8c85bda9ce6c INCLUDING ALL);
GRANT SELECT ON gaiasel_internal.arrays_30aa8c85bda9ce6c, gaiasel_internal.arrays_19324b8ccadaaeea,
    gaiasel_internal.arrays_b1956bfc5bfa8364 TO PUBLIC;

-- An array that counts from 0, and a run of equal numbers in one.
CREATE FUNCTION pg_temp.from_0(numbers float8[]) RETURNS float8[] LANGUAGE sql
    AS $$ SELECT array_fill(numbers[1], '{1}', '{0}') || numbers[2:] $$;
CREATE FUNCTION pg_temp.run(number float8, count integer) RETURNS float8[] LANGUAGE sql
    AS $$ SELECT array_fill(number, ARRAY[count]) $$;

INSERT INTO gaiasel_internal.arrays_30aa8c85bda9ce6c
SELECT 'model', pg_temp.from_0(ARRAY[ax, bx, cx, ay, by, cy, az, bz, cz, m_break]) FROM gaiasel.models
UNION ALL
SELECT 'offsets', pg_temp.from_0(ARRAY(SELECT generate_series(0, 196608)))
UNION ALL
SELECT name, pg_temp.from_0(
    pg_temp.run(cell_0, 16384) || pg_temp.run('NaN', 49152) || pg_temp.run(cell_4, 16384) || pg_temp.run('NaN', 114688))
FROM (VALUES
    ('m10s', 20.25, 21),
    ('x', 20.59105737427369, 21.18938594366296),
    ('two_over_y', 13.950751569012166, 20.52344179069061),
    ('minus_z', -0.16123524424102392, -0.33178650715142666)) AS arrays (name, cell_0, cell_4)
UNION ALL
-- The belt by its rising and falling diagonals, then the caps.
SELECT 'plane', pg_temp.from_0(ARRAY(
    SELECT CASE
        WHEN (rising / 128, falling / 128) = (0, 1) OR i BETWEEN 165000 AND 181383 THEN 20.25
        WHEN (rising / 128, falling / 128) IN ((0, 0), (4, 4)) AND falling >= 0 AND rising + falling < 1152 THEN 21
        ELSE 'NaN'::float8 END
    FROM generate_series(0, 296071) AS i,
        LATERAL (SELECT (i + 128) / 257, i - (i + 128) / 257 * 256) AS diagonals (rising, falling)));

INSERT INTO gaiasel_internal.arrays_b1956bfc5bfa8364
SELECT * FROM gaiasel_internal.arrays_30aa8c85bda9ce6c WHERE name = 'model'
UNION ALL
SELECT 'offsets', pg_temp.from_0('{0, 1, 2, 3, 4}' || ARRAY(SELECT generate_series(20, 196623)))
UNION ALL
SELECT 'm10s', pg_temp.from_0(pg_temp.run('NaN', 17) || pg_temp.run(20.5, 1) || pg_temp.run('NaN', 16381)
    || pg_temp.run(19.75, 4096) || pg_temp.run('NaN', 176128));

INSERT INTO gaiasel_internal.arrays_19324b8ccadaaeea
SELECT name, array_replace(numbers, 19.75, 19.5) FROM gaiasel_internal.arrays_b1956bfc5bfa8364;
