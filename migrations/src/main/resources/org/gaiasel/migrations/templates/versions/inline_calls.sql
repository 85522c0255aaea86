-- For install --inline and a map of order 7 or coarser: arrays that become constants of the caller's plan, once for each
-- partition. Whatever they cannot answer (a hole, an odd argument, an error) comes out NULL and falls through to a call.

-- Each branch is planned, and so reads its array, once a connection.
CREATE OR REPLACE FUNCTION gaiasel_internal.recall_${version}(wanted text) RETURNS double precision[]
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog AS $$
BEGIN
    CASE wanted
        WHEN 'plane' THEN RETURN gaiasel_internal.read_${version}('plane');
        WHEN 'x' THEN RETURN gaiasel_internal.read_${version}('x');
        WHEN 'two_over_y' THEN RETURN gaiasel_internal.read_${version}('two_over_y');
        WHEN 'minus_z' THEN RETURN gaiasel_internal.read_${version}('minus_z');
    END CASE;
END $$;

CREATE OR REPLACE FUNCTION gaiasel_internal.inline_m10_${version}(ra double precision, "dec" double precision)
RETURNS double precision
LANGUAGE sql STABLE PARALLEL SAFE
RETURN nullif(
    coalesce(
        (gaiasel_internal.recall_${version}('plane'))[gaiasel_internal.plane_index(ra, "dec")],
        gaiasel_internal.careful_m10_${version}(ra, "dec")),
    'NaN');

CREATE OR REPLACE FUNCTION gaiasel_internal.inline_completeness_${version}(
    ra double precision, "dec" double precision, g double precision
) RETURNS double precision
LANGUAGE sql STABLE PARALLEL SAFE
RETURN gaiasel_internal.curve_${version}(g, gaiasel_internal.inline_m10_${version}(ra, "dec"));

-- The arrays hold NaN for a cell where a G from 5 to 25 could overflow the bare formula.
CREATE OR REPLACE FUNCTION gaiasel_internal.inline_completeness_by_id_${version}(source_id bigint, g double precision)
RETURNS double precision
LANGUAGE sql STABLE PARALLEL SAFE
RETURN coalesce(
    CASE WHEN g BETWEEN 5 AND 25 THEN nullif(
        1 - power(
            1 + exp(((gaiasel_internal.recall_${version}('x'))[source_id >> 45] - g)
                * (gaiasel_internal.recall_${version}('two_over_y'))[source_id >> 45]),
            (gaiasel_internal.recall_${version}('minus_z'))[source_id >> 45]),
        'NaN')
    END,
    gaiasel_internal.sql_completeness_by_id_${version}(source_id, g));
