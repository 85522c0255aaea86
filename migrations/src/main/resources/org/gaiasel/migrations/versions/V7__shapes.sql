-- ADQL's geometry, in degrees.
-- A shape is an array, as in DALI: a point (ra, dec), a circle (ra, dec, radius) or a polygon (ra1, dec1, ra2, ...).

CREATE FUNCTION gaiasel_internal.sky_point(ra double precision, de double precision) RETURNS double precision[]
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
    WHEN abs(de) <= 90 AND abs(ra) < 1e12
        THEN ARRAY[gaiasel_internal.wrap_longitude(ra), gaiasel_internal.flush_tiny(de)]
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
COMMENT ON FUNCTION gaiasel_internal.offset_point IS
    'Where a vector points that is given in the local axes of a position.';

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
    RETURN gaiasel_internal.offset_point(ra, de, 1, -east, -north)
        || gaiasel_internal.offset_point(ra, de, 1, -east, north)
        || gaiasel_internal.offset_point(ra, de, 1, east, north)
        || gaiasel_internal.offset_point(ra, de, 1, east, -north);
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
            total, winding * (2 * half_length / sin(2 * half_length) - 1),
            gaiasel_internal.cross(ring[i], ring[i + 1]));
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

-- A polygon that is the same for all rows is projected once, on the plane that touches the sphere at its centre. Great
-- circles are straight there, so PostgreSQL's plane geometry can test each row, many times faster than in_polygon.
-- The unit is a nanoradian, because that geometry takes anything under 1e-6 for zero.
CREATE FUNCTION gaiasel_internal.projected(ra double precision, de double precision, centre double precision[])
RETURNS point
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN point(
        cosd(de) * sind(ra - centre[1]), sind(de) * cosd(centre[2]) - cosd(de) * sind(centre[2]) * cosd(ra - centre[1]))
    * point(1e9 / (sind(de) * sind(centre[2]) + cosd(de) * cosd(centre[2]) * cosd(ra - centre[1])), 0);

CREATE FUNCTION gaiasel_internal.flattened(shape double precision[]) RETURNS polygon
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE SET extra_float_digits = 1
RETURN (
    SELECT string_agg(gaiasel_internal.projected(shape[i], shape[i + 1], bounds)::text, ',' ORDER BY i)::polygon
    FROM gaiasel_internal.bounding_circle(shape) AS bounds, generate_series(1, cardinality(shape), 2) AS i
    WHERE bounds[3] < 60);
COMMENT ON FUNCTION gaiasel_internal.flattened IS
    'A polygon on its tangent plane, or NULL if it is too large for that.';

CREATE FUNCTION gaiasel_internal.in_fixed_polygon(
    ra double precision, de double precision, shape double precision[], bounds double precision[], flat polygon
) RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
    WHEN flat IS NULL THEN gaiasel_internal.in_polygon(gaiasel_internal.sky_point(ra, de), shape)
    ELSE CASE gaiasel_internal.separation(ra, de, bounds[1], bounds[2]) <= bounds[3]
        WHEN true THEN gaiasel_internal.projected(ra, de, bounds) <-> flat <= 1e-5
        WHEN false THEN false
    END
END;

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
    WHEN abs(gaiasel_internal.turn(p, a, b)) > 1e-14 * gaiasel_internal.chord(a, b)
        THEN sign(gaiasel_internal.turn(p, a, b))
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
COMMENT ON FUNCTION gaiasel_internal.edges_cross IS
    'Whether an edge of one polygon passes through, not just touches, the other''s.';

-- For each vertex of a polygon and the middle of each edge, whether it is in another polygon.
CREATE FUNCTION gaiasel_internal.outline_in(one double precision[], other double precision[]) RETURNS boolean[]
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN ARRAY(
    SELECT gaiasel_internal.in_polygon(
        gaiasel_internal.point_towards(gaiasel_internal.plus(a[i], weight, a[i + 1])), other)
    FROM gaiasel_internal.vertices(one) AS a, generate_series(1, cardinality(a) - 1) AS i,
         generate_series(0, 1) AS weight);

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
