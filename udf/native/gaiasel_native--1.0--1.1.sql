\echo Use "ALTER EXTENSION gaiasel_native UPDATE" to load this file. \quit

CREATE FUNCTION gaiasel_native_sample(
    sample text, by_id boolean, cell bigint, ra double precision, "dec" double precision, g double precision,
    has_colour boolean, colour double precision, wants_error boolean
) RETURNS double precision AS 'MODULE_PATHNAME' LANGUAGE c STABLE CALLED ON NULL INPUT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION gaiasel_native_sample IS
    'The native tier of a subsample''s fraction: NaN where there is none, and NULL where the SQL tier must answer.';
