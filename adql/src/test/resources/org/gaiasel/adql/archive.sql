-- Made-up rows for the ADQL tests.
CREATE SCHEMA gaiadr3;

CREATE TABLE gaiadr3.gaia_source (
    source_id bigint, ra double precision, "dec" double precision, parallax double precision, pmra double precision,
    pmdec double precision, phot_g_mean_mag real, bp_rp real, transits smallint, random_index integer,
    has_rvs boolean, designation text, seen timestamp, covariance real[]
);
INSERT INTO gaiadr3.gaia_source VALUES
    (4295806720123456789, 10, 20, 100, 3, 4, 12.1, 0.5, 300, 1, true, 'Gaia A', '2016-01-01 12:00', '{1,2,3,4,5,6}'),
    (4295806720123456790, 10.05, 20, 2, -6, 8, 20.5, 1.5, 200, 2, false, 'gaia\b', '2017-06-01', '{6,5,4,3,2,NaN}'),
    (2060294888487267584, 359.99, -0.01, NULL, NULL, NULL, 21, NULL, 5, 3, false, '100%', NULL, NULL);

-- An upload's columns are stored under generated names.
CREATE TABLE gaiadr3.upload (
    c1 text, c2 double precision, c3 real, c4 bigint, c5 integer, c6 integer, c7 text, c8 real[], c9 integer, c10 integer
);
INSERT INTO gaiadr3.upload VALUES
    ('first', 10.0001, 20, 4295806720123456789, 1, 2, 'x', '{10,20}', 7, 70),
    ('none', NULL, NULL, NULL, 3, 4, 'y', NULL, 8, 80),
    ('plain', 310.5, -27.5, 7, 5, 6, 'z', '{310.5,-27.5}', 9, 90),
    ('nan', 'NaN', 10, 8, 7, 8, 'é', NULL, 10, 100);

CREATE TABLE gaiadr3.secret (password text);
