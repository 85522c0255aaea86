-- The functions that the first release generated for the maps of maps.sql, from pg_dump.

CREATE FUNCTION gaiasel_internal.cell_m10_30aa8c85bda9ce6c(cell integer) RETURNS float8
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
BEGIN
    RETURN gaiasel_internal.block_m10(
        gaiasel_internal.read_30aa8c85bda9ce6c('offsets')::integer[], gaiasel_internal.read_30aa8c85bda9ce6c('m10s'), cell);
END $$;

CREATE FUNCTION gaiasel_internal.curve_30aa8c85bda9ce6c(g float8, m10 float8) RETURNS float8
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
BEGIN
    RETURN gaiasel_internal.curve(gaiasel_internal.model_30aa8c85bda9ce6c(), g, m10);
END $$;

CREATE FUNCTION gaiasel_internal.recall_30aa8c85bda9ce6c(wanted text) RETURNS float8[]
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    SET search_path TO 'pg_catalog'
    AS $$
BEGIN
    CASE wanted
        WHEN 'plane' THEN RETURN gaiasel_internal.read_30aa8c85bda9ce6c('plane');
        WHEN 'x' THEN RETURN gaiasel_internal.read_30aa8c85bda9ce6c('x');
        WHEN 'two_over_y' THEN RETURN gaiasel_internal.read_30aa8c85bda9ce6c('two_over_y');
        WHEN 'minus_z' THEN RETURN gaiasel_internal.read_30aa8c85bda9ce6c('minus_z');
    END CASE;
END $$;

CREATE FUNCTION gaiasel_internal.m10_30aa8c85bda9ce6c(ra float8, "dec" float8) RETURNS float8
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN NULLIF(COALESCE((gaiasel_internal.recall_30aa8c85bda9ce6c('plane'))[gaiasel_internal.plane_index(ra, "dec")],
        gaiasel_internal.cell_m10_30aa8c85bda9ce6c((gaiasel_internal.careful_cell(12, ra, "dec"))::integer)), 'NaN'::float8);

CREATE FUNCTION gaiasel_internal.completeness_30aa8c85bda9ce6c(ra float8, "dec" float8, g float8) RETURNS float8
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN gaiasel_internal.curve_30aa8c85bda9ce6c(g, gaiasel_internal.m10_30aa8c85bda9ce6c(ra, "dec"));

CREATE FUNCTION gaiasel.completeness(ra float8, "dec" float8, g float8) RETURNS float8
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN gaiasel_internal.completeness_30aa8c85bda9ce6c(ra, "dec", g);

CREATE FUNCTION gaiasel_internal.cell_m10_b1956bfc5bfa8364(cell integer) RETURNS float8
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
BEGIN
    RETURN gaiasel_internal.block_m10(
        gaiasel_internal.read_b1956bfc5bfa8364('offsets')::integer[], gaiasel_internal.read_b1956bfc5bfa8364('m10s'), cell);
END $$;

CREATE FUNCTION gaiasel_internal.curve_b1956bfc5bfa8364(g float8, m10 float8) RETURNS float8
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
BEGIN
    RETURN gaiasel_internal.curve(gaiasel_internal.model_b1956bfc5bfa8364(), g, m10);
END $$;

CREATE FUNCTION gaiasel_internal.m10_b1956bfc5bfa8364(ra float8, "dec" float8) RETURNS float8
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN gaiasel_internal.cell_m10_b1956bfc5bfa8364((gaiasel.healpix_index(12, ra, "dec"))::integer);

CREATE FUNCTION gaiasel_internal.completeness_b1956bfc5bfa8364(ra float8, "dec" float8, g float8) RETURNS float8
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN gaiasel_internal.curve_b1956bfc5bfa8364(g, gaiasel_internal.m10_b1956bfc5bfa8364(ra, "dec"));

CREATE FUNCTION gaiasel.completeness(ra float8, "dec" float8, g float8, map text) RETURNS float8
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN CASE map
        WHEN 'coarse' THEN gaiasel_internal.completeness_30aa8c85bda9ce6c(ra, "dec", g)
        WHEN 'fine' THEN gaiasel_internal.completeness_b1956bfc5bfa8364(ra, "dec", g)
        ELSE gaiasel_internal.refuse('42704', (('there is no map named ' || map) || '; the maps are: coarse, fine')) END;

CREATE FUNCTION gaiasel_internal.m10_by_id_30aa8c85bda9ce6c(source_id bigint) RETURNS float8
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN gaiasel_internal.cell_m10_30aa8c85bda9ce6c(gaiasel_internal.source_cell(source_id));

CREATE FUNCTION gaiasel_internal.completeness_by_id_30aa8c85bda9ce6c(source_id bigint, g float8) RETURNS float8
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN COALESCE(CASE WHEN ((g >= 5::float8) AND (g <= 25::float8)) THEN NULLIF((1::float8 - power((1::float8 +
        exp((((gaiasel_internal.recall_30aa8c85bda9ce6c('x'))[(source_id >> 45)] - g) *
        (gaiasel_internal.recall_30aa8c85bda9ce6c('two_over_y'))[(source_id >> 45)]))),
        (gaiasel_internal.recall_30aa8c85bda9ce6c('minus_z'))[(source_id >> 45)])), 'NaN'::float8) ELSE NULL::float8 END,
        gaiasel_internal.curve_30aa8c85bda9ce6c(g, gaiasel_internal.m10_by_id_30aa8c85bda9ce6c(source_id)));

CREATE FUNCTION gaiasel.completeness_by_id(source_id bigint, g float8) RETURNS float8
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN gaiasel_internal.completeness_by_id_30aa8c85bda9ce6c(source_id, g);

CREATE FUNCTION gaiasel_internal.m10_by_id_b1956bfc5bfa8364(source_id bigint) RETURNS float8
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN gaiasel_internal.cell_m10_b1956bfc5bfa8364(gaiasel_internal.source_cell(source_id));

CREATE FUNCTION gaiasel_internal.completeness_by_id_b1956bfc5bfa8364(source_id bigint, g float8) RETURNS float8
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN gaiasel_internal.curve_b1956bfc5bfa8364(g, gaiasel_internal.m10_by_id_b1956bfc5bfa8364(source_id));

CREATE FUNCTION gaiasel.completeness_by_id(source_id bigint, g float8, map text) RETURNS float8
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN CASE map
        WHEN 'coarse' THEN gaiasel_internal.completeness_by_id_30aa8c85bda9ce6c(source_id, g)
        WHEN 'fine' THEN gaiasel_internal.completeness_by_id_b1956bfc5bfa8364(source_id, g)
        ELSE gaiasel_internal.refuse('42704', (('there is no map named ' || map) || '; the maps are: coarse, fine')) END;

CREATE FUNCTION gaiasel.completeness_from_m10(g float8, m10 float8, map text) RETURNS float8
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN CASE map
        WHEN 'coarse' THEN gaiasel_internal.curve_30aa8c85bda9ce6c(g, m10)
        WHEN 'fine' THEN gaiasel_internal.curve_b1956bfc5bfa8364(g, m10)
        ELSE gaiasel_internal.refuse('42704', (('there is no map named ' || map) || '; the maps are: coarse, fine')) END;

CREATE FUNCTION gaiasel_internal.completeness_galactic_30aa8c85bda9ce6c(l float8, b float8, g float8) RETURNS float8
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN gaiasel_internal.curve_30aa8c85bda9ce6c(g, gaiasel_internal.cell_m10_30aa8c85bda9ce6c(gaiasel_internal.galactic_cell(l, b)));

CREATE FUNCTION gaiasel.completeness_galactic(l float8, b float8, g float8) RETURNS float8
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN gaiasel_internal.completeness_galactic_30aa8c85bda9ce6c(l, b, g);

CREATE FUNCTION gaiasel_internal.completeness_galactic_b1956bfc5bfa8364(l float8, b float8, g float8) RETURNS float8
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN gaiasel_internal.curve_b1956bfc5bfa8364(g, gaiasel_internal.cell_m10_b1956bfc5bfa8364(gaiasel_internal.galactic_cell(l, b)));

CREATE FUNCTION gaiasel.completeness_galactic(l float8, b float8, g float8, map text) RETURNS float8
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN CASE map
        WHEN 'coarse' THEN gaiasel_internal.completeness_galactic_30aa8c85bda9ce6c(l, b, g)
        WHEN 'fine' THEN gaiasel_internal.completeness_galactic_b1956bfc5bfa8364(l, b, g)
        ELSE gaiasel_internal.refuse('42704', (('there is no map named ' || map) || '; the maps are: coarse, fine')) END;

CREATE FUNCTION gaiasel_internal.model_30aa8c85bda9ce6c() RETURNS gaiasel.models
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN ROW('cg23', 0.9848761394197864, 0.6473155510230146, 0.6929084598209412, -0.003935382139847386, 0.2230529402297744,
        -0.09331877468160235, 0.006144107896473064, 0.03681705933744438, 0.35140564525722895, 20.519369625540833, 0.0206, 19.11,
        21.23, 10)::gaiasel.models;

CREATE FUNCTION gaiasel.is_calibrated(ra float8, "dec" float8) RETURNS boolean
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN gaiasel_internal.is_calibrated(gaiasel_internal.model_30aa8c85bda9ce6c(), gaiasel_internal.m10_30aa8c85bda9ce6c(ra, "dec"));

CREATE FUNCTION gaiasel_internal.model_b1956bfc5bfa8364() RETURNS gaiasel.models
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN ROW('cg23', 0.9848761394197864, 0.6473155510230146, 0.6929084598209412, -0.003935382139847386, 0.2230529402297744,
        -0.09331877468160235, 0.006144107896473064, 0.03681705933744438, 0.35140564525722895, 20.519369625540833, 0.0206, 19.11,
        21.23, 10)::gaiasel.models;

CREATE FUNCTION gaiasel.is_calibrated(ra float8, "dec" float8, map text) RETURNS boolean
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN CASE map
        WHEN 'coarse' THEN gaiasel_internal.is_calibrated(gaiasel_internal.model_30aa8c85bda9ce6c(),
        gaiasel_internal.m10_30aa8c85bda9ce6c(ra, "dec"))
        WHEN 'fine' THEN gaiasel_internal.is_calibrated(gaiasel_internal.model_b1956bfc5bfa8364(),
        gaiasel_internal.m10_b1956bfc5bfa8364(ra, "dec"))
        ELSE (gaiasel_internal.refuse('42704', (('there is no map named ' || map) || '; the maps are: coarse, fine')) > 0::float8) END;

CREATE FUNCTION gaiasel.limiting_magnitude(ra float8, "dec" float8, s float8) RETURNS float8
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN gaiasel_internal.inverse_curve(gaiasel_internal.model_30aa8c85bda9ce6c(), s, gaiasel_internal.m10_30aa8c85bda9ce6c(ra, "dec"));

CREATE FUNCTION gaiasel.limiting_magnitude(ra float8, "dec" float8, s float8, map text) RETURNS float8
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN CASE map
        WHEN 'coarse' THEN gaiasel_internal.inverse_curve(gaiasel_internal.model_30aa8c85bda9ce6c(), s,
        gaiasel_internal.m10_30aa8c85bda9ce6c(ra, "dec"))
        WHEN 'fine' THEN gaiasel_internal.inverse_curve(gaiasel_internal.model_b1956bfc5bfa8364(), s,
        gaiasel_internal.m10_b1956bfc5bfa8364(ra, "dec"))
        ELSE gaiasel_internal.refuse('42704', (('there is no map named ' || map) || '; the maps are: coarse, fine')) END;

CREATE FUNCTION gaiasel.m10(ra float8, "dec" float8) RETURNS float8
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN gaiasel_internal.m10_30aa8c85bda9ce6c(ra, "dec");

CREATE FUNCTION gaiasel.m10(ra float8, "dec" float8, map text) RETURNS float8
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN CASE map
        WHEN 'coarse' THEN gaiasel_internal.m10_30aa8c85bda9ce6c(ra, "dec")
        WHEN 'fine' THEN gaiasel_internal.m10_b1956bfc5bfa8364(ra, "dec")
        ELSE gaiasel_internal.refuse('42704', (('there is no map named ' || map) || '; the maps are: coarse, fine')) END;

CREATE FUNCTION gaiasel.m10_by_id(source_id bigint) RETURNS float8
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN gaiasel_internal.m10_by_id_30aa8c85bda9ce6c(source_id);

CREATE FUNCTION gaiasel.m10_by_id(source_id bigint, map text) RETURNS float8
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN CASE map
        WHEN 'coarse' THEN gaiasel_internal.m10_by_id_30aa8c85bda9ce6c(source_id)
        WHEN 'fine' THEN gaiasel_internal.m10_by_id_b1956bfc5bfa8364(source_id)
        ELSE gaiasel_internal.refuse('42704', (('there is no map named ' || map) || '; the maps are: coarse, fine')) END;

CREATE FUNCTION gaiasel_internal.cell_m10_19324b8ccadaaeea(cell integer) RETURNS float8
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
BEGIN
    RETURN gaiasel_internal.block_m10(
        gaiasel_internal.read_19324b8ccadaaeea('offsets')::integer[], gaiasel_internal.read_19324b8ccadaaeea('m10s'), cell);
END $$;

CREATE FUNCTION gaiasel_internal.curve_19324b8ccadaaeea(g float8, m10 float8) RETURNS float8
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
BEGIN
    RETURN gaiasel_internal.curve(gaiasel_internal.model_19324b8ccadaaeea(), g, m10);
END $$;

CREATE FUNCTION gaiasel_internal.m10_19324b8ccadaaeea(ra float8, "dec" float8) RETURNS float8
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN gaiasel_internal.cell_m10_19324b8ccadaaeea((gaiasel.healpix_index(12, ra, "dec"))::integer);

CREATE FUNCTION gaiasel_internal.completeness_19324b8ccadaaeea(ra float8, "dec" float8, g float8) RETURNS float8
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN gaiasel_internal.curve_19324b8ccadaaeea(g, gaiasel_internal.m10_19324b8ccadaaeea(ra, "dec"));

CREATE FUNCTION gaiasel_internal.m10_by_id_19324b8ccadaaeea(source_id bigint) RETURNS float8
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN gaiasel_internal.cell_m10_19324b8ccadaaeea(gaiasel_internal.source_cell(source_id));

CREATE FUNCTION gaiasel_internal.completeness_by_id_19324b8ccadaaeea(source_id bigint, g float8) RETURNS float8
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN gaiasel_internal.curve_19324b8ccadaaeea(g, gaiasel_internal.m10_by_id_19324b8ccadaaeea(source_id));

CREATE FUNCTION gaiasel_internal.completeness_galactic_19324b8ccadaaeea(l float8, b float8, g float8) RETURNS float8
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN gaiasel_internal.curve_19324b8ccadaaeea(g, gaiasel_internal.cell_m10_19324b8ccadaaeea(gaiasel_internal.galactic_cell(l, b)));

CREATE FUNCTION gaiasel_internal.model_19324b8ccadaaeea() RETURNS gaiasel.models
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN ROW('cg23', 0.9848761394197864, 0.6473155510230146, 0.6929084598209412, -0.003935382139847386, 0.2230529402297744,
        -0.09331877468160235, 0.006144107896473064, 0.03681705933744438, 0.35140564525722895, 20.519369625540833, 0.0206, 19.11,
        21.23, 10)::gaiasel.models;

CREATE FUNCTION gaiasel_internal.read_19324b8ccadaaeea(wanted text) RETURNS float8[]
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN (SELECT arrays_19324b8ccadaaeea.numbers FROM gaiasel_internal.arrays_19324b8ccadaaeea WHERE
        (arrays_19324b8ccadaaeea.name = read_19324b8ccadaaeea.wanted));

CREATE FUNCTION gaiasel_internal.read_30aa8c85bda9ce6c(wanted text) RETURNS float8[]
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN (SELECT arrays_30aa8c85bda9ce6c.numbers FROM gaiasel_internal.arrays_30aa8c85bda9ce6c WHERE
        (arrays_30aa8c85bda9ce6c.name = read_30aa8c85bda9ce6c.wanted));

CREATE FUNCTION gaiasel_internal.read_b1956bfc5bfa8364(wanted text) RETURNS float8[]
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN (SELECT arrays_b1956bfc5bfa8364.numbers FROM gaiasel_internal.arrays_b1956bfc5bfa8364 WHERE
        (arrays_b1956bfc5bfa8364.name = read_b1956bfc5bfa8364.wanted));

-- An operator's own view, which an upgrade must not drop.
CREATE VIEW gaiadr3.depth AS SELECT gaiasel.m10(ra, "dec", 'coarse') FROM gaiadr3.gaia_source;
