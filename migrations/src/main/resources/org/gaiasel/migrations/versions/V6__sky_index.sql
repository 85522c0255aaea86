-- Cones and distances, for translated ADQL. Angles are degrees. The planner inlines the one-expression functions, which
-- is why they are not STRICT; their bodies are parsed here, once, so no search_path can change them.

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
COMMENT ON FUNCTION gaiasel_internal.refuse_declination IS
    'Fails for a finite declination beyond 90 degrees; else NULL.';

-- How far a cone reaches along its strips, in microdegrees, with room for rounding. Around a pole that is all the way.
CREATE FUNCTION gaiasel_internal.cone_reach(de double precision, radius double precision) RETURNS integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
    WHEN radius < 0 THEN 0
    WHEN abs(de) + radius < 89.999 THEN (asind(sind(radius + 1e-9) / cosd(de)) * 1e6)::integer + 2
    ELSE 180000000
END;

CREATE FUNCTION gaiasel_internal.edge_along(
    ra double precision, de double precision, radius double precision, side integer
) RETURNS integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN gaiasel_internal.sky_along(ra) + side * gaiasel_internal.cone_reach(de, radius);

-- This wrapper is not inlined, so each argument is computed once. It holds no operator, so it need not SET search_path.
CREATE FUNCTION gaiasel_internal.cone_edge(
    ra double precision, de double precision, radius double precision, side integer
) RETURNS integer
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

-- Adding and taking away 1e-100 changes no real angle, and makes 0 of one whose square would underflow, which is an
-- error.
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
