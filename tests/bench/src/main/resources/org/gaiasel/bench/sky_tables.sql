CREATE EXTENSION IF NOT EXISTS q3c;

CREATE TABLE sky_stars AS TABLE %s;

-- Each target is a star moved by up to 1.4 arcsec, so that most find it again and some do not.
SELECT setseed(0);
CREATE TABLE sky_targets AS
SELECT ra + (2 * random() - 1) / 3600 / cosd("dec") AS ra, "dec" + (2 * random() - 1) / 3600 AS "dec", phot_g_mean_mag
FROM (SELECT * FROM sky_stars WHERE abs("dec") < 89.99 ORDER BY random() LIMIT 10000) AS chosen;
