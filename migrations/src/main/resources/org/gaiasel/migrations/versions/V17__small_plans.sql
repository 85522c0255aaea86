-- A caller's plan gets one cheap call for each of our functions, however many partitions repeat it. The expressions of
-- V2, V3 and V11 are inlined only within those calls. V2 says why the languages alternate.
--
-- A call declares COST 5, although it takes longer. A higher cost makes PostgreSQL compile the query, and that takes
-- milliseconds for each partition and cannot speed up a call. Fixing search_path would double the time of a call, so
-- even a sum or a NULLIF stands in a function of its own, where its operator is resolved once.
SET LOCAL search_path = pg_catalog;

ALTER TABLE gaiasel_internal.tier ADD is_inline boolean NOT NULL DEFAULT false;

-- The schema of the extension, as SQL writes it, if the native tier is in force.
CREATE FUNCTION gaiasel_internal.native_schema() RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN (
    SELECT extnamespace::regnamespace::text FROM pg_extension, gaiasel_internal.tier
    WHERE extname = 'gaiasel_native' AND is_native);

ALTER FUNCTION gaiasel_internal.refuse COST 1;
ALTER FUNCTION gaiasel_internal.careful_sample COST 1;
ALTER FUNCTION gaiasel_internal.mixed COST 1;

-- Cells of order 12 in two steps -------------------------------------------------------------------------------------
--
-- A draft is a cell, or in the belt a cell whose face still reads 12 + a + 5 b. Here a and b count the rising and the
-- falling edges of faces to the west. Unlike a face, that is a sum, so each kind of edge needs only one table.

CREATE FUNCTION gaiasel_internal.edge_table(is_rising boolean) RETURNS integer[]
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog AS $$
DECLARE
    spread integer[] := gaiasel_internal.spread_table();
    drafts integer[] := '[-1:-1]={0}';
BEGIN
    FOR faces IN 0..4 LOOP
        drafts := drafts || CASE
            WHEN is_rising THEN ARRAY(SELECT ((12 + faces) << 24) + 2 * (spread[4095] - unnest(spread)))
            ELSE ARRAY(SELECT ((5 * faces) << 24) + unnest(spread))
        END;
    END LOOP;
    RETURN drafts;
END $$;

-- NULL where care is needed. Within the first face, the table of falling edges only spreads bits.
CREATE FUNCTION gaiasel_internal.draft_cell(lon double precision, lat double precision, rising integer[], falling integer[])
RETURNS integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN gaiasel_internal.is_plain_longitude(lon) THEN
    CASE
        WHEN gaiasel_internal.is_plain_belt(lat) THEN
            rising[gaiasel_internal.edges_crossed(4096, -0.75, lon, lat)]
            + falling[gaiasel_internal.edges_crossed(4096, 0.75, lon, lat)]
        WHEN lat BETWEEN 41.811 AND 81.89 THEN
            (floor(gaiasel_internal.quarters(1, lon))::integer << 24) + 16777215
            - falling[floor((1 - gaiasel_internal.across(lon)) * gaiasel_internal.from_pole(lat) * 4096)]
            - falling[floor(gaiasel_internal.across(lon) * gaiasel_internal.from_pole(lat) * 4096)] * 2
        WHEN lat BETWEEN -81.89 AND -41.811 THEN
            (floor(gaiasel_internal.quarters(1, lon))::integer << 24) + (8 << 24)
            + falling[floor(gaiasel_internal.across(lon) * gaiasel_internal.from_pole(lat) * 4096)]
            + falling[floor((1 - gaiasel_internal.across(lon)) * gaiasel_internal.from_pole(lat) * 4096)] * 2
    END
END;

-- For what stands in a draft's place of the face: how far the cell is from the draft.
CREATE FUNCTION gaiasel_internal.face_table() RETURNS integer[]
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '[0:11]={0,0,0,0,0,0,0,0,0,0,0,0}'::integer[] || ARRAY(
    SELECT ((least(n % 5, n / 5) & 3) + 4 * (1 + n % 5 - n / 5) - (12 + n)) << 24 FROM generate_series(0, 24) AS n);

CREATE FUNCTION gaiasel_internal.finished_cell(draft integer) RETURNS integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN draft + (gaiasel_internal.face_table())[draft >> 24];

CREATE FUNCTION gaiasel_internal.any_draft_cell(lon double precision, lat double precision) RETURNS integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN coalesce(
    gaiasel_internal.draft_cell(lon, lat, gaiasel_internal.edge_table(true), gaiasel_internal.edge_table(false)),
    gaiasel_internal.careful_cell(12, lon, lat)::integer);

CREATE FUNCTION gaiasel_internal.order_12_cell(lon double precision, lat double precision) RETURNS integer
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE COST 5 AS $$
DECLARE
    draft integer := gaiasel_internal.any_draft_cell(lon, lat);
BEGIN
    RETURN gaiasel_internal.finished_cell(draft);
END $$;

-- Where an order-12 cell has its value, in the layout of org.gaiasel.db.internal.maps.Blocks. The caller subscripts the
-- values itself, because inlining a function makes one more copy of each array that it is given.
CREATE FUNCTION gaiasel_internal.block_place(offsets integer[], cell integer) RETURNS integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN offsets[cell >> 10] + (((cell & 1023) * (offsets[(cell >> 10) + 1] - offsets[cell >> 10])) >> 10);

CREATE FUNCTION gaiasel_internal.known(x double precision) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN nullif(x, 'NaN');

-- Cells of any order -------------------------------------------------------------------------------------------------

-- NULL where care is needed.
CREATE FUNCTION gaiasel_internal.plain_cell(hpx_order integer, lon double precision, lat double precision) RETURNS bigint
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN hpx_order BETWEEN 0 AND 29 AND gaiasel_internal.is_plain_longitude(lon) THEN
    CASE
        WHEN gaiasel_internal.is_plain_belt(lat) THEN gaiasel_internal.belt_cell(
            hpx_order,
            gaiasel_internal.edges_crossed(1 << hpx_order, -0.75, lon, lat)::bigint,
            gaiasel_internal.edges_crossed(1 << hpx_order, 0.75, lon, lat)::bigint)
        WHEN gaiasel_internal.is_plain_cap(lat) THEN gaiasel_internal.cap_cell(
            hpx_order,
            lat > 0,
            floor(gaiasel_internal.quarters(1, lon))::bigint,
            floor(gaiasel_internal.across(lon) * gaiasel_internal.from_pole(lat) * (1 << hpx_order))::bigint,
            floor((1 - gaiasel_internal.across(lon)) * gaiasel_internal.from_pole(lat) * (1 << hpx_order))::bigint)
    END
END;

CREATE FUNCTION gaiasel_internal.any_cell(hpx_order integer, lon double precision, lat double precision) RETURNS bigint
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE COST 5 AS $$
BEGIN
    RETURN coalesce(gaiasel_internal.plain_cell(hpx_order, lon, lat), gaiasel_internal.careful_cell(hpx_order, lon, lat));
END $$;

-- An order that is a constant leaves one arm in the plan.
CREATE FUNCTION gaiasel_internal.sql_healpix_index(hpx_order integer, lon double precision, lat double precision) RETURNS bigint
LANGUAGE sql IMMUTABLE PARALLEL SAFE COST 5
RETURN CASE
    WHEN hpx_order BETWEEN 0 AND 12 THEN (gaiasel_internal.order_12_cell(lon, lat) >> (24 - 2 * hpx_order))::bigint
    ELSE gaiasel_internal.any_cell(hpx_order, lon, lat)
END;

-- The ICRS position of a plain Galactic one, rounded as in galactic_cell. The ra may be beyond 360.
CREATE FUNCTION gaiasel_internal.icrs_ra(l double precision, b double precision) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN 192.85948 + atan2(
    cos(radians(b)) * sin(radians(122.93192 - l)),
    sin(radians(b)) * cos(radians(27.12825)) - cos(radians(b)) * sin(radians(27.12825)) * cos(radians(122.93192 - l))
) * (180 / pi());

CREATE FUNCTION gaiasel_internal.icrs_dec(l double precision, b double precision) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN asin(greatest(-1, least(1,
    sin(radians(b)) * sin(radians(27.12825)) + cos(radians(b)) * cos(radians(27.12825)) * cos(radians(122.93192 - l))
))) * (180 / pi());

-- The curve ----------------------------------------------------------------------------------------------------------

CREATE FUNCTION gaiasel_internal.sql_completeness_from_m10(g double precision, m10 double precision) RETURNS double precision
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE COST 5 AS $$
BEGIN
    RETURN gaiasel_internal.curve(gaiasel_internal.cg23(), g, m10);
END $$;

-- For a usable M10 and its z. NULL where the power could overflow or lose digits.
CREATE FUNCTION gaiasel_internal.plain_inverse(model gaiasel.models, s double precision, m10 double precision, z double precision) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN s BETWEEN 0.001 AND 0.999999 AND z BETWEEN 0.02 AND 10
    THEN gaiasel_internal.x(model, m10) - gaiasel_internal.y(model, m10) / 2 * ln(power(1 - s, -1 / z) - 1)
END;

-- It uses M10 once, so that a lookup can be its argument. The second bound is the next double after m10_max.
CREATE OR REPLACE FUNCTION gaiasel_internal.is_calibrated(model gaiasel.models, m10 double precision) RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN width_bucket(m10, ARRAY[model.m10_min, model.m10_max + model.m10_max * 1.2e-16]) = 1;

-- The mean over a bin ------------------------------------------------------------------------------------------------
--
-- org.gaiasel.udf.internal.BinMean explains the steps. Low and high are the bin's edges in u.

CREATE FUNCTION gaiasel_internal.u_at(x double precision, y double precision, g double precision) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN 2 * (x - greatest(-1e100, least(1e100, g))) / y;

CREATE FUNCTION gaiasel_internal.is_plain_bin(
    g_min double precision, g_max double precision, low double precision, high double precision
) RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN g_min > '-Infinity' AND g_min < g_max AND g_max < 'Infinity' AND high - low >= 1e-4;

-- For all other bins: NULL, an error, or the value at the middle.
CREATE FUNCTION gaiasel_internal.odd_bin_mean(
    g_min double precision, g_max double precision, z double precision, low double precision, high double precision
) RETURNS double precision
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE SET search_path = pg_catalog AS $$
DECLARE
    u double precision := (low + high) / 2;
BEGIN
    IF (gaiasel_internal.is_finite(g_min) AND gaiasel_internal.is_finite(g_max)) IS NOT TRUE THEN
        RETURN NULL;
    ELSIF g_min > g_max THEN
        RAISE numeric_value_out_of_range
            USING MESSAGE = format('g_min %s is above g_max %s; are they swapped?', g_min, g_max);
    END IF;
    RETURN CASE WHEN u IS NOT NULL THEN 1 - exp(-least(700, z * (greatest(u, 0) + ln(1 + exp(-least(700, abs(u))))))) END;
END $$;

CREATE FUNCTION gaiasel_internal.beyond_bend(z double precision, low double precision, high double precision)
RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
    WHEN high > 24 THEN high - greatest(low, 24) - (exp(-least(700, z * greatest(low, 24))) - exp(-least(700, z * high))) / z
    ELSE 0
END;

CREATE FUNCTION gaiasel_internal.panel_count(low double precision, high double precision) RETURNS integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN ceil(greatest(least(high, 24) - greatest(low, -24), 0) / 2)::integer;

CREATE FUNCTION gaiasel_internal.panel_half(low double precision, high double precision, panels integer) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN (least(high, 24) - greatest(low, -24)) / (2 * panels);

CREATE FUNCTION gaiasel_internal.panel_middle(low double precision, half double precision, panel integer) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN greatest(low, -24) + (2 * panel - 1) * half;

CREATE FUNCTION gaiasel_internal.plus(a double precision, b double precision) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN a + b;

CREATE FUNCTION gaiasel_internal.mean_of(total double precision, low double precision, high double precision)
RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN greatest(0, least(1, total / (high - low)));

CREATE FUNCTION gaiasel_internal.bin_mean(
    g_min double precision, g_max double precision, z double precision, low double precision, high double precision
) RETURNS double precision
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE AS $$
DECLARE
    panels integer;
    half double precision;
    middle double precision;
    total double precision;
BEGIN
    IF gaiasel_internal.is_plain_bin(g_min, g_max, low, high) IS NOT TRUE THEN
        RETURN gaiasel_internal.odd_bin_mean(g_min, g_max, z, low, high);
    END IF;
    total := gaiasel_internal.beyond_bend(z, low, high);
    panels := gaiasel_internal.panel_count(low, high);
    FOR panel IN 1 .. panels LOOP
        half := gaiasel_internal.panel_half(low, high, panels);
        middle := gaiasel_internal.panel_middle(low, half, panel);
        total := gaiasel_internal.plus(total, gaiasel_internal.bend_panel(z, middle, half));
    END LOOP;
    RETURN gaiasel_internal.mean_of(total, low, high);
END $$;

-- For an M10 that is usable or NULL.
CREATE OR REPLACE FUNCTION gaiasel_internal.mean_curve(
    model gaiasel.models, g_min double precision, g_max double precision, m10 double precision
) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN gaiasel_internal.bin_mean(
    g_min, g_max, gaiasel_internal.z(model, m10),
    gaiasel_internal.u_at(gaiasel_internal.x(model, m10), gaiasel_internal.y(model, m10), g_max),
    gaiasel_internal.u_at(gaiasel_internal.x(model, m10), gaiasel_internal.y(model, m10), g_min));

-- The two public functions that read no map ---------------------------------------------------------------------------
--
-- Each calls the tier that is in force through a function that define_tier.sql writes. Its body is a string, so that
-- an index or a generated column of the host's does not depend on the extension, and cannot be dropped with it.

CREATE FUNCTION gaiasel_internal.tier_healpix_index(integer, double precision, double precision) RETURNS bigint
LANGUAGE sql IMMUTABLE PARALLEL SAFE COST 5 AS 'SELECT gaiasel_internal.sql_healpix_index($1, $2, $3)';

CREATE FUNCTION gaiasel_internal.tier_completeness_from_m10(double precision, double precision) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE COST 5 AS 'SELECT gaiasel_internal.sql_completeness_from_m10($1, $2)';

CREATE OR REPLACE FUNCTION gaiasel.healpix_index(hpx_order integer, ra double precision, "dec" double precision) RETURNS bigint
LANGUAGE sql IMMUTABLE CALLED ON NULL INPUT PARALLEL SAFE
RETURN gaiasel_internal.tier_healpix_index(hpx_order, ra, "dec");

CREATE OR REPLACE FUNCTION gaiasel.completeness_from_m10(g double precision, m10 double precision) RETURNS double precision
LANGUAGE sql IMMUTABLE CALLED ON NULL INPUT PARALLEL SAFE
RETURN gaiasel_internal.tier_completeness_from_m10(g, m10);
