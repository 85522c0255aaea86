-- The SQL tier: one call for each function, which keeps the map out of the caller's plan. They hold no operator, so they
-- need not fix search_path. They are not STRICT, so that an impossible position is an error even beside a NULL.

CREATE OR REPLACE FUNCTION gaiasel_internal.sql_m10_${version}(ra double precision, "dec" double precision)
RETURNS double precision
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE COST 5 AS $$
BEGIN
    RETURN gaiasel_internal.m10_of_position_${version}(ra, "dec");
END $$;

CREATE OR REPLACE FUNCTION gaiasel_internal.sql_m10_by_id_${version}(source_id bigint) RETURNS double precision
LANGUAGE plpgsql STABLE PARALLEL SAFE COST 5 AS $$
BEGIN
    RETURN gaiasel_internal.m10_of_id_${version}(source_id);
END $$;

CREATE OR REPLACE FUNCTION gaiasel_internal.sql_completeness_${version}(
    ra double precision, "dec" double precision, g double precision
) RETURNS double precision
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE COST 5 AS $$
DECLARE
    m10 double precision := gaiasel_internal.m10_of_position_${version}(ra, "dec");
BEGIN
    RETURN gaiasel_internal.curve(gaiasel_internal.model_${version}(), g, m10);
END $$;

CREATE OR REPLACE FUNCTION gaiasel_internal.sql_completeness_by_id_${version}(source_id bigint, g double precision)
RETURNS double precision
LANGUAGE plpgsql STABLE PARALLEL SAFE COST 5 AS $$
DECLARE
    m10 double precision := gaiasel_internal.m10_of_id_${version}(source_id);
BEGIN
    RETURN gaiasel_internal.curve(gaiasel_internal.model_${version}(), g, m10);
END $$;

CREATE OR REPLACE FUNCTION gaiasel_internal.sql_completeness_galactic_${version}(
    l double precision, b double precision, g double precision
) RETURNS double precision
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE COST 5 AS $$
DECLARE
    ra double precision;
    "dec" double precision;
    m10 double precision;
BEGIN
    IF gaiasel_internal.is_plain_position(l, b) THEN
        ra := gaiasel_internal.icrs_ra(l, b);
        ra := gaiasel_internal.wrap_longitude(ra);
        "dec" := gaiasel_internal.icrs_dec(l, b);
        m10 := gaiasel_internal.m10_of_position_${version}(ra, "dec");
    ELSE
        m10 := gaiasel_internal.m10_of_cell_${version}(gaiasel_internal.galactic_cell(l, b));
    END IF;
    RETURN gaiasel_internal.curve(gaiasel_internal.model_${version}(), g, m10);
END $$;

CREATE OR REPLACE FUNCTION gaiasel_internal.sql_limiting_magnitude_${version}(
    ra double precision, "dec" double precision, s double precision
) RETURNS double precision
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE COST 5 AS $$
DECLARE
    m10 double precision := gaiasel_internal.m10_of_position_${version}(ra, "dec");
    z double precision := gaiasel_internal.z(gaiasel_internal.model_${version}(), m10);
BEGIN
    RETURN coalesce(
        gaiasel_internal.plain_inverse(gaiasel_internal.model_${version}(), s, m10, z),
        gaiasel_internal.inverse_curve(gaiasel_internal.model_${version}(), s, m10));
END $$;

CREATE OR REPLACE FUNCTION gaiasel_internal.sql_mean_completeness_${version}(
    ra double precision, "dec" double precision, g_min double precision, g_max double precision
) RETURNS double precision
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE COST 5 AS $$
DECLARE
    m10 double precision := gaiasel_internal.m10_of_position_${version}(ra, "dec");
BEGIN
    RETURN gaiasel_internal.mean_curve(gaiasel_internal.model_${version}(), g_min, g_max, m10);
END $$;

-- A map without errors has no such array.
CREATE OR REPLACE FUNCTION gaiasel_internal.sql_completeness_error_${version}(
    ra double precision, "dec" double precision, g double precision
) RETURNS double precision
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE COST 5 AS $$
DECLARE
    draft integer := gaiasel_internal.any_draft_cell(ra, "dec");
    cell integer := gaiasel_internal.finished_cell(draft);
    m10 double precision := gaiasel_internal.m10_of_cell_${version}(cell);
    m10_error double precision := (gaiasel_internal.read_${version}('errors'))[gaiasel_internal.place_${version}(cell)];
BEGIN
    m10_error := gaiasel_internal.known(m10_error);
    RETURN gaiasel_internal.curve_error(gaiasel_internal.model_${version}(), g, m10, m10_error);
END $$;

CREATE OR REPLACE FUNCTION gaiasel_internal.sql_region_completeness_${version}(
    ra double precision, "dec" double precision, radius double precision, g double precision
) RETURNS double precision
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE COST 10 AS $$
BEGIN
    RETURN gaiasel_internal.cone_mean_${version}(gaiasel_internal.cone(ra, "dec", radius), g);
END $$;
