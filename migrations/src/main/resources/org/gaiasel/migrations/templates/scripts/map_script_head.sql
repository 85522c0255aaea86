-- Loads an M10 map, in one transaction, where gaiasel's schema version ${latest} is installed.
-- Run it as the role that owns the schemas:  psql DATABASE -f THIS_FILE
-- Add -v replace=on to replace another map of this name, and -v default=on to make this one the default.
${begin}
\if :{?replace} \else \set replace off \endif
\if :{?default} \else \set default off \endif
SET LOCAL gaiasel.replace = :'replace';
SET LOCAL gaiasel.map = ${name};

DO $do$
BEGIN
    IF to_regclass('gaiasel_internal.flyway_schema_history') IS NULL THEN
        RAISE 'gaiasel is not installed; first run the script of: gaiasel install --print-sql';
    ELSIF (SELECT max(version::integer) FROM gaiasel_internal.flyway_schema_history) <> ${latest} THEN
        RAISE 'this script is for schema version ${latest}; install and export with the same gaiasel';
    ELSIF obj_description('gaiasel_internal.tier'::regclass, 'pg_class') IS DISTINCT FROM ${stamp} THEN
        RAISE 'the database has the functions of another release; install and export with the same gaiasel';
    END IF;
    ${lock}
    IF NOT current_setting('gaiasel.replace')::boolean AND EXISTS (
        SELECT FROM gaiasel.maps JOIN gaiasel_internal.map_versions ON map = name
        WHERE name = current_setting('gaiasel.map')
            AND (version, is_simulated, release) <> ('${version}', ${is_simulated}, ${release})
    ) THEN
        RAISE 'another map is already named %; replace it with psql -v replace=on', current_setting('gaiasel.map');
    END IF;
END $do$;

INSERT INTO gaiasel.models SELECT (${model}::gaiasel.models).* ON CONFLICT DO NOTHING;
SELECT count(gaiasel_internal.refuse('42710', 'the database has another model named ' || name)) AS refusals
FROM gaiasel.models AS m WHERE name = ${model_name} AND m <> ${model}::gaiasel.models \gset

SELECT :'default'::boolean OR coalesce(bool_or(is_default AND name = ${name}), true) AS is_default FROM gaiasel.maps \gset
UPDATE gaiasel.maps SET is_default = false WHERE :'is_default';
DELETE FROM gaiasel.maps WHERE name = ${name};
DELETE FROM gaiasel.m10_cells WHERE map = ${name};
INSERT INTO gaiasel.maps
    (name, is_default, is_simulated, origin, sha256, min_order, max_order, n_cells, sky_fraction, model, loaded_at,
     release)
VALUES (${name}, :'is_default', ${is_simulated}, ${origin}, ${sha256}, ${min_order}, ${max_order}, ${cells},
        ${sky_fraction}, ${model_name}, date_trunc('second', now() AT TIME ZONE 'UTC'), ${release});
INSERT INTO gaiasel_internal.versions VALUES ('${version}', ${model_name}, ${max_order}) ON CONFLICT DO NOTHING;
INSERT INTO gaiasel_internal.map_versions VALUES (${name}, '${version}');

${create_arrays}
