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
