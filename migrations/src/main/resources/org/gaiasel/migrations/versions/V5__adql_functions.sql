-- What translated ADQL calls. Angles are degrees. The planner inlines the one-expression functions, which is why
-- they are not STRICT; their bodies are parsed here, once, so no search_path can change them.

-- The sky index ------------------------------------------------------------------------------------------------------
--
-- The sky is cut into zones of declination 1/32 degree high, and each zone into two strips, east and west of ra = 0.
-- A row's key is its strip, then how far along the strip it lies, counted from ra = 0 in either direction. That
-- distance has no jump at ra = 0, so any cone is one list of strips and one range along them: a single index scan.
-- Stored indexes depend on sky_strip and sky_along, so their results must never change.

CREATE FUNCTION gaiasel_internal.signed_ra(ra double precision) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN ra - 360 * round(ra / 360);
COMMENT ON FUNCTION gaiasel_internal.signed_ra IS 'A longitude, brought into -180 to 180.';

CREATE FUNCTION gaiasel_internal.sky_strip(ra double precision, de double precision) RETURNS integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN abs(de) <= 90 THEN 2 * floor(de * 32)::integer + (gaiasel_internal.signed_ra(ra) < 0)::integer END;
COMMENT ON FUNCTION gaiasel_internal.sky_strip IS 'The first key of a sky index: twice the zone, plus 1 in the west.';

CREATE FUNCTION gaiasel_internal.sky_along(ra double precision) RETURNS integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN abs(ra) < 1e12 THEN (abs(gaiasel_internal.signed_ra(ra)) * 1e6)::integer END;
COMMENT ON FUNCTION gaiasel_internal.sky_along IS 'The second key of a sky index: microdegrees of longitude from 0.';

CREATE FUNCTION gaiasel_internal.refuse_declination(de double precision) RETURNS double precision
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE COST 1 SET search_path = pg_catalog AS $$
BEGIN
    IF abs(de) > 90 AND abs(de) < 'Infinity' THEN
        RAISE numeric_value_out_of_range
            USING MESSAGE = format('declination %s is beyond 90 degrees; are ra and dec swapped?', de);
    END IF;
    RETURN NULL;
END $$;
COMMENT ON FUNCTION gaiasel_internal.refuse_declination IS 'Fails for a finite declination beyond 90 degrees; else NULL.';

-- How far a cone reaches along its strips, in microdegrees, with room for rounding. Around a pole that is all the way.
CREATE FUNCTION gaiasel_internal.cone_reach(de double precision, radius double precision) RETURNS integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
    WHEN radius < 0 THEN 0
    WHEN abs(de) + radius < 89.999 THEN (asind(sind(radius + 1e-9) / cosd(de)) * 1e6)::integer + 2
    ELSE 180000000
END;

-- These two run once for each row of a crossmatch's outer table. They are not inlined, so each argument is computed
-- once, and their operators are all within the inlined functions that they call, so they need not SET search_path.
CREATE FUNCTION gaiasel_internal.edge_along(ra double precision, de double precision, radius double precision, side integer)
RETURNS integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN gaiasel_internal.sky_along(ra) + side * gaiasel_internal.cone_reach(de, radius);

CREATE FUNCTION gaiasel_internal.cone_edge(ra double precision, de double precision, radius double precision, side integer)
RETURNS integer
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
BEGIN
    RETURN gaiasel_internal.edge_along(ra, de, radius, side);
END $$;
COMMENT ON FUNCTION gaiasel_internal.cone_edge IS 'The least (side -1) or greatest (side 1) sky_along within a cone.';

CREATE FUNCTION gaiasel_internal.cone_strips(ra double precision, de double precision, radius double precision)
RETURNS integer[]
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog AS $$
DECLARE
    along integer := gaiasel_internal.sky_along(ra);
    reach integer := gaiasel_internal.cone_reach(de, radius);
    strips integer[] := '{}';
    step integer := 1;
    west integer := 0;
BEGIN
    IF NOT (abs(de) <= 90 AND along IS NOT NULL AND radius >= 0 AND radius <> 'NaN') THEN
        PERFORM gaiasel_internal.refuse_declination(de);
        RETURN strips;
    END IF;
    -- A cone that touches neither ra = 0 nor ra = 180 lies in one half of the sky, and so in every second strip.
    IF along > reach AND along + reach < 180000000 THEN
        step := 2;
        west := (gaiasel_internal.signed_ra(ra) < 0)::integer;
    END IF;
    FOR strip IN gaiasel_internal.sky_strip(0, greatest(de - radius - 1e-9, -90)) + west
              .. gaiasel_internal.sky_strip(-1, least(de + radius + 1e-9, 90)) BY step LOOP
        strips := strips || strip;
    END LOOP;
    RETURN strips;
END $$;
COMMENT ON FUNCTION gaiasel_internal.cone_strips IS 'Every sky_strip that a cone touches.';

-- Distances ----------------------------------------------------------------------------------------------------------

-- Adding and taking away 1e-100 changes no real angle, and makes 0 of one whose square would underflow, which is an error.
CREATE FUNCTION gaiasel_internal.haversine(angle double precision) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN sind((angle + 1e-100 - 1e-100) / 2) ^ 2;

CREATE FUNCTION gaiasel_internal.separation(
    ra1 double precision, de1 double precision, ra2 double precision, de2 double precision
) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
    WHEN abs(de1) <= 90 AND abs(de2) <= 90 AND abs(ra1 - ra2) < 1e12 THEN 2 * asind(sqrt(least(1,
        gaiasel_internal.haversine(de1 - de2) + cosd(de1) * cosd(de2) * gaiasel_internal.haversine(ra1 - ra2))))
    ELSE coalesce(gaiasel_internal.refuse_declination(de1), gaiasel_internal.refuse_declination(de2))
END;
COMMENT ON FUNCTION gaiasel_internal.separation IS 'The angle between two positions.';

-- Shapes -------------------------------------------------------------------------------------------------------------
--
-- A shape is an array, as in DALI: a point (ra, dec), a circle (ra, dec, radius) or a polygon (ra1, dec1, ra2, ...).

CREATE FUNCTION gaiasel_internal.sky_point(ra double precision, de double precision) RETURNS double precision[]
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
    WHEN abs(de) <= 90 AND abs(ra) < 1e12 THEN ARRAY[gaiasel_internal.wrap_longitude(ra), gaiasel_internal.flush_tiny(de)]
    WHEN gaiasel_internal.refuse_declination(de) IS NULL THEN NULL
END;

CREATE FUNCTION gaiasel_internal.shape(kind text, numbers double precision[]) RETURNS double precision[]
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog AS $$
DECLARE
    n integer := cardinality(numbers);
BEGIN
    IF NOT (CASE kind WHEN 'POINT' THEN n = 2 WHEN 'CIRCLE' THEN n = 3 ELSE n >= 6 AND n % 2 = 0 END) THEN
        RAISE invalid_parameter_value USING MESSAGE = format('a %s cannot be made of %s numbers', kind, n);
    END IF;
    FOR i IN 1 .. n - 1 BY 2 LOOP
        IF gaiasel_internal.sky_point(numbers[i], numbers[i + 1]) IS NULL THEN
            RETURN NULL;
        END IF;
        numbers[i:i + 1] := gaiasel_internal.sky_point(numbers[i], numbers[i + 1]);
    END LOOP;
    IF n = 3 AND numbers[3] < 0 THEN
        RAISE numeric_value_out_of_range USING MESSAGE = format('the radius %s is negative', numbers[3]);
    END IF;
    RETURN CASE WHEN numbers[n] < 'Infinity' THEN numbers END;
END $$;
COMMENT ON FUNCTION gaiasel_internal.shape IS 'Numbers checked as a POINT, CIRCLE or POLYGON; NULL if one is missing.';

CREATE FUNCTION gaiasel_internal.sky_circle(ra double precision, de double precision, radius double precision)
RETURNS double precision[]
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN gaiasel_internal.shape('CIRCLE', ARRAY[ra, de, radius]);

CREATE FUNCTION gaiasel_internal.numbers_in(words text) RETURNS double precision[]
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN array_remove(regexp_split_to_array(words, '\s+'), '')::double precision[];

-- Polygons are worked out with vectors, which have no poles and no seam.
CREATE TYPE gaiasel_internal.xyz AS (x double precision, y double precision, z double precision);

CREATE FUNCTION gaiasel_internal.direction(ra double precision, de double precision) RETURNS gaiasel_internal.xyz
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN ROW(cosd(de) * cosd(ra), cosd(de) * sind(ra), sind(de))::gaiasel_internal.xyz;

CREATE FUNCTION gaiasel_internal.point_towards(v gaiasel_internal.xyz) RETURNS double precision[]
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN ARRAY[gaiasel_internal.wrap_longitude(atan2d(v.y, v.x)), atan2d(v.z, sqrt(v.x * v.x + v.y * v.y))];

CREATE FUNCTION gaiasel_internal.dot(a gaiasel_internal.xyz, b gaiasel_internal.xyz) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN a.x * b.x + a.y * b.y + a.z * b.z;

CREATE FUNCTION gaiasel_internal.cross(a gaiasel_internal.xyz, b gaiasel_internal.xyz) RETURNS gaiasel_internal.xyz
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN ROW(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x)::gaiasel_internal.xyz;

CREATE FUNCTION gaiasel_internal.plus(a gaiasel_internal.xyz, times double precision, b gaiasel_internal.xyz)
RETURNS gaiasel_internal.xyz
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN ROW(a.x + times * b.x, a.y + times * b.y, a.z + times * b.z)::gaiasel_internal.xyz;

-- The volume of p, a and b: positive if p is to the left of the way from a to b. Differences keep its digits when
-- the three are close.
CREATE FUNCTION gaiasel_internal.turn(p gaiasel_internal.xyz, a gaiasel_internal.xyz, b gaiasel_internal.xyz)
RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN p.x * ((a.y - p.y) * (b.z - p.z) - (a.z - p.z) * (b.y - p.y))
     + p.y * ((a.z - p.z) * (b.x - p.x) - (a.x - p.x) * (b.z - p.z))
     + p.z * ((a.x - p.x) * (b.y - p.y) - (a.y - p.y) * (b.x - p.x));

CREATE FUNCTION gaiasel_internal.chord(a gaiasel_internal.xyz, b gaiasel_internal.xyz) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN sqrt((a.x - b.x) ^ 2 + (a.y - b.y) ^ 2 + (a.z - b.z) ^ 2);

CREATE FUNCTION gaiasel_internal.vertices(polygon double precision[]) RETURNS gaiasel_internal.xyz[]
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog AS $$
DECLARE
    ring gaiasel_internal.xyz[];
BEGIN
    FOR i IN 1 .. cardinality(polygon) - 1 BY 2 LOOP
        ring := ring || gaiasel_internal.direction(polygon[i], polygon[i + 1]);
    END LOOP;
    RETURN ring || ring[1];
END $$;
COMMENT ON FUNCTION gaiasel_internal.vertices IS 'A polygon''s vertices, with the first again at the end.';

CREATE FUNCTION gaiasel_internal.offset_point(
    ra double precision, de double precision, outward double precision, east double precision, north double precision
) RETURNS double precision[]
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog AS $$
DECLARE
    across double precision := outward * cosd(de) - north * sind(de);
BEGIN
    RETURN gaiasel_internal.sky_point(
        ra + atan2d(east, across), atan2d(outward * sind(de) + north * cosd(de), sqrt(across ^ 2 + east ^ 2)));
END $$;
COMMENT ON FUNCTION gaiasel_internal.offset_point IS 'Where a vector points that is given in the local axes of a position.';

CREATE FUNCTION gaiasel_internal.sky_box(
    ra double precision, de double precision, width double precision, height double precision
) RETURNS double precision[]
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog AS $$
DECLARE
    east double precision;
    north double precision;
BEGIN
    IF gaiasel_internal.sky_point(ra, de) IS NULL OR width = 'NaN' OR height = 'NaN' THEN
        RETURN NULL;
    ELSIF least(width, height) < 0 OR greatest(width, height) >= 180 THEN
        RAISE numeric_value_out_of_range USING MESSAGE =
            format('a BOX of %s by %s degrees is not possible: each side is from 0 up to 180', width, height);
    END IF;
    east := tand(width / 2);
    north := tand(height / 2);
    RETURN gaiasel_internal.offset_point(ra, de, 1, -east, -north) || gaiasel_internal.offset_point(ra, de, 1, -east, north)
        || gaiasel_internal.offset_point(ra, de, 1, east, north) || gaiasel_internal.offset_point(ra, de, 1, east, -north);
END $$;

-- The triangles from the antipode of p to each edge add up to the area of the side of the polygon that p is not in.
-- So p is in the smaller side if that sum is more than a hemisphere, whichever way the vertices run.
CREATE FUNCTION gaiasel_internal.in_polygon(place double precision[], polygon double precision[]) RETURNS boolean
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE COST 1000 SET search_path = pg_catalog AS $$
DECLARE
    n integer := cardinality(polygon);
    p gaiasel_internal.xyz := gaiasel_internal.direction(place[1], place[2]);
    a gaiasel_internal.xyz := gaiasel_internal.direction(polygon[n - 1], polygon[n]);
    b gaiasel_internal.xyz;
    sine double precision;
    cosine double precision;
    half_area double precision := 0;
BEGIN
    FOR i IN 1 .. n - 1 BY 2 LOOP
        b := gaiasel_internal.direction(polygon[i], polygon[i + 1]);
        sine := gaiasel_internal.turn(p, a, b);
        cosine := (a.x - p.x) * (b.x - p.x) + (a.y - p.y) * (b.y - p.y) + (a.z - p.z) * (b.z - p.z);
        IF cosine <= 1e-28 AND abs(sine) <= 1e-14 * gaiasel_internal.chord(a, b) THEN
            RETURN true; -- on the edge
        END IF;
        half_area := half_area + atan2(sine, cosine);
        a := b;
    END LOOP;
    RETURN abs(nullif(half_area, 'NaN')) > pi();
END $$;

-- In steradians; positive if the smaller side is to the left of the edges, as seen from outside the sphere.
CREATE FUNCTION gaiasel_internal.signed_area(ring gaiasel_internal.xyz[]) RETURNS double precision
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog AS $$
DECLARE
    total double precision := 0;
BEGIN
    FOR i IN 2 .. cardinality(ring) - 2 LOOP
        total := total + 2 * atan2(
            gaiasel_internal.turn(ring[1], ring[i], ring[i + 1]),
            1 + gaiasel_internal.dot(ring[1], ring[i]) + gaiasel_internal.dot(ring[i], ring[i + 1])
              + gaiasel_internal.dot(ring[i + 1], ring[1]));
    END LOOP;
    RETURN total - 4 * pi() * round(total / (4 * pi()));
END $$;

CREATE FUNCTION gaiasel_internal.shape_area(shape double precision[]) RETURNS double precision
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN degrees(degrees(CASE cardinality(shape)
    WHEN 2 THEN 0
    WHEN 3 THEN 4 * pi() * gaiasel_internal.haversine(least(shape[3], 180))
    ELSE abs(gaiasel_internal.signed_area(gaiasel_internal.vertices(shape)))
END));

-- By Stokes's theorem, the integral of position over a polygon is half the sum of its edges' poles times their lengths.
CREATE FUNCTION gaiasel_internal.centroid(shape double precision[]) RETURNS double precision[]
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog AS $$
DECLARE
    ring gaiasel_internal.xyz[] := gaiasel_internal.vertices(shape);
    winding double precision := sign(gaiasel_internal.signed_area(ring));
    total gaiasel_internal.xyz := (0, 0, 0);
    half_length double precision;
BEGIN
    IF cardinality(shape) <= 3 OR winding = 0 THEN
        RETURN shape[1:2];
    END IF;
    FOR i IN 1 .. cardinality(ring) - 1 LOOP
        half_length := asin(least(1, gaiasel_internal.chord(ring[i], ring[i + 1]) / 2));
        CONTINUE WHEN half_length = 0;
        -- The plain cross products add up to the same from any origin, and the first vertex keeps the most digits.
        total := gaiasel_internal.plus(total, winding, gaiasel_internal.cross(
            gaiasel_internal.plus(ring[i], -1, ring[1]), gaiasel_internal.plus(ring[i + 1], -1, ring[1])));
        total := gaiasel_internal.plus(
            total, winding * (2 * half_length / sin(2 * half_length) - 1), gaiasel_internal.cross(ring[i], ring[i + 1]));
    END LOOP;
    RETURN gaiasel_internal.point_towards(total);
END $$;

CREATE FUNCTION gaiasel_internal.bounding_circle(polygon double precision[]) RETURNS double precision[]
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE COST 1000 SET search_path = pg_catalog AS $$
DECLARE
    total gaiasel_internal.xyz := (0, 0, 0);
    centre double precision[];
    radius double precision := 0;
BEGIN
    FOR i IN 1 .. cardinality(polygon) - 1 BY 2 LOOP
        total := gaiasel_internal.plus(total, 1, gaiasel_internal.direction(polygon[i], polygon[i + 1]));
    END LOOP;
    centre := gaiasel_internal.point_towards(total);
    FOR i IN 1 .. cardinality(polygon) - 1 BY 2 LOOP
        radius := greatest(radius, gaiasel_internal.separation(centre[1], centre[2], polygon[i], polygon[i + 1]));
    END LOOP;
    -- Only a circle smaller than a hemisphere is sure to hold the edges between vertices that it holds.
    RETURN centre || CASE WHEN radius < 89 THEN radius + 1e-9 ELSE 180 END;
END $$;

CREATE FUNCTION gaiasel_internal.edge_distance(ra double precision, de double precision, polygon double precision[])
RETURNS double precision
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog AS $$
DECLARE
    ring gaiasel_internal.xyz[] := gaiasel_internal.vertices(polygon);
    p gaiasel_internal.xyz := gaiasel_internal.direction(ra, de);
    pole gaiasel_internal.xyz;
    nearest double precision := 180;
BEGIN
    FOR i IN 1 .. cardinality(ring) - 1 LOOP
        nearest := least(nearest, gaiasel_internal.separation(ra, de, polygon[2 * i - 1], polygon[2 * i]));
        pole := gaiasel_internal.cross(ring[i], gaiasel_internal.plus(ring[i + 1], -1, ring[i]));
        -- The nearest point of an edge's great circle counts if it lies between the edge's ends.
        IF gaiasel_internal.dot(p, gaiasel_internal.cross(pole, ring[i])) > 0
            AND gaiasel_internal.dot(p, gaiasel_internal.cross(ring[i + 1], pole)) > 0 THEN
            nearest := least(nearest, asind(least(1,
                abs(gaiasel_internal.dot(p, pole)) / sqrt(gaiasel_internal.dot(pole, pole)))));
        END IF;
    END LOOP;
    RETURN nearest;
END $$;
COMMENT ON FUNCTION gaiasel_internal.edge_distance IS 'The angle from a position to the nearest edge of a polygon.';

-- Which side of the way from a to b a point lies on, or 0 if it is on that great circle.
CREATE FUNCTION gaiasel_internal.side_of(p gaiasel_internal.xyz, a gaiasel_internal.xyz, b gaiasel_internal.xyz)
RETURNS double precision
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN CASE
    WHEN abs(gaiasel_internal.turn(p, a, b)) > 1e-14 * gaiasel_internal.chord(a, b) THEN sign(gaiasel_internal.turn(p, a, b))
    ELSE 0
END;

CREATE FUNCTION gaiasel_internal.edges_cross(one double precision[], other double precision[]) RETURNS boolean
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN EXISTS (
    SELECT
    FROM gaiasel_internal.vertices(one) AS a, generate_series(1, cardinality(a) - 1) AS i,
         gaiasel_internal.vertices(other) AS b, generate_series(1, cardinality(b) - 1) AS j
    WHERE abs(gaiasel_internal.side_of(b[j], a[i], a[i + 1]) - gaiasel_internal.side_of(b[j + 1], a[i], a[i + 1])
            - gaiasel_internal.side_of(a[i], b[j], b[j + 1]) + gaiasel_internal.side_of(a[i + 1], b[j], b[j + 1])) = 4);
COMMENT ON FUNCTION gaiasel_internal.edges_cross IS 'Whether an edge of one polygon passes through, not just touches, the other''s.';

-- For each vertex of a polygon and the middle of each edge, whether it is in another polygon.
CREATE FUNCTION gaiasel_internal.outline_in(one double precision[], other double precision[]) RETURNS boolean[]
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN ARRAY(
    SELECT gaiasel_internal.in_polygon(gaiasel_internal.point_towards(gaiasel_internal.plus(a[i], weight, a[i + 1])), other)
    FROM gaiasel_internal.vertices(one) AS a, generate_series(1, cardinality(a) - 1) AS i, generate_series(0, 1) AS weight);

CREATE FUNCTION gaiasel_internal.lies_within(a double precision[], b double precision[]) RETURNS boolean
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE COST 5000
RETURN CASE
    WHEN cardinality(a) = 3 THEN
        gaiasel_internal.in_polygon(a[1:2], b) AND gaiasel_internal.edge_distance(a[1], a[2], b) >= a[3] - 1e-12
    WHEN b[3] >= 180 AND cardinality(b) = 3 THEN true
    -- A polygon is within a circle if it stays out of the rest of the sky, which is a circle around the antipode.
    WHEN cardinality(b) <= 3 THEN
        NOT gaiasel_internal.in_polygon(ARRAY[b[1] + 180, -b[2]], a)
        AND gaiasel_internal.edge_distance(b[1] + 180, -b[2], a) >= 180 - coalesce(b[3], 0) - 1e-12
    ELSE true = ALL (gaiasel_internal.outline_in(a, b)) AND NOT gaiasel_internal.edges_cross(a, b)
END;
COMMENT ON FUNCTION gaiasel_internal.lies_within IS 'CONTAINS, for a polygon and any shape or a circle and a polygon.';

CREATE FUNCTION gaiasel_internal.intersects(a double precision[], b double precision[]) RETURNS boolean
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE COST 5000
RETURN CASE
    WHEN cardinality(a) = 3 THEN
        gaiasel_internal.in_polygon(a[1:2], b) OR gaiasel_internal.edge_distance(a[1], a[2], b) <= a[3] + 1e-12
    WHEN cardinality(b) = 3 THEN
        gaiasel_internal.in_polygon(b[1:2], a) OR gaiasel_internal.edge_distance(b[1], b[2], a) <= b[3] + 1e-12
    ELSE true = ANY (gaiasel_internal.outline_in(a, b) || gaiasel_internal.outline_in(b, a))
        OR gaiasel_internal.edges_cross(a, b)
END;
COMMENT ON FUNCTION gaiasel_internal.intersects IS 'INTERSECTS, for a polygon and a circle or another polygon.';

-- Cells and epochs ---------------------------------------------------------------------------------------------------

CREATE FUNCTION gaiasel_internal.healpix_center(hpx_order integer, cell bigint) RETURNS double precision[]
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog AS $$
DECLARE
    face integer;
    x double precision := 0.5;
    y double precision := 0.5;
    north double precision;
    from_pole double precision;
BEGIN
    IF hpx_order NOT BETWEEN 0 AND 29 THEN
        RAISE numeric_value_out_of_range
            USING MESSAGE = format('HEALPix order %s is outside 0 to 29; the order comes first, then the cell', hpx_order);
    ELSIF cell < 0 OR cell >= 12::bigint << (2 * hpx_order) THEN
        RAISE numeric_value_out_of_range USING MESSAGE = format(
            'cell %s is outside 0 to %s, the cells of order %s', cell, (12::bigint << (2 * hpx_order)) - 1, hpx_order);
    END IF;
    -- From the finest pair of bits to the coarsest, each halving the place within the cell that holds it.
    FOR i IN 0 .. hpx_order - 1 LOOP
        x := (x + (cell >> (2 * i) & 1)) / 2;
        y := (y + (cell >> (2 * i + 1) & 1)) / 2;
    END LOOP;
    face := cell >> (2 * hpx_order);
    -- North is the height in the HEALPix projection: 0 on the equator, 1 where the cap begins, 2 at the pole.
    north := x + y - face / 4;
    from_pole := least(2 - abs(north), 1);
    RETURN gaiasel_internal.sky_point(
        90 * (face % 4) + CASE face / 4 WHEN 1 THEN 0 ELSE 45 END + 45 * (x - y) / from_pole,
        CASE WHEN from_pole < 1 THEN sign(north) * (90 - 2 * asind(from_pole / sqrt(6))) ELSE asind(north * 2 / 3) END);
END $$;

CREATE FUNCTION gaiasel_internal.refuse_encoded_cell(hpx_order integer, source_id bigint) RETURNS bigint
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE COST 1 SET search_path = pg_catalog AS $$
BEGIN
    RAISE numeric_value_out_of_range USING MESSAGE = CASE
        WHEN hpx_order BETWEEN 0 AND 12 THEN format('source_id %s is outside 0 to 6917529027641081855', source_id)
        ELSE format('HEALPix order %s is outside 0 to 12, the orders that a source_id encodes', hpx_order)
    END;
END $$;

CREATE FUNCTION gaiasel_internal.encoded_cell(hpx_order integer, source_id bigint) RETURNS bigint
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
    WHEN hpx_order BETWEEN 0 AND 12 AND source_id BETWEEN 0 AND 6917529027641081855 THEN source_id >> (59 - 2 * hpx_order)
    ELSE gaiasel_internal.refuse_encoded_cell(hpx_order, source_id)
END;

CREATE FUNCTION gaiasel_internal.or_zero(x double precision) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN gaiasel_internal.is_finite(x) THEN gaiasel_internal.flush_tiny(x) ELSE 0 END;

-- Uniform motion in a straight line (The Hipparcos and Tycho Catalogues, volume 1, section 1.5.5). In the position's own
-- axes and in units of its distance, the star moves by its proper motions across and by rv * parallax outward.
CREATE FUNCTION gaiasel_internal.propagated(
    ra double precision, de double precision, parallax double precision, pmra double precision, pmdec double precision,
    rv double precision, from_epoch double precision, to_epoch double precision
) RETURNS double precision[]
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE SET search_path = pg_catalog AS $$
DECLARE
    km_s_per_au_yr CONSTANT double precision := 149597870.7 / (365.25 * 86400);
    radians_per_mas_yr double precision := radians(to_epoch - from_epoch) / 3600000;
BEGIN
    IF gaiasel_internal.sky_point(ra, de) IS NULL OR NOT gaiasel_internal.is_finite(radians_per_mas_yr) THEN
        RETURN NULL;
    END IF;
    RETURN gaiasel_internal.offset_point(
        ra,
        de,
        1 + radians_per_mas_yr * gaiasel_internal.or_zero(rv * parallax) / km_s_per_au_yr,
        radians_per_mas_yr * gaiasel_internal.or_zero(pmra),
        radians_per_mas_yr * gaiasel_internal.or_zero(pmdec));
END $$;

-- Rounding -----------------------------------------------------------------------------------------------------------

-- PostgreSQL's own conversion keeps 15 digits, which would change a whole number that has more.
CREATE FUNCTION gaiasel_internal.in_decimal(x double precision) RETURNS numeric
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
    WHEN abs(x) < 1e15 THEN x::numeric
    WHEN abs(x) < 9e18 THEN x::bigint::numeric
    WHEN x <> 'NaN' THEN x::numeric
END;

CREATE FUNCTION gaiasel_internal.rounded(x double precision, places integer) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN round(gaiasel_internal.in_decimal(x), places)::double precision;

CREATE FUNCTION gaiasel_internal.truncated(x double precision, places integer) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN trunc(gaiasel_internal.in_decimal(x), places)::double precision;
