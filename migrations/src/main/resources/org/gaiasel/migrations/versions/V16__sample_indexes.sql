-- Subsamples get a frame, an estimate and a footprint, and an index in arrays from which they answer quickly.
-- V2 says why the languages alternate.
SET LOCAL search_path = pg_catalog;

ALTER TABLE gaiasel.samples
    ADD frame     text NOT NULL DEFAULT 'ICRS',
    ADD estimate  text NOT NULL DEFAULT 'beta',
    ADD min_count integer,
    ADD area      double precision, -- NULL for a sample that was counted before footprints were recorded
    ADD origin    text,
    ADD sha256    text;

WITH described (ordinal, name, type, datatype, arraysize, unit, ucd, description) AS (
    VALUES
    (12, 'frame', 'TEXT', 'char', '*', NULL, 'pos.frame', 'The frame of its cells: ICRS or Galactic'),
    (13, 'estimate', 'TEXT', 'char', '*', NULL, 'meta.code', 'How counts become a fraction: beta or hierarchical'),
    (14, 'min_count', 'INT', 'int', NULL, NULL, 'meta.number', 'The parent rows that the hierarchical estimate needs'),
    (15, 'area', 'DOUBLE', 'double', NULL, 'deg**2', 'phys.angArea', 'The area of its footprint, if that was recorded'),
    (16, 'origin', 'UNICODE_TEXT', 'unicodeChar', '*', NULL, 'meta.ref', 'The file or the archive that its counts came from'),
    (17, 'sha256', 'TEXT', 'char', '*', NULL, 'meta.checksum', 'The SHA-256 of that file')
)
INSERT INTO gaiasel_internal.published_columns
    (table_id, ordinal, name, stored_name, type, datatype, arraysize, unit, ucd, description)
SELECT t.id, d.ordinal, d.name, d.name, d.type, d.datatype, d.arraysize, d.unit, d.ucd, d.description
FROM described AS d, gaiasel_internal.published_tables AS t
WHERE (t.schema_name, t.table_name) = ('gaiasel', 'samples');

-- A row is named by the hash of its content and never changes, so connections may keep it. SampleIndex, in
-- org.gaiasel.udf.internal.samples, explains the last six arrays. Those from parents on leave out place 0, which so
-- reads as NULL. All six are NULL for a sample that is too large for them.
CREATE TABLE gaiasel_internal.sample_indexes (
    version         text PRIMARY KEY,
    is_galactic     boolean NOT NULL,
    is_hierarchical boolean NOT NULL,
    g_edges         double precision[] NOT NULL,
    colour_edges    double precision[],
    cone            double precision[], -- ra, dec and radius
    footprint       bigint[],           -- where ranges of order-12 cells begin and end; NULL for the whole sky
    steps           bigint[],
    nodes           bigint[],
    parents         bigint[],
    g_spans         bigint[],
    colour_spans    bigint[],
    pairs           bigint[],
    retired_at      timestamptz
);
-- Every connection reads them, and should not have to decompress them.
ALTER TABLE gaiasel_internal.sample_indexes
    ALTER colour_spans SET STORAGE EXTERNAL, ALTER pairs SET STORAGE EXTERNAL;

-- A sample of an earlier release has no row here.
CREATE TABLE gaiasel_internal.sample_versions (
    sample     text PRIMARY KEY REFERENCES gaiasel.samples ON DELETE CASCADE,
    version    text NOT NULL REFERENCES gaiasel_internal.sample_indexes,
    written_by xid8 NOT NULL,
    written_at timestamptz NOT NULL
);

-- Whoever may call the functions may read these; the schema's privileges decide who that is.
GRANT SELECT ON gaiasel_internal.sample_indexes, gaiasel_internal.sample_versions TO PUBLIC;

-- Parts of a lookup --------------------------------------------------------------------------------------------------

-- IMMUTABLE, so that the function of a version reads each array once a connection.
CREATE FUNCTION gaiasel_internal.sample_array(wanted_version text, wanted text) RETURNS bigint[]
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog AS $$
DECLARE
    numbers bigint[];
BEGIN
    EXECUTE format('SELECT %I FROM gaiasel_internal.sample_indexes WHERE version = $1', wanted)
    INTO STRICT numbers USING wanted_version;
    RETURN numbers;
END $$;

-- Bins count from 1 here, as width_bucket gives them.
CREATE FUNCTION gaiasel_internal.span_place(span bigint, bin integer) RETURNS integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN bin - ((span >> 10) & 1023) BETWEEN 1 AND (span & 1023)
    THEN (span >> 20) + bin - 1 - ((span >> 10) & 1023)
END::integer;

CREATE FUNCTION gaiasel_internal.is_counted(pair bigint) RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN pair <> 0;

CREATE FUNCTION gaiasel_internal.counts_value(n double precision, k double precision, is_ratio boolean, wants_error boolean)
RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
    WHEN wants_error THEN sqrt((k + 1) * (n - k + 1) / (n + 3)) / (n + 2)
    WHEN is_ratio THEN k / n
    ELSE (k + 1) / (n + 2)
END;

-- Node 1 of a hierarchical sample is the whole sky.
CREATE FUNCTION gaiasel_internal.pair_value(pair bigint, is_hierarchical boolean, node bigint, wants_error boolean)
RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN gaiasel_internal.counts_value(
    (pair >> 32) & 4294967295, pair & 4294967295, is_hierarchical AND node <> 1, wants_error);

-- A source_id has no ra, and is tested by its cell.
CREATE FUNCTION gaiasel_internal.in_footprint(
    cell bigint, ra double precision, de double precision, footprint bigint[], cone double precision[]
) RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
    WHEN cone IS NOT NULL AND ra IS NOT NULL THEN
        gaiasel_internal.separation(cone[1], cone[2], gaiasel_internal.wrap_longitude(ra), CASE WHEN cell >= 0 THEN de END)
            <= cone[3]
    ELSE coalesce(width_bucket(cell, footprint) % 2 = 1, true)
END;

CREATE FUNCTION gaiasel_internal.galactic_l(ra double precision, de double precision) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN 122.93192 + degrees(atan2(
    cos(radians(de)) * sin(radians(192.85948 - ra)),
    sin(radians(de)) * cos(radians(27.12825)) - cos(radians(de)) * sin(radians(27.12825)) * cos(radians(192.85948 - ra))));

CREATE FUNCTION gaiasel_internal.galactic_b(ra double precision, de double precision) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN degrees(asin(greatest(-1, least(1,
    sin(radians(de)) * sin(radians(27.12825)) + cos(radians(de)) * cos(radians(27.12825)) * cos(radians(192.85948 - ra))))));

CREATE FUNCTION gaiasel_internal.is_plain_position(ra double precision, de double precision) RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN gaiasel_internal.is_plain_longitude(ra) AND abs(de) BETWEEN 1e-100 AND 90;

-- A G outside the bins needs no cell, unless the position may be an error.
CREATE FUNCTION gaiasel_internal.needs_cell(ra double precision, de double precision, g_bin integer, bins integer)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN g_bin BETWEEN 1 AND bins OR NOT gaiasel_internal.is_plain_position(ra, de);

-- The Galactic cell, at order 12, of an ICRS position.
CREATE FUNCTION gaiasel_internal.galactic_cell_of(ra double precision, de double precision) RETURNS bigint
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
DECLARE
    l double precision;
BEGIN
    IF NOT gaiasel_internal.is_plain_position(ra, de) THEN
        IF gaiasel_internal.careful_cell(12, ra, de) IS NULL THEN
            RETURN NULL;
        END IF;
        ra := gaiasel_internal.wrap_longitude(ra);
        de := gaiasel_internal.flush_tiny(de);
    END IF;
    l := gaiasel_internal.galactic_l(ra, de);
    l := gaiasel_internal.wrap_longitude(l);
    de := gaiasel_internal.galactic_b(ra, de);
    RETURN gaiasel.healpix_index(12, l, de);
END $$;

-- Whether the calling statement sees what a transaction wrote. A restored dump has the ids of another server, so age counts too.
CREATE FUNCTION gaiasel_internal.is_seen(written_by xid8, long_after timestamptz) RETURNS boolean
LANGUAGE sql STABLE PARALLEL SAFE
RETURN now() > long_after OR pg_visible_in_snapshot(written_by, pg_current_snapshot());

-- For whatever the quick routes leave: errors, samples with no arrays, and a snapshot from before a sample was replaced.
-- STABLE, so that it reads the tables as the calling statement does.
CREATE FUNCTION gaiasel_internal.careful_sample(
    sample_name text, by_id boolean, cell bigint, ra double precision, de double precision, g double precision,
    has_colour boolean, star_colour double precision, wants_error boolean
) RETURNS double precision
LANGUAGE plpgsql STABLE PARALLEL SAFE COST 100
SET search_path = pg_catalog SET plan_cache_mode = force_generic_plan AS $$
DECLARE
    s record;
    answer double precision;
BEGIN
    IF NOT by_id THEN
        cell := gaiasel.healpix_index(12, ra, de);
    END IF;
    SELECT colour, frame, version, i.steps IS NOT NULL AS has_arrays, CASE
        WHEN i.steps IS NULL AND gaiasel_internal.in_footprint(cell, ra, de, i.footprint, i.cone) THEN (
            SELECT gaiasel_internal.counts_value(b.n, b.k, false, wants_error) FROM gaiasel.sample_bins AS b
            WHERE b.hpx = cell >> (2 * (12 - d.hpx_order))
              AND b.g_min = d.g_edges[width_bucket(g, d.g_edges)]
              AND b.sample = d.name
              AND coalesce(b.colour_min, 0)
                  = CASE WHEN has_colour THEN d.colour_edges[width_bucket(star_colour, d.colour_edges)] ELSE 0 END)
        END AS from_bins
    INTO s
    FROM gaiasel.samples AS d
    LEFT JOIN gaiasel_internal.sample_versions ON sample = d.name
    LEFT JOIN gaiasel_internal.sample_indexes AS i USING (version)
    WHERE d.name = sample_name;

    IF sample_name IS NULL THEN
        RETURN NULL;
    ELSIF NOT FOUND THEN
        RAISE undefined_object USING MESSAGE = format('there is no sample named %s; %s', sample_name, coalesce(
            (SELECT 'the samples are: ' || string_agg(name, ', ' ORDER BY name COLLATE "C") FROM gaiasel.samples),
            'define one with: gaiasel sample define'));
    ELSIF by_id AND s.frame = 'Galactic' THEN
        RAISE invalid_parameter_value USING MESSAGE = format(
            'the sample %s is in Galactic cells, which a source_id does not give; use ra and dec', sample_name);
    ELSIF s.colour IS NOT NULL AND NOT has_colour THEN
        RAISE invalid_parameter_value
            USING MESSAGE = format('the sample %s is counted by colour; give %s after G', sample_name, s.colour);
    ELSIF s.colour IS NULL AND has_colour THEN
        RAISE invalid_parameter_value
            USING MESSAGE = format('the sample %s is not counted by colour; leave that argument out', sample_name);
    ELSIF NOT s.has_arrays THEN
        RETURN s.from_bins;
    END IF;
    EXECUTE format('SELECT gaiasel_internal.%I($1, $2, $3, $4, $5, $6)', 'sample_' || s.version)
    INTO answer USING CASE WHEN by_id THEN cell END, ra, de, g, star_colour, wants_error;
    RETURN answer;
END $$;

-- Uniform numbers, as org.gaiasel.udf.Uniform has them ------------------------------------------------------------------

-- The low 64 bits of z * (high * 2^32 + low), where both halves are signed. PostgreSQL's own product refuses to overflow.
CREATE FUNCTION gaiasel_internal.wrapping_product(z bigint, high integer, low integer) RETURNS bigint
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN (((((z & 4294967295) * high) & 4294967295) + (((z >> 32) * low) & 4294967295) + (((z & 4294967295) * low) >> 32)) << 32)
    | (((z & 4294967295) * low) & 4294967295);

CREATE FUNCTION gaiasel_internal.xor_shifted(z bigint, bits integer) RETURNS bigint
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN z # ((z >> bits) & ((1::bigint << (64 - bits)) - 1));

CREATE FUNCTION gaiasel_internal.mixed(z bigint) RETURNS bigint
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
BEGIN
    z := gaiasel_internal.xor_shifted(z, 30);
    z := gaiasel_internal.wrapping_product(z, -1084733587, 484763065);
    z := gaiasel_internal.xor_shifted(z, 27);
    z := gaiasel_internal.wrapping_product(z, -1798288965, 321982955);
    RETURN gaiasel_internal.xor_shifted(z, 31);
END $$;

CREATE FUNCTION gaiasel_internal.uniform(key bigint, seed bigint) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN ((gaiasel_internal.mixed(gaiasel_internal.mixed(key) # gaiasel_internal.mixed(seed # -7046029254386353131)) >> 11)
    & 9007199254740991)::double precision / 9007199254740992;
