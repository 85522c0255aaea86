-- The error of completeness, and its means over a bin and a region. V2 says why the languages alternate.
SET LOCAL search_path = pg_catalog;

-- Errors -------------------------------------------------------------------------------------------------------------

-- Half the change from one error below M10 to one above; the change to one side if the other is not usable.
CREATE FUNCTION gaiasel_internal.curve_error(
    model gaiasel.models, g double precision, m10 double precision, m10_error double precision
) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN m10_error >= 0 THEN abs(coalesce(
    (gaiasel_internal.curve(model, g, m10 + m10_error) - gaiasel_internal.curve(model, g, m10 - m10_error)) / 2,
    gaiasel_internal.careful_curve(model, g, m10 + m10_error) - gaiasel_internal.careful_curve(model, g, m10),
    gaiasel_internal.careful_curve(model, g, m10 - m10_error) - gaiasel_internal.careful_curve(model, g, m10)))
END;

-- How many values the block of an order-12 cell has, in the layout of org.gaiasel.db.internal.maps.Blocks.
CREATE FUNCTION gaiasel_internal.block_size(offsets integer[], cell integer) RETURNS integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN offsets[(cell >> 10) + 1] - offsets[cell >> 10];

-- Maps that are already loaded gain the array of errors that a load now writes.
DO $$
DECLARE
    stored record;
    cell record;
    offsets integer[];
    errors double precision[];
BEGIN
    FOR stored IN
        SELECT version, min(map) AS map FROM gaiasel_internal.map_versions
        WHERE map IN (SELECT map FROM gaiasel.m10_cells WHERE m10_error IS NOT NULL)
        GROUP BY version
    LOOP
        EXECUTE format('SELECT numbers FROM gaiasel_internal.%I WHERE name = $1', 'arrays_' || stored.version)
            INTO offsets USING 'offsets';
        errors := array_fill('NaN'::double precision, ARRAY[offsets[196608]], ARRAY[0]);
        FOR cell IN
            SELECT (source_id_min >> 35)::integer AS low, (source_id_max >> 35)::integer AS high, m10_error
            FROM gaiasel.m10_cells WHERE map = stored.map AND m10_error IS NOT NULL
        LOOP
            FOR place IN offsets[cell.low >> 10] + (cell.low & 1023) * gaiasel_internal.block_size(offsets, cell.low) / 1024
                      .. offsets[cell.high >> 10] + (cell.high & 1023) * gaiasel_internal.block_size(offsets, cell.high) / 1024
            LOOP
                errors[place] := cell.m10_error;
            END LOOP;
        END LOOP;
        EXECUTE format('INSERT INTO gaiasel_internal.%I VALUES ($1, $2)', 'arrays_' || stored.version)
            USING 'errors', errors;
    END LOOP;
END $$;

-- The cells of a replaced map are gone, so its version cannot gain them. It expires now, lest a load take it up again.
UPDATE gaiasel_internal.versions SET retired_at = '-infinity' WHERE retired_at IS NOT NULL;

-- Bins ---------------------------------------------------------------------------------------------------------------

-- The curve at u = 2 (x - G) / y, for u from -24 to 24.
CREATE FUNCTION gaiasel_internal.bend(z double precision, u double precision) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN 1 - exp(-least(700, z * ln(1 + exp(u))));

-- Its integral by the six-point Gauss-Legendre rule.
CREATE FUNCTION gaiasel_internal.bend_panel(z double precision, middle double precision, half double precision)
RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN half * (
      0.4679139345726910 * (gaiasel_internal.bend(z, middle - half * 0.2386191860831969)
                          + gaiasel_internal.bend(z, middle + half * 0.2386191860831969))
    + 0.3607615730481386 * (gaiasel_internal.bend(z, middle - half * 0.6612093864662645)
                          + gaiasel_internal.bend(z, middle + half * 0.6612093864662645))
    + 0.1713244923791704 * (gaiasel_internal.bend(z, middle - half * 0.932469514203152)
                          + gaiasel_internal.bend(z, middle + half * 0.932469514203152)));

-- org.gaiasel.udf.internal.BinMean explains the steps.
CREATE FUNCTION gaiasel_internal.mean_curve(
    model gaiasel.models, g_min double precision, g_max double precision, m10 double precision
) RETURNS double precision
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE COST 500 SET search_path = pg_catalog AS $$
DECLARE
    x double precision;
    y double precision;
    z double precision;
    low double precision;
    high double precision;
    panels integer;
    half double precision;
    middle double precision;
    total double precision := 0;
BEGIN
    IF (gaiasel_internal.is_finite(g_min) AND gaiasel_internal.is_finite(g_max)) IS NOT TRUE THEN
        RETURN NULL;
    ELSIF g_min > g_max THEN
        RAISE numeric_value_out_of_range
            USING MESSAGE = format('g_min %s is above g_max %s; are they swapped?', g_min, g_max);
    ELSIF NOT gaiasel_internal.is_usable(model, m10) THEN
        RETURN NULL;
    END IF;
    x := gaiasel_internal.x(model, m10);
    y := gaiasel_internal.y(model, m10);
    z := gaiasel_internal.z(model, m10);
    low := 2 * (x - greatest(-1e100, least(1e100, g_max))) / y;
    high := 2 * (x - greatest(-1e100, least(1e100, g_min))) / y;
    IF high - low < 1e-4 THEN
        RETURN gaiasel_internal.careful_curve(model, x - (low + high) * y / 4, m10);
    END IF;
    IF low < 24 AND high > -24 THEN
        panels := ceil((least(high, 24) - greatest(low, -24)) / 2);
        half := (least(high, 24) - greatest(low, -24)) / panels / 2;
        FOR panel IN 0 .. panels - 1 LOOP
            middle := greatest(low, -24) + (2 * panel + 1) * half;
            total := total + gaiasel_internal.bend_panel(z, middle, half);
        END LOOP;
    END IF;
    IF high > 24 THEN
        total := total + (high - greatest(low, 24))
            - (exp(-least(700, z * greatest(low, 24))) - exp(-least(700, z * high))) / z;
    END IF;
    RETURN greatest(0, least(1, total / (high - low)));
END $$;

-- Regions ------------------------------------------------------------------------------------------------------------
--
-- A region is a cone or a polygon, as V7 writes them. The next two functions run hundreds of times for one region, so
-- they leave it to their caller, in the template region.sql, to fix the search_path.

-- How many degrees outside a region a point of a face lies; negative inside. x and y run from 0 to 1.
CREATE FUNCTION gaiasel_internal.outside(
    region double precision[], face integer, x double precision, y double precision
) RETURNS double precision
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
DECLARE
    -- The height in the HEALPix projection: 0 on the equator, 1 where the cap begins, 2 at the pole.
    north double precision := x + y - face / 4;
    ra double precision := 90 * (face % 4) + 45 * (1 - face / 4 % 2) + 45 * (x - y) / least(2 - abs(north), 1);
    de double precision := CASE
        WHEN abs(north) > 1 THEN sign(north) * (90 - 2 * degrees(asin((2 - abs(north)) / sqrt(6))))
        ELSE degrees(asin(north * 2 / 3))
    END;
BEGIN
    RETURN CASE
        WHEN cardinality(region) = 3 THEN gaiasel_internal.separation(ra, de, region[1], region[2]) - region[3]
        WHEN gaiasel_internal.in_polygon(ARRAY[ra, de], region) THEN -gaiasel_internal.edge_distance(ra, de, region)
        ELSE gaiasel_internal.edge_distance(ra, de, region)
    END;
END $$;

-- Fits a plane to that distance in the cell around x and y, and returns the share of the cell in which it is negative.
CREATE FUNCTION gaiasel_internal.share_inside(
    region double precision[], face integer, x double precision, y double precision, side double precision
) RETURNS double precision
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
DECLARE
    step double precision := side / sqrt(12);
    south double precision := gaiasel_internal.outside(region, face, x - step, y - step);
    east double precision := gaiasel_internal.outside(region, face, x + step, y - step);
    west double precision := gaiasel_internal.outside(region, face, x - step, y + step);
    north double precision := gaiasel_internal.outside(region, face, x + step, y + step);
    mean double precision := (south + east + west + north) / 4;
    steep double precision := (abs(north - south) + abs(east - west)) * (sqrt(12) / 4);
    gentle double precision := abs(abs(north - south) - abs(east - west)) * (sqrt(12) / 4);
    depth double precision := (steep + gentle) / 2 - abs(mean);
    -- The lesser part of the cell is nothing, a triangle or a trapezium.
    lesser double precision := CASE
        WHEN depth <= 0 THEN 0
        WHEN depth < gentle THEN depth * depth / (2 * steep * gentle)
        ELSE (depth - gentle / 2) / steep
    END;
BEGIN
    RETURN CASE WHEN mean > 0 THEN lesser ELSE 1 - lesser END;
END $$;

-- Unlike sky_circle, it takes any finite longitude, and an infinite radius of either sign is NULL.
CREATE FUNCTION gaiasel_internal.cone(ra double precision, de double precision, radius double precision)
RETURNS double precision[]
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN gaiasel_internal.is_finite(ra) THEN gaiasel_internal.sky_circle(
    gaiasel_internal.wrap_longitude(ra), de, CASE WHEN gaiasel_internal.is_finite(radius) THEN radius END)
END;

-- The length beside which the cells on a region's edge must be small: a cone's radius. Corners need finer cells, so
-- for a polygon it is less than half of what its area and perimeter would give for a cone.
CREATE FUNCTION gaiasel_internal.breadth(region double precision[]) RETURNS double precision
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN CASE WHEN cardinality(region) = 3 THEN region[3] ELSE 0.75 * gaiasel_internal.shape_area(region) / nullif((
    SELECT sum(gaiasel_internal.separation(
        region[i], region[i + 1], region[(i + 1) % cardinality(region) + 1], region[(i + 1) % cardinality(region) + 2]))
    FROM generate_series(1, cardinality(region), 2) AS i), 0)
END;

-- Whether a small cone is sure to lie in one cell: the cell holds the corners of a square around it, with room for the
-- bends in a cell's edges.
CREATE FUNCTION gaiasel_internal.lies_in_cell(cone double precision[], hpx_order integer, cell bigint) RETURNS boolean
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog AS $$
DECLARE
    reach double precision := radians(1.6 * cone[3]);
    corner double precision[];
BEGIN
    FOR i IN 0 .. 3 LOOP
        corner := gaiasel_internal.offset_point(cone[1], cone[2], 1, reach * (i % 2 * 2 - 1), reach * (i / 2 * 2 - 1));
        IF gaiasel_internal.careful_cell(hpx_order, corner[1], corner[2]) <> cell THEN
            RETURN false;
        END IF;
    END LOOP;
    RETURN true;
END $$;

-- The schema of pgSphere, as SQL writes it, if that is installed and within reach.
CREATE FUNCTION gaiasel_internal.pgsphere() RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN (
    SELECT extnamespace::regnamespace::text FROM pg_extension
    WHERE extname = 'pg_sphere' AND has_schema_privilege(extnamespace, 'USAGE'));

-- The ranges of order-29 cells in the text of a pgSphere smoc, which a session may have as 3/1,4-6 4/9 or [16, 32).
CREATE FUNCTION gaiasel_internal.moc_ranges(moc text) RETURNS TABLE (low bigint, high bigint)
LANGUAGE sql IMMUTABLE PARALLEL SAFE
BEGIN ATOMIC
    SELECT ends[1]::bigint, ends[2]::bigint FROM regexp_matches(moc, '\[(\d+), *(\d+)\)', 'g') AS ends
    UNION ALL
    SELECT split_part(cells, '-', 1)::bigint << shift, (split_part(cells, '-', -1)::bigint + 1) << shift
    FROM string_to_table(regexp_replace(moc, '(\d+)/', ';\1/', 'g'), ';') AS part,
         LATERAL (VALUES (2 * (29 - substring(part FROM '^(\d+)/')::integer))) AS bits (shift),
         string_to_table(translate(split_part(part, '/', 2), ',', ' '), ' ') AS cells
    WHERE cells <> '';
END;
