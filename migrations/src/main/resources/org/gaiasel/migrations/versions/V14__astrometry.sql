-- More functions of the ESA Gaia archive, and DaCHS's change of frame.
--
-- ESA's array of parameters is ra, dec, parallax, pmra, pmdec and the radial proper motion. Its array of errors has their
-- 6 errors, then the 15 correlations row by row. In both, NaN stands for what is not known.

-- One astronomical unit a year, in km/s.
CREATE FUNCTION gaiasel_internal.au_per_year() RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN 149597870.7 / (365.25 * 86400);

CREATE FUNCTION gaiasel_internal.sized(numbers double precision[], size integer, what text) RETURNS double precision[]
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog AS $$
BEGIN
    IF cardinality(numbers) <> size THEN
        RAISE invalid_parameter_value
            USING MESSAGE = format('the array of %s must have %s numbers, not %s', what, size, cardinality(numbers));
    END IF;
    RETURN array_replace(numbers, NULL, 'NaN');
END $$;

CREATE FUNCTION gaiasel_internal.astrometric_parameters(
    ra double precision, de double precision, parallax double precision, pmra double precision, pmdec double precision,
    rv double precision
) RETURNS double precision[]
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN array_replace(ARRAY[ra, de, parallax, pmra, pmdec, rv * parallax / gaiasel_internal.au_per_year()], NULL, 'NaN');

-- Takes the 5 errors and 10 correlations of gaia_source. The error of rv is independent of them.
CREATE FUNCTION gaiasel_internal.astrometric_errors(
    given double precision[], parallax double precision, rv double precision, rv_error double precision
) RETURNS double precision[]
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE SET search_path = pg_catalog AS $$
DECLARE
    c double precision[] := given[6:15];
    spread double precision := sqrt((parallax * rv_error) ^ 2 + (rv * given[3]) ^ 2 + (rv_error * given[3]) ^ 2);
    with_parallax double precision := CASE WHEN spread = 0 THEN 0 ELSE rv * given[3] / spread END;
BEGIN
    RETURN array_replace(given[1:5] || spread / gaiasel_internal.au_per_year()
        || c[1:4] || c[2] * with_parallax
        || c[5:7] || c[5] * with_parallax
        || c[8:9] || with_parallax
        || c[10] || c[8] * with_parallax
        || c[9] * with_parallax, NULL, 'NaN');
END $$;

-- The parallax only scales the result, so a unit one stands in for it, and a parallax of 0 does no harm.
CREATE FUNCTION gaiasel_internal.propagated_parameters(
    p double precision[], from_epoch double precision, to_epoch double precision
) RETURNS double precision[]
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog AS $$
DECLARE
    moved double precision[];
BEGIN
    p := gaiasel_internal.sized(p, 6, 'parameters');
    moved := gaiasel_internal.propagated_astrometry(
        p[1], p[2], 1, p[4], p[5], p[6] * gaiasel_internal.au_per_year(), from_epoch, to_epoch);
    RETURN CASE WHEN moved IS NOT NULL THEN moved[1:2] || moved[3] * p[3] || moved[4:6] END;
END $$;

-- The derivatives of the six parameters at one epoch by those at another, row by row, from The Hipparcos and Tycho
-- Catalogues (ESA 1997), volume 1, section 1.5.5. Directions are in axes with x under the first position.
CREATE FUNCTION gaiasel_internal.propagation_jacobian(
    old double precision[], new double precision[], t double precision
) RETURNS double precision[]
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog AS $$
DECLARE
    mas constant double precision := radians(1) / 3600000;
    pm double precision[] := ARRAY[gaiasel_internal.or_zero(old[4]) * mas, gaiasel_internal.or_zero(old[5]) * mas];
    pm2 double precision := pm[1] ^ 2 + pm[2] ^ 2;
    w double precision := 1 + gaiasel_internal.or_zero(old[6]) * mas * t;
    f double precision := 1 / sqrt(w ^ 2 + pm2 * t ^ 2);
    parallax double precision := gaiasel_internal.or_zero(new[3]) * mas;
    axis gaiasel_internal.xyz;
    east double precision;
    north double precision;
    outward double precision;
    across double precision;
    moved double precision;
    of_position double precision[];
    of_motion double precision[];
BEGIN
    FOREACH axis IN ARRAY ARRAY[
        gaiasel_internal.direction(new[1] - old[1] + 90, 0), gaiasel_internal.direction(new[1] - old[1], new[2] + 90)
    ] LOOP
        east := axis.y;
        north := gaiasel_internal.dot(axis, gaiasel_internal.direction(0, old[2] + 90));
        outward := gaiasel_internal.dot(axis, gaiasel_internal.direction(0, old[2]));
        across := east * pm[1] + north * pm[2];
        moved := (across * w - outward * pm2 * t) * f ^ 3;
        of_position := of_position || ARRAY[
            (east * w - outward * pm[1] * t) * f, (north * w - outward * pm[2] * t) * f, 0,
            east * t * f, north * t * f, -moved * t ^ 2];
        of_motion := of_motion || ARRAY[
            -(east * pm2 * t + outward * pm[1] * w) * f ^ 3, -(north * pm2 * t + outward * pm[2] * w) * f ^ 3, 0,
            (east * w - 2 * outward * pm[1] * t) * f ^ 3 - 3 * moved * pm[1] * (t * f) ^ 2,
            (north * w - 2 * outward * pm[2] * t) * f ^ 3 - 3 * moved * pm[2] * (t * f) ^ 2,
            (across * f - 3 * moved * w) * t * f ^ 2];
    END LOOP;
    RETURN of_position
        || ARRAY[0, 0, f, -parallax * pm[1] * (t * f) ^ 2, -parallax * pm[2] * (t * f) ^ 2, -parallax * w * t * f ^ 2]
        || of_motion
        || ARRAY[0, 0, 0, 2 * pm[1] * w * t * f ^ 4, 2 * pm[2] * w * t * f ^ 4, (w ^ 2 - pm2 * t ^ 2) * f ^ 4];
END $$;

-- NULL for a source without all of the first five errors, since 0 for them would promise an exact position. An unknown
-- error of the radial motion counts as 0, and stays unknown.
CREATE FUNCTION gaiasel_internal.propagated_covariance(
    p double precision[], e double precision[], from_epoch double precision, to_epoch double precision
) RETURNS double precision[]
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog AS $$
DECLARE
    jacobian double precision[] := gaiasel_internal.propagation_jacobian(
        p, gaiasel_internal.propagated_parameters(p, from_epoch, to_epoch), to_epoch - from_epoch);
    old double precision[] := array_fill(0, '{6, 6}');
    half double precision[] := old;
    new double precision[] := array_fill(0, '{36}');
    known integer := 6;
    place integer := 6;
BEGIN
    e := gaiasel_internal.sized(e, 21, 'errors');
    IF jacobian IS NULL OR 'NaN' = ANY (e[1:5] || e[7:10] || e[12:14] || e[16:17] || e[19]) THEN
        RETURN NULL;
    ELSIF 'NaN' = ANY (e) THEN
        known := 5;
    END IF;
    FOR i IN 1 .. known LOOP
        old[i][i] := e[i] ^ 2;
        FOR j IN i + 1 .. known LOOP
            old[i][j] := e[i] * e[j] * e[place + j - i];
            old[j][i] := old[i][j];
        END LOOP;
        place := place + 6 - i;
    END LOOP;
    FOR i IN 1 .. 6 LOOP
        FOR j IN 1 .. 6 LOOP
            FOR k IN 1 .. 6 LOOP
                half[i][j] := half[i][j] + jacobian[6 * i - 6 + k] * old[k][j];
            END LOOP;
        END LOOP;
        FOR j IN 1 .. 6 LOOP
            FOR k IN 1 .. 6 LOOP
                new[6 * i - 6 + j] := new[6 * i - 6 + j]
                    + CASE WHEN greatest(i, j) > known THEN 'NaN' ELSE half[i][k] * jacobian[6 * j - 6 + k] END;
            END LOOP;
        END LOOP;
    END LOOP;
    RETURN new;
END $$;

CREATE FUNCTION gaiasel_internal.errors_in(covariance double precision[]) RETURNS double precision[]
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog AS $$
DECLARE
    e double precision[];
BEGIN
    FOR i IN 1 .. 6 LOOP
        -- Correlations that no real errors can have give a negative variance.
        e := e || CASE WHEN covariance[7 * i - 6] < 0 THEN 'NaN' ELSE sqrt(covariance[7 * i - 6]) END;
    END LOOP;
    FOR i IN 1 .. 5 LOOP
        FOR j IN i + 1 .. 6 LOOP
            e := e || CASE WHEN e[i] * e[j] = 0 THEN 0 ELSE covariance[6 * i - 6 + j] / (e[i] * e[j]) END;
        END LOOP;
    END LOOP;
    RETURN e;
END $$;

-- A point, circle or polygon in the other of ICRS and Gaia's Galactic coordinates. Each frame sees the other's pole at
-- the same latitude, so one pair of formulae serves both directions.
CREATE FUNCTION gaiasel_internal.in_other_frame(shape double precision[], to_galactic boolean) RETURNS double precision[]
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog AS $$
DECLARE
    new_pole double precision := CASE WHEN to_galactic THEN 192.85948 ELSE 122.93192 END;
    old_pole double precision := CASE WHEN to_galactic THEN 122.93192 ELSE 192.85948 END;
    v gaiasel_internal.xyz;
BEGIN
    FOR i IN 1 .. cardinality(shape) - 1 BY 2 LOOP
        IF gaiasel_internal.sky_point(shape[i], shape[i + 1]) IS NULL THEN
            RETURN NULL;
        END IF;
        v := gaiasel_internal.direction(new_pole - shape[i], shape[i + 1]);
        shape[i:i + 1] := gaiasel_internal.point_towards((
            v.z * cosd(27.12825) - v.x * sind(27.12825), v.y, v.z * sind(27.12825) + v.x * cosd(27.12825)));
        shape[i] := gaiasel_internal.wrap_longitude(shape[i] + old_pole);
    END LOOP;
    RETURN shape;
END $$;
