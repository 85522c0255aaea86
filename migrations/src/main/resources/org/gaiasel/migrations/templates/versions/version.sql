-- What every tier needs of one version of a map.

CREATE OR REPLACE FUNCTION gaiasel_internal.model_${version}() RETURNS gaiasel.models
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN ${model}::gaiasel.models;

-- The table never changes, so this may be IMMUTABLE, which makes the planner fold it into a constant. So an expression
-- of PL/pgSQL that calls it reads the array once a connection, and keeps it.
CREATE OR REPLACE FUNCTION gaiasel_internal.read_${version}(wanted text) RETURNS double precision[]
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN (SELECT numbers FROM gaiasel_internal.arrays_${version} WHERE name = wanted);

CREATE OR REPLACE FUNCTION gaiasel_internal.curve_${version}(g double precision, m10 double precision)
RETURNS double precision
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE COST 5 AS $$
BEGIN
    RETURN gaiasel_internal.curve(gaiasel_internal.model_${version}(), g, m10);
END $$;
