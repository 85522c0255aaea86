\echo Use "ALTER EXTENSION gaiasel_native UPDATE" to load this file. \quit

CREATE FUNCTION gaiasel_native_completeness_error(
    version text, ra double precision, "dec" double precision, g double precision
) RETURNS double precision AS 'MODULE_PATHNAME' LANGUAGE c STABLE CALLED ON NULL INPUT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION gaiasel_native_completeness_error IS 'The native tier of gaiasel.completeness_error.';

CREATE FUNCTION gaiasel_native_limiting_magnitude(
    version text, ra double precision, "dec" double precision, s double precision
) RETURNS double precision AS 'MODULE_PATHNAME' LANGUAGE c STABLE CALLED ON NULL INPUT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION gaiasel_native_limiting_magnitude IS 'The native tier of gaiasel.limiting_magnitude.';

CREATE FUNCTION gaiasel_native_mean_completeness(
    version text, ra double precision, "dec" double precision, g_min double precision, g_max double precision
) RETURNS double precision AS 'MODULE_PATHNAME' LANGUAGE c STABLE CALLED ON NULL INPUT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION gaiasel_native_mean_completeness IS 'The native tier of gaiasel.mean_completeness.';

CREATE FUNCTION gaiasel_native_healpix_index(
    hpx_order integer, ra double precision, "dec" double precision
) RETURNS bigint AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION gaiasel_native_healpix_index IS 'The native tier of gaiasel.healpix_index.';

CREATE FUNCTION gaiasel_native_curve(
    model double precision[], g double precision, m10 double precision
) RETURNS double precision AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION gaiasel_native_curve IS 'The native tier of gaiasel.completeness_from_m10.';
