-- The formula, for any model. A model that is a constant is folded into the plan. V2 says why the languages alternate.
SET LOCAL search_path = pg_catalog;

CREATE FUNCTION gaiasel_internal.x(model gaiasel.models, m10 double precision) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN model.ax * m10 + model.bx + (model.cx - model.ax) * greatest(m10 - model.m_break, 0);

CREATE FUNCTION gaiasel_internal.y(model gaiasel.models, m10 double precision) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN model.ay * m10 + model."by" + (model.cy - model.ay) * greatest(m10 - model.m_break, 0);

CREATE FUNCTION gaiasel_internal.z(model gaiasel.models, m10 double precision) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN model.az * m10 + model.bz + (model.cz - model.az) * greatest(m10 - model.m_break, 0);

CREATE FUNCTION gaiasel_internal.is_usable(model gaiasel.models, m10 double precision) RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
    WHEN m10 >= 10 AND m10 < 22.04 THEN gaiasel_internal.y(model, m10) > 0 AND gaiasel_internal.z(model, m10) > 0
    ELSE false
END;

-- For any arguments at all. PostgreSQL's exp and power raise an error when they overflow or underflow.
CREATE FUNCTION gaiasel_internal.careful_curve(model gaiasel.models, g double precision, m10 double precision)
RETURNS double precision
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog AS $$
DECLARE
    u double precision;
BEGIN
    IF NOT (gaiasel_internal.is_finite(g) AND gaiasel_internal.is_usable(model, m10)) THEN
        RETURN NULL;
    END IF;
    u := 2 * (gaiasel_internal.x(model, m10) - greatest(-1e100, least(1e100, g))) / gaiasel_internal.y(model, m10);
    RETURN 1 - exp(-least(700, gaiasel_internal.z(model, m10) * (greatest(u, 0) + ln(1 + exp(-least(700, abs(u)))))));
END $$;

-- Whether the bare formula stays within the range of doubles for 5 <= G <= 25 and 15 <= M10 <= 21.5.
CREATE FUNCTION gaiasel_internal.is_tame(model gaiasel.models) RETURNS boolean
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog AS $$
DECLARE
    m10 double precision;
BEGIN
    FOREACH m10 IN ARRAY ARRAY[15, model.m_break, 21.5] LOOP
        IF NOT (m10 BETWEEN 15 AND 21.5
                AND gaiasel_internal.x(model, m10) BETWEEN 8 AND 22.4
                AND gaiasel_internal.y(model, m10) >= 0.05
                AND gaiasel_internal.z(model, m10) BETWEEN 1e-9 AND 1) THEN
            RETURN false;
        END IF;
    END LOOP;
    RETURN true;
END $$;

CREATE FUNCTION gaiasel_internal.curve(model gaiasel.models, g double precision, m10 double precision)
RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN coalesce(
    CASE WHEN gaiasel_internal.is_tame(model) AND g BETWEEN 5 AND 25 THEN
        CASE
            WHEN m10 BETWEEN model.m_break AND 21.5 THEN 1 - power(
                1 + exp((model.cx * m10 + (model.bx + (model.ax - model.cx) * model.m_break) - g)
                    / (model.cy / 2 * m10 + (model."by" + (model.ay - model.cy) * model.m_break) / 2)),
                -model.cz * m10 - (model.bz + (model.az - model.cz) * model.m_break))
            WHEN m10 BETWEEN 15 AND model.m_break THEN 1 - power(
                1 + exp((model.ax * m10 + model.bx - g) / (model.ay / 2 * m10 + model."by" / 2)),
                -model.az * m10 - model.bz)
        END
    END,
    gaiasel_internal.careful_curve(model, g, nullif(m10, 'NaN')));

-- PostgreSQL has neither log1p nor expm1. atanh and sinh keep the digits that s near 0 would lose.
CREATE FUNCTION gaiasel_internal.inverse_curve(model gaiasel.models, s double precision, m10 double precision)
RETURNS double precision
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog AS $$
DECLARE
    t double precision;
    u double precision;
BEGIN
    IF NOT (s > 0 AND s < 1 AND gaiasel_internal.is_usable(model, m10)) THEN
        RETURN NULL;
    ELSIF s < 1e-100 THEN
        u := ln(s) - ln(gaiasel_internal.z(model, m10));
    ELSE
        t := CASE WHEN s < 0.5 THEN 2 * atanh(s / (2 - s)) ELSE -ln(1 - s) END / gaiasel_internal.z(model, m10);
        u := CASE WHEN t > 40 THEN t ELSE t / 2 + ln(2 * sinh(t / 2)) END;
    END IF;
    RETURN gaiasel_internal.x(model, m10) - gaiasel_internal.y(model, m10) / 2 * u;
END $$;

CREATE FUNCTION gaiasel_internal.is_calibrated(model gaiasel.models, m10 double precision) RETURNS boolean
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog AS $$
BEGIN
    RETURN m10 BETWEEN model.m10_min AND model.m10_max;
END $$;

CREATE FUNCTION gaiasel.completeness_from_m10(g double precision, m10 double precision) RETURNS double precision
LANGUAGE sql IMMUTABLE CALLED ON NULL INPUT PARALLEL SAFE
RETURN gaiasel_internal.curve(gaiasel_internal.cg23(), g, m10);
COMMENT ON FUNCTION gaiasel.completeness_from_m10 IS
    'The probability that a source of magnitude G is in Gaia DR3, where M10 has this value, in the paper''s model.';
