-- Subsamples: how many of a table's rows a condition selects, by cell, G and perhaps colour.
SET LOCAL search_path = pg_catalog;

CREATE TABLE gaiasel.samples (
    name         text PRIMARY KEY,
    parent_table text NOT NULL,
    condition    text NOT NULL,
    hpx_order    integer NOT NULL,
    g_edges      double precision[] NOT NULL,
    colour       text,
    colour_edges double precision[],
    n            bigint NOT NULL,
    k            bigint NOT NULL,
    is_simulated boolean NOT NULL,
    defined_at   timestamp NOT NULL,
    CHECK ((colour IS NULL) = (colour_edges IS NULL))
);
COMMENT ON TABLE gaiasel.samples IS 'The subsamples that sample_completeness can read. Times are UTC.';

-- No foreign key, for the reason that m10_cells has none.
CREATE TABLE gaiasel.sample_bins (
    sample     text NOT NULL,
    hpx_order  integer NOT NULL,
    hpx        bigint NOT NULL,
    g_min      double precision NOT NULL,
    g_max      double precision NOT NULL,
    colour_min double precision,
    colour_max double precision,
    n          bigint NOT NULL,
    k          bigint NOT NULL,
    estimate   double precision NOT NULL,
    p16        double precision NOT NULL,
    p84        double precision NOT NULL
);
CREATE INDEX sample_bins_by_place ON gaiasel.sample_bins (hpx, g_min, sample, coalesce(colour_min, 0));
COMMENT ON TABLE gaiasel.sample_bins IS
    'The parent (n) and selected (k) rows of every subsample, in each bin that has a parent row.';

-- STABLE, so that it reads the tables as the calling statement does, even while the sample is being replaced.
CREATE FUNCTION gaiasel_internal.sample_share(
    sample_name text, cell bigint, g double precision, has_colour boolean, star_colour double precision
) RETURNS double precision
LANGUAGE plpgsql STABLE PARALLEL SAFE COST 2000
SET search_path = pg_catalog SET plan_cache_mode = force_generic_plan AS $$
DECLARE
    needs_colour boolean;
    share double precision;
BEGIN
    SELECT s.colour IS NOT NULL, (
        SELECT b.estimate FROM gaiasel.sample_bins AS b
        WHERE b.hpx = cell >> (2 * (12 - s.hpx_order))
          AND b.g_min = s.g_edges[width_bucket(g, s.g_edges)]
          AND b.sample = s.name
          AND coalesce(b.colour_min, 0)
              = CASE WHEN has_colour THEN s.colour_edges[width_bucket(star_colour, s.colour_edges)] ELSE 0 END)
    INTO needs_colour, share
    FROM gaiasel.samples AS s WHERE s.name = sample_name;

    IF needs_colour = has_colour OR sample_name IS NULL THEN
        RETURN share;
    ELSIF needs_colour IS NULL THEN
        RAISE undefined_object USING MESSAGE = format('there is no sample named %s; %s', sample_name, coalesce(
            (SELECT 'the samples are: ' || string_agg(name, ', ' ORDER BY name COLLATE "C") FROM gaiasel.samples),
            'define one with: gaiasel sample define'));
    END IF;
    RAISE invalid_parameter_value USING MESSAGE = CASE
        WHEN needs_colour THEN format('the sample %s is counted by colour; give %s after G',
                                      sample_name, (SELECT colour FROM gaiasel.samples WHERE name = sample_name))
        ELSE format('the sample %s is not counted by colour; leave that argument out', sample_name)
    END;
END $$;

INSERT INTO gaiasel_internal.published_tables (schema_name, table_name, stored_schema, stored_table, description)
VALUES ('gaiasel', 'samples', 'gaiasel', 'samples', 'The subsamples that gaiasel_sample_completeness can read.'),
       ('gaiasel', 'sample_bins', 'gaiasel', 'sample_bins',
        'The selection function of every subsample, in each bin of sky, G and colour that has a parent row.');

WITH datatypes (type, datatype, arraysize, xtype) AS (
    VALUES ('BOOLEAN', 'boolean', NULL, NULL), ('INT', 'int', NULL, NULL), ('LONG', 'long', NULL, NULL),
           ('DOUBLE', 'double', NULL, NULL), ('DOUBLE_ARRAY', 'double', '*', NULL),
           ('UNICODE_TEXT', 'unicodeChar', '*', NULL), ('TIMESTAMP', 'char', '*', 'timestamp')
), described (table_name, ordinal, name, type, unit, ucd, description) AS (
    VALUES
    ('samples', 1, 'name', 'UNICODE_TEXT', NULL, 'meta.id;meta.main', 'The name that gaiasel_sample_completeness takes'),
    ('samples', 2, 'parent_table', 'UNICODE_TEXT', NULL, 'meta.id;meta.table', 'The table whose rows were counted'),
    ('samples', 3, 'condition', 'UNICODE_TEXT', NULL, 'meta.note', 'The ADQL condition that selects a row'),
    ('samples', 4, 'hpx_order', 'INT', NULL, 'meta.number', 'The HEALPix order of its cells'),
    ('samples', 5, 'g_edges', 'DOUBLE_ARRAY', 'mag', 'phot.mag;em.opt', 'The edges of its bins of G'),
    ('samples', 6, 'colour', 'UNICODE_TEXT', NULL, 'meta.note', 'The ADQL expression of its colour, if it has one'),
    ('samples', 7, 'colour_edges', 'DOUBLE_ARRAY', NULL, 'phot.color', 'The edges of its bins of colour'),
    ('samples', 8, 'n', 'LONG', NULL, 'meta.number', 'The number of parent rows in all its bins'),
    ('samples', 9, 'k', 'LONG', NULL, 'meta.number', 'The number of those that are selected'),
    ('samples', 10, 'is_simulated', 'BOOLEAN', NULL, 'meta.code', 'Whether the rows were simulated, and not the real sky'),
    ('samples', 11, 'defined_at', 'TIMESTAMP', NULL, 'time.creation', 'When it was counted, in UTC'),

    ('sample_bins', 1, 'sample', 'UNICODE_TEXT', NULL, 'meta.id.parent', 'The subsample that the bin belongs to'),
    ('sample_bins', 2, 'hpx_order', 'INT', NULL, 'meta.number', 'The HEALPix order of the cell'),
    ('sample_bins', 3, 'hpx', 'LONG', NULL, 'pos.healpix', 'The NESTED index of the cell at that order'),
    ('sample_bins', 4, 'g_min', 'DOUBLE', 'mag', 'phot.mag;stat.min', 'The bright edge of the bin, which it includes'),
    ('sample_bins', 5, 'g_max', 'DOUBLE', 'mag', 'phot.mag;stat.max', 'The faint edge, which it does not include'),
    ('sample_bins', 6, 'colour_min', 'DOUBLE', NULL, 'phot.color;stat.min', 'The lower edge in colour, which it includes'),
    ('sample_bins', 7, 'colour_max', 'DOUBLE', NULL, 'phot.color;stat.max', 'The upper edge, which it does not include'),
    ('sample_bins', 8, 'n', 'LONG', NULL, 'meta.number', 'The number of parent rows'),
    ('sample_bins', 9, 'k', 'LONG', NULL, 'meta.number', 'The number of those that are selected'),
    ('sample_bins', 10, 'estimate', 'DOUBLE', NULL, 'stat.probability', 'The chance of selection: (k + 1) / (n + 2)'),
    ('sample_bins', 11, 'p16', 'DOUBLE', NULL, 'stat.probability;stat.min',
     'The 16th percentile of its posterior, Beta(k + 1, n - k + 1)'),
    ('sample_bins', 12, 'p84', 'DOUBLE', NULL, 'stat.probability;stat.max', 'The 84th percentile of its posterior')
)
INSERT INTO gaiasel_internal.published_columns
    (table_id, ordinal, name, stored_name, type, datatype, arraysize, xtype, unit, ucd, description)
SELECT t.id, d.ordinal, d.name, d.name, type, datatype, arraysize, xtype, d.unit, d.ucd, d.description
FROM described d
JOIN datatypes USING (type)
JOIN gaiasel_internal.published_tables t USING (table_name)
WHERE t.schema_name = 'gaiasel';
