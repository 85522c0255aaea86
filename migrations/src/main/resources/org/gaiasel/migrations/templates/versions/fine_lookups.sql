-- The lookups of sql_calls.sql in a map that is finer than order 7. They share one copy of its M10s.

CREATE OR REPLACE FUNCTION gaiasel_internal.place_${version}(cell integer) RETURNS integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN gaiasel_internal.block_place(gaiasel_internal.read_${version}('offsets')::integer[], cell);

-- Takes an order-12 cell or its draft.
CREATE OR REPLACE FUNCTION gaiasel_internal.held_m10_${version}(cell integer) RETURNS double precision
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
BEGIN
    cell := gaiasel_internal.finished_cell(cell);
    RETURN (gaiasel_internal.read_${version}('m10s'))[gaiasel_internal.place_${version}(cell)];
END $$;

CREATE OR REPLACE FUNCTION gaiasel_internal.m10_of_cell_${version}(cell integer) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN nullif(gaiasel_internal.held_m10_${version}(cell), 'NaN');

CREATE OR REPLACE FUNCTION gaiasel_internal.m10_of_id_${version}(source_id bigint) RETURNS double precision
LANGUAGE sql STABLE PARALLEL SAFE
RETURN gaiasel_internal.m10_of_cell_${version}(gaiasel_internal.source_cell(source_id));

CREATE OR REPLACE FUNCTION gaiasel_internal.m10_of_position_${version}(lon double precision, lat double precision)
RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN gaiasel_internal.m10_of_cell_${version}(gaiasel_internal.any_draft_cell(lon, lat));
