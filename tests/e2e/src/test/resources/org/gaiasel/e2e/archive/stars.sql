-- Simulated positions: the whole sky, with crowds at the poles, on ra = 0 and at a corner of q3c's cube.
CREATE SCHEMA ext;
CREATE EXTENSION pg_sphere SCHEMA ext;
CREATE EXTENSION q3c SCHEMA ext;
CREATE SCHEMA host;
SELECT setseed(0.6);
CREATE TABLE host.plain AS
SELECT row_number() OVER () AS id, * FROM (
    SELECT 360 * random() AS ra, asind(2 * random() - 1) AS "dec" FROM generate_series(1, 12000)
    UNION ALL SELECT 360 * random(), side * (90 - random()) FROM generate_series(1, 200), unnest('{1, -1}'::int[]) AS side
    UNION ALL SELECT (359.5 + random())::numeric % 360, random() - 0.5 FROM generate_series(1, 400)
    UNION ALL SELECT 44.5 + random(), 34.76 + random() FROM generate_series(1, 400)
    UNION ALL VALUES (0, 90), (0, -90), (0, 0), (10, 20), (NULL, NULL)) AS positions;

CREATE TABLE host.q3c AS TABLE host.plain;
CREATE INDEX sky_q3c ON host.q3c (ext.q3c_ang2ipix(ra, "dec"));
CREATE VIEW host.viewed AS SELECT id, ra AS raj2000, "dec" AS dej2000, ra, "dec" FROM host.q3c;

CREATE TABLE host.radians AS TABLE host.plain;
CREATE INDEX sky_radians ON host.radians USING gist (ext.spoint(radians(ra), radians("dec")));

CREATE TABLE host.times_pi AS TABLE host.plain;
CREATE INDEX sky_times_pi ON host.times_pi USING gist (ext.spoint(ra * pi() / 180, "dec" * pi() / 180));

CREATE TABLE host.over_180 AS TABLE host.plain;
CREATE INDEX sky_over_180 ON host.over_180 USING gist (ext.spoint(ra / 180 * pi(), "dec" / 180 * pi()));

-- Later releases of pgSphere have this function. A stand-in must not be inlined, as theirs, in C, is not.
DO $do$ BEGIN
    CREATE FUNCTION ext.spoint_deg(float8, float8) RETURNS ext.spoint LANGUAGE plpgsql IMMUTABLE STRICT
    AS 'BEGIN RETURN ext.spoint(radians($1), radians($2)); END';
EXCEPTION WHEN duplicate_function THEN NULL;
END $do$;
CREATE TABLE host.degrees AS TABLE host.plain;
CREATE INDEX sky_degrees ON host.degrees USING gist (ext.spoint_deg(ra, "dec"));

-- One row lacks its spoint.
CREATE TABLE host.points AS
SELECT *, CASE WHEN ra <> 10 THEN ext.spoint(radians(ra), radians("dec")) END AS pos FROM host.plain;
CREATE INDEX sky_points ON host.points USING gist (pos);

CREATE TABLE host.elsewhere AS SELECT *, ext.spoint(radians(ra + 1), radians("dec")) AS pos FROM host.plain;
CREATE INDEX sky_elsewhere ON host.elsewhere USING gist (pos);

CREATE TABLE host.singles AS SELECT id, ra::real, "dec"::real FROM host.plain;
CREATE INDEX sky_singles ON host.singles (ext.q3c_ang2ipix(ra, "dec"));

CREATE TABLE host.targets AS
SELECT id, ra, "dec", (ARRAY[0, 0.001, 0.3, 5, 100, -1, NULL])[1 + id % 7]::float8 AS radius
FROM host.plain WHERE id % 500 = 0 OR id > 13200;

GRANT USAGE ON SCHEMA host, ext TO PUBLIC;
GRANT SELECT ON ALL TABLES IN SCHEMA host TO PUBLIC;
ANALYZE;
