-- The other functions of ADQL and of the ESA Gaia archive that PostgreSQL lacks.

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
            USING MESSAGE =
                format('HEALPix order %s is outside 0 to 29; the order comes first, then the cell', hpx_order);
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
    WHEN hpx_order BETWEEN 0 AND 12 AND source_id BETWEEN 0 AND 6917529027641081855
        THEN source_id >> (59 - 2 * hpx_order)
    ELSE gaiasel_internal.refuse_encoded_cell(hpx_order, source_id)
END;

CREATE FUNCTION gaiasel_internal.or_zero(x double precision) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN gaiasel_internal.is_finite(x) THEN gaiasel_internal.flush_tiny(x) ELSE 0 END;

-- A star's motion outward, east and north, in units of its distance, as mas/yr. What is unknown counts as 0.
CREATE FUNCTION gaiasel_internal.motion(
    parallax double precision, pmra double precision, pmdec double precision, rv double precision
) RETURNS gaiasel_internal.xyz
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN ROW(
    gaiasel_internal.or_zero(rv * parallax) * (365.25 * 86400 / 149597870.7)::double precision,
    gaiasel_internal.or_zero(pmra),
    gaiasel_internal.or_zero(pmdec))::gaiasel_internal.xyz;

-- Uniform motion in a straight line, with no light time, as the Gaia catalogue's model has it.
CREATE FUNCTION gaiasel_internal.propagated_position(
    ra double precision, de double precision, parallax double precision, pmra double precision, pmdec double precision,
    rv double precision, from_epoch double precision, to_epoch double precision
) RETURNS double precision[]
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE SET search_path = pg_catalog AS $$
DECLARE
    v gaiasel_internal.xyz := gaiasel_internal.motion(parallax, pmra, pmdec, rv);
    span double precision := radians(to_epoch - from_epoch) / 3600000;
BEGIN
    IF gaiasel_internal.sky_point(ra, de) IS NULL OR NOT gaiasel_internal.is_finite(span) THEN
        RETURN NULL;
    END IF;
    RETURN gaiasel_internal.offset_point(ra, de, 1 + span * v.x, span * v.y, span * v.z);
END $$;

CREATE FUNCTION gaiasel_internal.propagated_astrometry(
    ra double precision, de double precision, parallax double precision, pmra double precision, pmdec double precision,
    rv double precision, from_epoch double precision, to_epoch double precision
) RETURNS double precision[]
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE SET search_path = pg_catalog AS $$
DECLARE
    p double precision[] :=
        gaiasel_internal.propagated_position(ra, de, parallax, pmra, pmdec, rv, from_epoch, to_epoch);
    v gaiasel_internal.xyz := gaiasel_internal.motion(parallax, pmra, pmdec, rv);
    span double precision := radians(to_epoch - from_epoch) / 3600000;
    nearness double precision := 1 / sqrt((1 + span * v.x) ^ 2 + (span * v.y) ^ 2 + (span * v.z) ^ 2);
BEGIN
    IF p IS NULL THEN
        RETURN NULL;
    END IF;
    -- The velocity stays the same. It is turned into axes with x under the old position, then read in the new ones.
    v := (v.x * cosd(de) - v.z * sind(de), v.y, v.x * sind(de) + v.z * cosd(de));
    RETURN p || ARRAY[
        coalesce(parallax * nearness, 'NaN'),
        coalesce(0 * pmra, 'NaN') + nearness * gaiasel_internal.dot(v, gaiasel_internal.direction(p[1] - ra + 90, 0)),
        coalesce(0 * pmdec, 'NaN')
            + nearness * gaiasel_internal.dot(v, gaiasel_internal.direction(p[1] - ra, p[2] + 90)),
        coalesce(0 * rv * parallax, 'NaN')
            + nearness * gaiasel_internal.dot(v, gaiasel_internal.direction(p[1] - ra, p[2]))];
END $$;
COMMENT ON FUNCTION gaiasel_internal.propagated_astrometry IS
    'All six parameters at another epoch; NaN for those not known.';

-- Rounding -----------------------------------------------------------------------------------------------------------

-- PostgreSQL's own conversion keeps 15 digits, which would change a whole number that has more.
CREATE FUNCTION gaiasel_internal.in_decimal(x double precision) RETURNS numeric
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
    WHEN abs(x) < 1e15 THEN x::numeric
    WHEN abs(x) < 9e18 THEN x::bigint::numeric
    WHEN x <> 'NaN' THEN x::numeric
END;

-- Decimal arithmetic is slow, and decides only for a value that is very near a tie, or very large. Adding 0 turns -0
-- into 0.
CREATE FUNCTION gaiasel_internal.rounded(x double precision, places integer) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN coalesce(
    CASE WHEN places BETWEEN 0 AND 10 AND abs(x) < 1e10 THEN
        CASE WHEN abs(x * 10 ^ places) < 1e10 AND abs(x * 10 ^ places - round(x * 10 ^ places)) < 0.499
            THEN round(x * 10 ^ places) / 10 ^ places + 0
        END
    END,
    round(gaiasel_internal.in_decimal(x), places)::double precision);

CREATE FUNCTION gaiasel_internal.truncated(x double precision, places integer) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN coalesce(
    CASE WHEN places BETWEEN 0 AND 10 AND abs(x) < 1e10 THEN
        CASE WHEN abs(x * 10 ^ places) < 1e10 AND abs(x * 10 ^ places - round(x * 10 ^ places)) > 0.001
            THEN trunc(x * 10 ^ places) / 10 ^ places + 0
        END
    END,
    trunc(gaiasel_internal.in_decimal(x), places)::double precision);
