-- The lookups of sql_calls.sql in a map of order 7 or coarser. Its arrays are small, so each call has its own copy.

CREATE OR REPLACE FUNCTION gaiasel_internal.place_${version}(cell integer) RETURNS integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN cell >> 10;

CREATE OR REPLACE FUNCTION gaiasel_internal.m10_of_cell_${version}(cell integer) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN nullif((gaiasel_internal.read_${version}('m10s'))[cell >> 10], 'NaN');

-- Only an id that is NULL or an error lies outside the array.
CREATE OR REPLACE FUNCTION gaiasel_internal.m10_of_id_${version}(source_id bigint) RETURNS double precision
LANGUAGE sql STABLE PARALLEL SAFE
RETURN nullif(
    coalesce((gaiasel_internal.read_${version}('m10s'))[source_id >> 45], gaiasel_internal.source_cell(source_id)), 'NaN');

CREATE OR REPLACE FUNCTION gaiasel_internal.careful_m10_${version}(lon double precision, lat double precision)
RETURNS double precision
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE COST 1 AS $$
BEGIN
    RETURN gaiasel_internal.m10_of_cell_${version}(gaiasel_internal.careful_cell(12, lon, lat)::integer);
END $$;

CREATE OR REPLACE FUNCTION gaiasel_internal.m10_of_position_${version}(lon double precision, lat double precision)
RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN nullif(
    coalesce(
        (gaiasel_internal.read_${version}('plane'))[gaiasel_internal.plane_index(lon, lat)],
        gaiasel_internal.careful_m10_${version}(lon, lat)),
    'NaN');
