-- Two stars, as the first release's `catalog load` stored them.
CREATE SCHEMA gaiadr3;
CREATE TABLE gaiadr3.gaia_source (source_id bigint, ra double precision, "dec" double precision, phot_g_mean_mag real);
INSERT INTO gaiadr3.gaia_source VALUES (4295806720, 44.996155, 0.005615, 17.5), (34361129088, 45.00432, 0.021047, 20.75);
CREATE INDEX ON gaiadr3.gaia_source (source_id);

INSERT INTO gaiasel_internal.catalogues
VALUES ('gaiadr3', 'gaia_source', 'gaiadr3.gaia_source', 'Loaded from stars.csv.', 2, now());
INSERT INTO gaiasel_internal.catalogue_files
VALUES ('gaiadr3', 'gaia_source', 1, '/data/stars.csv', 104, '2024-01-31T12:00:00Z', repeat('a', 64));

WITH published AS (
    INSERT INTO gaiasel_internal.published_tables
    VALUES (DEFAULT, 'gaiadr3', 'gaia_source', 'gaiadr3', 'gaia_source', false, 'Loaded from stars.csv.', 'ra', 'dec')
    RETURNING id
)
INSERT INTO gaiasel_internal.published_columns (table_id, ordinal, name, stored_name, type, datatype, unit, ucd, is_indexed)
SELECT id, ordinal, name, name, upper(datatype), datatype, unit, ucd, is_indexed
FROM published, (VALUES
    (1, 'source_id', 'long', NULL, 'meta.id', true),
    (2, 'ra', 'double', 'deg', 'pos.eq.ra;meta.main', true),
    (3, 'dec', 'double', 'deg', 'pos.eq.dec;meta.main', true),
    (4, 'phot_g_mean_mag', 'float', 'mag', 'phot.mag;em.opt', false)
) AS columns (ordinal, name, datatype, unit, ucd, is_indexed);
