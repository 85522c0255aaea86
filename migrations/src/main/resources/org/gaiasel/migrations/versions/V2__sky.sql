-- From positions and source ids to HEALPix cells. Every step rounds as org.gaiasel.udf.internal.Healpix does.
--
-- Two kinds of function take turns here and in the templates. Those in SQL are resolved when they are created, so
-- search_path cannot touch them, and the planner inlines them, so they cost nothing to call; but an argument is
-- computed again for each use. Those in PL/pgSQL cost a call, compute each argument once, and fold their constants
-- once a connection. These either hold no operator or fix their search_path, which is too slow for the common case.
SET LOCAL search_path = pg_catalog;

CREATE FUNCTION gaiasel_internal.refuse(state text, message text) RETURNS double precision
LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE AS $$
BEGIN
    RAISE USING ERRCODE = state, MESSAGE = message;
END $$;

CREATE FUNCTION gaiasel_internal.is_finite(x double precision) RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN abs(x) < 'Infinity';

-- PostgreSQL calls it an error when a product underflows to zero.
CREATE FUNCTION gaiasel_internal.flush_tiny(x double precision) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN abs(x) < 1e-100 THEN 0 ELSE x END;

CREATE FUNCTION gaiasel_internal.wrap_longitude(lon double precision) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
    WHEN abs(lon) NOT BETWEEN 1e-100 AND 1e100 THEN 0
    WHEN lon >= 0 AND lon < 360 THEN lon
    WHEN lon - 360 * floor(lon / 360) >= 0 AND lon - 360 * floor(lon / 360) < 360 THEN lon - 360 * floor(lon / 360)
    ELSE 0
END;

-- The HEALPix projection ---------------------------------------------------------------------------------------------

-- The quarters of a turn east of ra = 0, times a power of two.
CREATE FUNCTION gaiasel_internal.quarters(scale double precision, lon double precision) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN lon * (pi() / 180) * (2 / pi() * scale);

CREATE FUNCTION gaiasel_internal.colatitude(lat double precision) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN pi() / 2 - lat * (pi() / 180);

-- In the equatorial belt: how many edges lie west of a position, of those that rise to the east (slope -0.75) or of
-- those that fall (0.75). A face has `side` cells along each edge.
CREATE FUNCTION gaiasel_internal.edges_crossed(
    side double precision, slope double precision, lon double precision, lat double precision
) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN floor(side / 2 + gaiasel_internal.quarters(side, lon) + cos(gaiasel_internal.colatitude(lat)) * (slope * side));

-- In a polar cap: 0 at the pole, 1 where the belt begins. Not for the last 8 degrees, where 1 - cos cancels.
CREATE FUNCTION gaiasel_internal.from_pole(lat double precision) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN sqrt(3 * (1 - abs(cos(gaiasel_internal.colatitude(lat)))));

-- Where the two formulae above need no further care: 99% of the sky.
CREATE FUNCTION gaiasel_internal.is_plain_longitude(lon double precision) RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN lon BETWEEN 1e-100 AND 359.999999;

CREATE FUNCTION gaiasel_internal.is_plain_belt(lat double precision) RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN abs(lat) < 41.81 AND abs(lat) > 1e-100;

CREATE FUNCTION gaiasel_internal.is_plain_cap(lat double precision) RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN abs(lat) BETWEEN 41.811 AND 81.89;

-- NESTED numbers -----------------------------------------------------------------------------------------------------

-- For each number of 12 bits, the same with bit i moved to bit 2i. Each pass adds one bit, and doubles the table.
CREATE FUNCTION gaiasel_internal.spread_table() RETURNS bigint[]
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE SET search_path = pg_catalog AS $$
DECLARE
    spread bigint[] := '[0:0]={0}';
BEGIN
    FOR i IN 0..11 LOOP
        spread := spread || ARRAY(SELECT unnest(spread) + (1 << (2 * i)));
    END LOOP;
    RETURN spread;
END $$;

CREATE FUNCTION gaiasel_internal.spread(bits bigint, spread bigint[]) RETURNS bigint
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN coalesce(
    spread[bits],
    spread[bits & 4095] + (spread[(bits >> 12) & 4095] << 24) + (spread[bits >> 24] << 48));

CREATE FUNCTION gaiasel_internal.belt_number(hpx_order integer, rising bigint, falling bigint, spread bigint[])
RETURNS bigint
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN (CASE (rising >> hpx_order) - (falling >> hpx_order)
        WHEN 0 THEN (rising >> hpx_order) | 4
        WHEN -1 THEN rising >> hpx_order
        ELSE (falling >> hpx_order) + 8
    END << (2 * hpx_order))
    + gaiasel_internal.spread(falling & ((1 << hpx_order) - 1), spread)
    + gaiasel_internal.spread((~rising) & ((1 << hpx_order) - 1), spread) * 2;

CREATE FUNCTION gaiasel_internal.belt_cell(hpx_order integer, rising bigint, falling bigint) RETURNS bigint
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
BEGIN
    RETURN gaiasel_internal.belt_number(hpx_order, rising, falling, gaiasel_internal.spread_table());
END $$;

-- East and west count the cells between a position and the two meridians that bound its face.
CREATE FUNCTION gaiasel_internal.cap_number(
    hpx_order integer, is_north boolean, quarter bigint, east bigint, west bigint, spread bigint[]
) RETURNS bigint
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
    WHEN is_north THEN ((quarter + 1) << (2 * hpx_order)) - 1
        - gaiasel_internal.spread(west, spread) - gaiasel_internal.spread(east, spread) * 2
    ELSE ((quarter + 8) << (2 * hpx_order))
        + gaiasel_internal.spread(east, spread) + gaiasel_internal.spread(west, spread) * 2
END;

CREATE FUNCTION gaiasel_internal.cap_cell(hpx_order integer, is_north boolean, quarter bigint, east bigint, west bigint)
RETURNS bigint
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
BEGIN
    RETURN gaiasel_internal.cap_number(hpx_order, is_north, quarter, east, west, gaiasel_internal.spread_table());
END $$;

CREATE FUNCTION gaiasel_internal.across(lon double precision) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN gaiasel_internal.quarters(1, lon) - floor(gaiasel_internal.quarters(1, lon));

-- Cells --------------------------------------------------------------------------------------------------------------

-- For any arguments at all. It calls neither belt_cell nor cap_cell, which would be planned again whenever they were
-- called under another search_path than the last time.
CREATE FUNCTION gaiasel_internal.careful_cell(hpx_order integer, lon double precision, lat double precision)
RETURNS bigint
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog AS $$
DECLARE
    side bigint := 1::bigint << hpx_order;
    z double precision;
    from_pole double precision;
    a bigint;
    b bigint;
BEGIN
    IF NOT (gaiasel_internal.is_finite(lon) AND gaiasel_internal.is_finite(lat)) THEN
        RETURN NULL;
    ELSIF hpx_order NOT BETWEEN 0 AND 29 THEN
        RAISE numeric_value_out_of_range USING MESSAGE = format('HEALPix order %s is outside 0 to 29', hpx_order);
    ELSIF abs(lat) > 90 THEN
        RAISE numeric_value_out_of_range
            USING MESSAGE = format('declination %s is beyond 90 degrees; are ra and dec swapped?', lat);
    END IF;
    lon := gaiasel_internal.wrap_longitude(lon);
    lat := gaiasel_internal.flush_tiny(lat);
    z := abs(cos(gaiasel_internal.colatitude(lat)));
    IF z <= 2 / 3::double precision THEN
        a := gaiasel_internal.edges_crossed(side, -0.75, lon, lat);
        b := gaiasel_internal.edges_crossed(side, 0.75, lon, lat);
        RETURN gaiasel_internal.belt_number(hpx_order, a, b, gaiasel_internal.spread_table());
    END IF;
    from_pole := CASE
        WHEN z < 0.99 THEN gaiasel_internal.from_pole(lat)
        ELSE sin(gaiasel_internal.colatitude(lat)) / sqrt((1 + z) / 3)
    END;
    a := least(floor(gaiasel_internal.across(lon) * from_pole * side)::bigint, side - 1);
    b := least(floor((1 - gaiasel_internal.across(lon)) * from_pole * side)::bigint, side - 1);
    RETURN gaiasel_internal.cap_number(
        hpx_order, lat > 0, floor(gaiasel_internal.quarters(1, lon))::bigint, a, b, gaiasel_internal.spread_table());
END $$;

CREATE FUNCTION gaiasel.healpix_index(hpx_order integer, ra double precision, "dec" double precision) RETURNS bigint
LANGUAGE sql IMMUTABLE CALLED ON NULL INPUT PARALLEL SAFE
RETURN coalesce(
    CASE WHEN hpx_order BETWEEN 0 AND 29 AND gaiasel_internal.is_plain_longitude(ra) THEN
        CASE
            WHEN gaiasel_internal.is_plain_belt("dec") THEN gaiasel_internal.belt_cell(
                hpx_order,
                gaiasel_internal.edges_crossed(1 << hpx_order, -0.75, ra, "dec")::bigint,
                gaiasel_internal.edges_crossed(1 << hpx_order, 0.75, ra, "dec")::bigint)
            WHEN gaiasel_internal.is_plain_cap("dec") THEN gaiasel_internal.cap_cell(
                hpx_order,
                "dec" > 0,
                floor(gaiasel_internal.quarters(1, ra))::bigint,
                floor(gaiasel_internal.across(ra) * gaiasel_internal.from_pole("dec") * (1 << hpx_order))::bigint,
                floor((1 - gaiasel_internal.across(ra)) * gaiasel_internal.from_pole("dec") * (1 << hpx_order))::bigint)
        END
    END,
    gaiasel_internal.careful_cell(hpx_order, ra, "dec"));
COMMENT ON FUNCTION gaiasel.healpix_index IS 'The NESTED HEALPix cell, of order 0 to 29, of a position in degrees.';

-- A position's place in a table of the order-7 sky that needs no bit interleaving; NULL where care is needed.
-- org.gaiasel.db.internal.maps.PlaneTable fills the table.
CREATE FUNCTION gaiasel_internal.plane_index(lon double precision, lat double precision) RETURNS integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN gaiasel_internal.is_plain_longitude(lon) THEN
    CASE
        WHEN gaiasel_internal.is_plain_belt(lat) THEN
            gaiasel_internal.edges_crossed(128, -0.75, lon, lat) * 256
            + gaiasel_internal.edges_crossed(128, 0.75, lon, lat)
        WHEN gaiasel_internal.is_plain_cap(lat) THEN
            CASE WHEN lat > 0 THEN 165000::double precision ELSE 230536 END
            + floor(gaiasel_internal.quarters(1, lon)) * 16384
            + floor(gaiasel_internal.across(lon) * gaiasel_internal.from_pole(lat) * 128) * 128
            + floor((1 - gaiasel_internal.across(lon)) * gaiasel_internal.from_pole(lat) * 128)
    END::integer
END;

CREATE FUNCTION gaiasel_internal.source_cell(source_id bigint) RETURNS integer
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
    WHEN source_id BETWEEN 0 AND 6917529027641081855 THEN (source_id >> 35)::integer
    ELSE gaiasel_internal.refuse(
        '22003', 'source_id ' || source_id::text || ' is outside 0 to 6917529027641081855, the range of Gaia''s ids'
    )::integer
END;

-- The ICRS cell, at order 12, of a position in Gaia's Galactic coordinates.
CREATE FUNCTION gaiasel_internal.galactic_cell(l double precision, b double precision) RETURNS integer
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog AS $$
DECLARE
    lon double precision;
    lat double precision;
BEGIN
    IF NOT (gaiasel_internal.is_finite(l) AND gaiasel_internal.is_finite(b)) THEN
        RETURN NULL;
    ELSIF abs(b) > 90 THEN
        RAISE numeric_value_out_of_range
            USING MESSAGE = format('Galactic latitude %s is beyond 90 degrees; are l and b swapped?', b);
    END IF;
    lon := radians(122.93192 - gaiasel_internal.wrap_longitude(l));
    lat := radians(gaiasel_internal.flush_tiny(b));
    l := 192.85948 + atan2(
        cos(lat) * sin(lon),
        sin(lat) * cos(radians(27.12825)) - cos(lat) * sin(radians(27.12825)) * cos(lon)) * (180 / pi());
    b := asin(greatest(-1, least(1,
        sin(lat) * sin(radians(27.12825)) + cos(lat) * cos(radians(27.12825)) * cos(lon)))) * (180 / pi());
    RETURN gaiasel_internal.careful_cell(12, l, b);
END $$;

-- Looks an order-12 cell up in the layout of org.gaiasel.db.internal.maps.Blocks.
CREATE FUNCTION gaiasel_internal.block_m10(offsets integer[], m10s double precision[], cell integer)
RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN nullif(
    m10s[offsets[cell >> 10] + (((cell & 1023) * (offsets[(cell >> 10) + 1] - offsets[cell >> 10])) >> 10)],
    'NaN');
