-- Puts the tier that is in force behind the two functions that read no map.
DO $do$
DECLARE
    extension text := gaiasel_internal.native_schema();
    is_native boolean := to_regproc(extension || '.gaiasel_native_healpix_index') IS NOT NULL;
    model gaiasel.models := gaiasel_internal.cg23();
BEGIN
    EXECUTE format(
        'CREATE OR REPLACE FUNCTION gaiasel_internal.tier_healpix_index(integer, double precision, double precision)'
        ' RETURNS bigint LANGUAGE sql IMMUTABLE PARALLEL SAFE COST 5 AS %L',
        CASE
            WHEN is_native THEN format('SELECT %s.gaiasel_native_healpix_index($1, $2, $3)', extension)
            ELSE 'SELECT gaiasel_internal.sql_healpix_index($1, $2, $3)'
        END);
    EXECUTE format(
        'CREATE OR REPLACE FUNCTION gaiasel_internal.tier_completeness_from_m10(double precision, double precision)'
        ' RETURNS double precision LANGUAGE sql IMMUTABLE PARALLEL SAFE COST 5 AS %L',
        CASE
            WHEN is_native THEN format('SELECT %s.gaiasel_native_curve(%L::double precision[], $1, $2)', extension,
                ARRAY[model.ax, model.bx, model.cx, model.ay, model."by", model.cy, model.az, model.bz, model.cz, model.m_break])
            WHEN (SELECT is_inline FROM gaiasel_internal.tier)
                THEN 'SELECT gaiasel_internal.curve(gaiasel_internal.cg23(), $1, $2)'
            ELSE 'SELECT gaiasel_internal.sql_completeness_from_m10($1, $2)'
        END);
END $do$;
