-- What every tier needs of one version of a map.

CREATE OR REPLACE FUNCTION gaiasel_internal.model_${version}() RETURNS gaiasel.models
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN ${model}::gaiasel.models;

-- The table never changes, so this may be IMMUTABLE, which makes the planner fold it into a constant.
CREATE OR REPLACE FUNCTION gaiasel_internal.read_${version}(wanted text) RETURNS double precision[]
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN (SELECT numbers FROM gaiasel_internal.arrays_${version} WHERE name = wanted);

CREATE OR REPLACE FUNCTION gaiasel_internal.curve_${version}(g double precision, m10 double precision)
RETURNS double precision
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
BEGIN
    RETURN gaiasel_internal.curve(gaiasel_internal.model_${version}(), g, m10);
END $$;

-- The M10 of an order-12 cell. A connection reads the two arrays on its first call, and keeps them.
CREATE OR REPLACE FUNCTION gaiasel_internal.cell_m10_${version}(cell integer) RETURNS double precision
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
BEGIN
    RETURN gaiasel_internal.block_m10(
        gaiasel_internal.read_${version}('offsets')::integer[], gaiasel_internal.read_${version}('m10s'), cell);
END $$;

-- A map without errors has no such array.
CREATE OR REPLACE FUNCTION gaiasel_internal.error_${version}(g double precision, m10 double precision, cell integer)
RETURNS double precision
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
DECLARE
    m10_error double precision := gaiasel_internal.block_m10(
        gaiasel_internal.read_${version}('offsets')::integer[], gaiasel_internal.read_${version}('errors'), cell);
BEGIN
    RETURN gaiasel_internal.curve_error(gaiasel_internal.model_${version}(), g, m10, m10_error);
END $$;
