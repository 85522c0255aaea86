\echo Use "CREATE EXTENSION gaiasel_native" to load this file. \quit

-- Users call the functions of schema gaiasel, which hand these the version of the map to read.
-- They are not STRICT, so that an impossible position is an error even beside a NULL magnitude, as in plain SQL.

CREATE FUNCTION gaiasel_native_completeness(version text, ra double precision, "dec" double precision, g double precision)
RETURNS double precision AS 'MODULE_PATHNAME' LANGUAGE c STABLE CALLED ON NULL INPUT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION gaiasel_native_completeness IS 'The native tier of gaiasel.completeness.';

CREATE FUNCTION gaiasel_native_completeness_by_id(version text, source_id bigint, g double precision)
RETURNS double precision AS 'MODULE_PATHNAME' LANGUAGE c STABLE CALLED ON NULL INPUT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION gaiasel_native_completeness_by_id IS 'The native tier of gaiasel.completeness_by_id.';

CREATE FUNCTION gaiasel_native_completeness_galactic(version text, l double precision, b double precision, g double precision)
RETURNS double precision AS 'MODULE_PATHNAME' LANGUAGE c STABLE CALLED ON NULL INPUT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION gaiasel_native_completeness_galactic IS 'The native tier of gaiasel.completeness_galactic.';

CREATE FUNCTION gaiasel_native_m10(version text, ra double precision, "dec" double precision)
RETURNS double precision AS 'MODULE_PATHNAME' LANGUAGE c STABLE CALLED ON NULL INPUT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION gaiasel_native_m10 IS 'The native tier of gaiasel.m10.';

CREATE FUNCTION gaiasel_native_m10_by_id(version text, source_id bigint)
RETURNS double precision AS 'MODULE_PATHNAME' LANGUAGE c STABLE CALLED ON NULL INPUT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION gaiasel_native_m10_by_id IS 'The native tier of gaiasel.m10_by_id.';
