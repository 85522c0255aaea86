-- The tables that ADQL can reach, and TAP_SCHEMA as views of that record. A host's own tap_schema is left alone.

CREATE TABLE gaiasel_internal.published_tables (
    -- New with every change to a table's record, so that a service can tell cheaply whether its copy is current.
    id            bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    schema_name   text NOT NULL,
    table_name    text NOT NULL,
    stored_schema text NOT NULL,
    stored_table  text NOT NULL,
    is_view       boolean NOT NULL DEFAULT false,
    description   text,
    ra_column     text,
    dec_column    text,
    UNIQUE (schema_name, table_name),
    CHECK ((ra_column IS NULL) = (dec_column IS NULL))
);

CREATE TABLE gaiasel_internal.published_columns (
    table_id    bigint NOT NULL REFERENCES gaiasel_internal.published_tables ON DELETE CASCADE,
    ordinal     integer NOT NULL,
    name        text NOT NULL,
    stored_name text NOT NULL,
    type        text NOT NULL, -- a constant of the Java enum DataType
    datatype    text NOT NULL, -- that type's name in VOTable
    arraysize   text,
    xtype       text,
    unit        text,
    ucd         text,
    utype       text,
    description text,
    is_indexed  boolean NOT NULL DEFAULT false,
    PRIMARY KEY (table_id, ordinal)
);

-- TAP 1.1 section 4: names are listed as a query must write them. The reserved words are those of ADQL 2.1.
CREATE FUNCTION gaiasel_internal.adql_name(name text) RETURNS text
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN CASE
    WHEN name COLLATE "C" ~ '^[A-Za-z][A-Za-z0-9_]*$' AND lower(name COLLATE "C") <> ALL ('{
        abs, absolute, acos, action, add, all, allocate, alter, and, any, are, area, as, asc, asin, assertion, at, atan,
        atan2, authorization, avg, begin, between, bigint, bit, bit_length, both, box, by, cascade, cascaded, case,
        cast, catalog, ceiling, centroid, char, char_length, character, character_length, check, circle, close,
        coalesce, collate, collation, column, commit, connect, connection, constraint, constraints, contains, continue,
        convert, coord1, coord2, coordsys, corresponding, cos, cot, count, create, cross, current, current_date,
        current_time, current_timestamp, current_user, cursor, date, day, deallocate, decimal, declare, default,
        deferrable, deferred, degrees, delete, desc, describe, descriptor, diagnostics, disconnect, distance, distinct,
        domain, double, drop, else, end, escape, except, exception, exec, execute, exists, exp, external, extract,
        false, fetch, first, float, floor, for, foreign, found, from, full, get, global, go, goto, grant, group, having,
        hour, identity, ilike, immediate, in, in_unit, indicator, initially, inner, input, insensitive, insert, int,
        integer, intersect, intersects, interval, into, is, isolation, join, key, language, last, leading, left, level,
        like, local, log, log10, lower, match, max, min, minute, mod, module, month, names, national, natural, nchar,
        next, no, not, "null", nullif, numeric, octet_length, of, offset, on, only, open, option, or, order, outer,
        output, overlaps, pad, partial, pi, point, polygon, position, power, precision, prepare, preserve, primary,
        prior, privileges, procedure, public, radians, rand, read, real, references, region, relative, restrict, revoke,
        right, rollback, round, rows, schema, scroll, second, section, select, session, session_user, set, sin, size,
        smallint, some, space, sql, sqlcode, sqlerror, sqlstate, sqrt, substring, sum, system_user, table, tan,
        temporary, then, time, timestamp, timezone_hour, timezone_minute, to, top, trailing, transaction, translate,
        translation, trim, true, truncate, union, unique, unknown, update, upper, usage, user, using, value, values,
        varchar, varying, view, when, whenever, where, with, work, write, year, zone}'::text[])
    THEN name
    ELSE '"' || replace(name, '"', '""') || '"'
END;

CREATE VIEW gaiasel_internal.tap_tables AS
SELECT gaiasel_internal.adql_name(schema_name) AS schema_name,
       gaiasel_internal.adql_name(schema_name) || '.' || gaiasel_internal.adql_name(table_name) AS table_name,
       CASE WHEN is_view THEN 'view' ELSE 'table' END AS table_type,
       NULL::text AS utype,
       description,
       -- Clients list tables in this order: the catalogues first, then ours.
       row_number() OVER (ORDER BY schema_name = 'TAP_SCHEMA', schema_name = 'gaiasel', schema_name, table_name)::integer
           AS table_index,
       id
FROM gaiasel_internal.published_tables;

CREATE VIEW gaiasel_internal.tap_schemas AS
SELECT schema_name,
       NULL::text AS utype,
       CASE schema_name
           WHEN 'gaiasel' THEN 'The maps and models of the Gaia DR3 selection function.'
           WHEN 'TAP_SCHEMA' THEN 'The description of the tables in this service.'
       END AS description,
       row_number() OVER (ORDER BY min(table_index))::integer AS schema_index
FROM gaiasel_internal.tap_tables
GROUP BY schema_name;

CREATE VIEW gaiasel_internal.tap_columns AS
SELECT t.table_name,
       gaiasel_internal.adql_name(c.name) AS column_name,
       c.datatype,
       c.arraysize,
       c.xtype,
       substring(c.arraysize FROM '^([0-9]{1,9})\*?$')::integer AS size,
       c.description,
       c.utype,
       c.unit,
       c.ucd,
       c.is_indexed::integer AS indexed,
       1 AS principal,
       (t.schema_name = 'TAP_SCHEMA')::integer AS std,
       c.ordinal AS column_index
FROM gaiasel_internal.published_columns c
JOIN gaiasel_internal.tap_tables t ON t.id = c.table_id;

CREATE VIEW gaiasel_internal.tap_foreign_keys (key_id, from_table, from_column, target_table, target_column) AS
VALUES ('table_schema', 'TAP_SCHEMA.tables', 'schema_name', 'TAP_SCHEMA.schemas', 'schema_name'),
       ('column_table', 'TAP_SCHEMA.columns', 'table_name', 'TAP_SCHEMA.tables', 'table_name'),
       ('key_from', 'TAP_SCHEMA.keys', 'from_table', 'TAP_SCHEMA.tables', 'table_name'),
       ('key_target', 'TAP_SCHEMA.keys', 'target_table', 'TAP_SCHEMA.tables', 'table_name'),
       ('key_column_key', 'TAP_SCHEMA.key_columns', 'key_id', 'TAP_SCHEMA.keys', 'key_id'),
       ('map_model', 'gaiasel.maps', 'model', 'gaiasel.models', 'name'),
       ('cell_map', 'gaiasel.m10_cells', 'map', 'gaiasel.maps', 'name');

CREATE VIEW gaiasel_internal.tap_keys AS
SELECT key_id, from_table, target_table, NULL::text AS description, NULL::text AS utype
FROM gaiasel_internal.tap_foreign_keys;

INSERT INTO gaiasel_internal.published_tables (schema_name, table_name, stored_schema, stored_table, description)
VALUES ('TAP_SCHEMA', 'schemas', 'gaiasel_internal', 'tap_schemas', 'The schemas in this service.'),
       ('TAP_SCHEMA', 'tables', 'gaiasel_internal', 'tap_tables', 'The tables in this service.'),
       ('TAP_SCHEMA', 'columns', 'gaiasel_internal', 'tap_columns', 'The columns of every table.'),
       ('TAP_SCHEMA', 'keys', 'gaiasel_internal', 'tap_keys', 'The foreign keys between tables.'),
       ('TAP_SCHEMA', 'key_columns', 'gaiasel_internal', 'tap_foreign_keys', 'The columns of every foreign key.'),
       ('gaiasel', 'maps', 'gaiasel', 'maps', 'The M10 maps in this service.'),
       ('gaiasel', 'models', 'gaiasel', 'models',
        'Calibrations that turn M10 and G into completeness. cg23 is that of Cantat-Gaudin et al. 2023.'),
       ('gaiasel', 'm10_cells', 'gaiasel', 'm10_cells', 'The HEALPix cells (NESTED, ICRS) of every map, with their M10.'),
       ('gaiasel', 'm10_hpx7', 'gaiasel', 'm10_hpx7',
        'The default map at HEALPix order 7, with a row for every cell. Join it ON hpx = source_id / 35184372088832.');

WITH datatypes (type, datatype, arraysize, xtype) AS (
    VALUES ('BOOLEAN', 'boolean', NULL, NULL), ('INT', 'int', NULL, NULL), ('LONG', 'long', NULL, NULL),
           ('DOUBLE', 'double', NULL, NULL), ('TEXT', 'char', '*', NULL), ('UNICODE_TEXT', 'unicodeChar', '*', NULL),
           ('TIMESTAMP', 'char', '*', 'timestamp')
), described (table_name, ordinal, name, type, unit, ucd, description) AS (
    VALUES
    ('schemas', 1, 'schema_name', 'UNICODE_TEXT', NULL, NULL, 'The name of the schema'),
    ('schemas', 2, 'utype', 'UNICODE_TEXT', NULL, NULL, 'Its role in a data model'),
    ('schemas', 3, 'description', 'UNICODE_TEXT', NULL, NULL, 'What it holds'),
    ('schemas', 4, 'schema_index', 'INT', NULL, NULL, 'Its place in a listing'),

    ('tables', 1, 'schema_name', 'UNICODE_TEXT', NULL, NULL, 'The schema of the table'),
    ('tables', 2, 'table_name', 'UNICODE_TEXT', NULL, NULL, 'The name of the table, as a query writes it'),
    ('tables', 3, 'table_type', 'TEXT', NULL, NULL, 'table or view'),
    ('tables', 4, 'utype', 'UNICODE_TEXT', NULL, NULL, 'Its role in a data model'),
    ('tables', 5, 'description', 'UNICODE_TEXT', NULL, NULL, 'What it holds'),
    ('tables', 6, 'table_index', 'INT', NULL, NULL, 'Its place in a listing'),

    ('columns', 1, 'table_name', 'UNICODE_TEXT', NULL, NULL, 'The table of the column'),
    ('columns', 2, 'column_name', 'UNICODE_TEXT', NULL, NULL, 'The name of the column, as a query writes it'),
    ('columns', 3, 'datatype', 'TEXT', NULL, NULL, 'Its VOTable datatype'),
    ('columns', 4, 'arraysize', 'TEXT', NULL, NULL, 'Its VOTable arraysize'),
    ('columns', 5, 'xtype', 'UNICODE_TEXT', NULL, NULL, 'Its VOTable xtype'),
    ('columns', 6, 'size', 'INT', NULL, NULL, 'Its length, for clients of TAP 1.0'),
    ('columns', 7, 'description', 'UNICODE_TEXT', NULL, NULL, 'What it holds'),
    ('columns', 8, 'utype', 'UNICODE_TEXT', NULL, NULL, 'Its role in a data model'),
    ('columns', 9, 'unit', 'UNICODE_TEXT', NULL, NULL, 'Its unit'),
    ('columns', 10, 'ucd', 'UNICODE_TEXT', NULL, NULL, 'Its Unified Content Descriptor'),
    ('columns', 11, 'indexed', 'INT', NULL, NULL, '1 if it has an index, else 0'),
    ('columns', 12, 'principal', 'INT', NULL, NULL, '1 if it is a main part of the table, else 0'),
    ('columns', 13, 'std', 'INT', NULL, NULL, '1 if a standard defines it, else 0'),
    ('columns', 14, 'column_index', 'INT', NULL, NULL, 'Its place in the table'),

    ('keys', 1, 'key_id', 'TEXT', NULL, NULL, 'The name of the foreign key'),
    ('keys', 2, 'from_table', 'UNICODE_TEXT', NULL, NULL, 'The table that refers'),
    ('keys', 3, 'target_table', 'UNICODE_TEXT', NULL, NULL, 'The table that is referred to'),
    ('keys', 4, 'description', 'TEXT', NULL, NULL, 'What the key means'),
    ('keys', 5, 'utype', 'TEXT', NULL, NULL, 'Its role in a data model'),

    ('key_columns', 1, 'key_id', 'TEXT', NULL, NULL, 'The name of the foreign key'),
    ('key_columns', 2, 'from_column', 'TEXT', NULL, NULL, 'The column that refers'),
    ('key_columns', 3, 'target_column', 'TEXT', NULL, NULL, 'The column that is referred to'),

    ('maps', 1, 'name', 'UNICODE_TEXT', NULL, 'meta.id;meta.main', 'The name that functions take as their last argument'),
    ('maps', 2, 'is_default', 'BOOLEAN', NULL, 'meta.code', 'Whether functions use this map when none is named'),
    ('maps', 3, 'is_simulated', 'BOOLEAN', NULL, 'meta.code', 'Whether the map is simulated, and not the real sky'),
    ('maps', 4, 'origin', 'UNICODE_TEXT', NULL, 'meta.ref', 'Where the map came from'),
    ('maps', 5, 'sha256', 'TEXT', NULL, 'meta.checksum', 'The SHA-256 checksum of the map'),
    ('maps', 6, 'min_order', 'INT', NULL, 'meta.number;stat.min', 'The HEALPix order of its largest cells'),
    ('maps', 7, 'max_order', 'INT', NULL, 'meta.number;stat.max', 'The HEALPix order of its smallest cells'),
    ('maps', 8, 'n_cells', 'LONG', NULL, 'meta.number', 'The number of its cells'),
    ('maps', 9, 'sky_fraction', 'DOUBLE', NULL, 'arith.ratio', 'The fraction of the sky that it covers'),
    ('maps', 10, 'model', 'TEXT', NULL, 'meta.id', 'The calibration that goes with it'),
    ('maps', 11, 'loaded_at', 'TIMESTAMP', NULL, 'time.creation', 'When it was loaded, in UTC'),

    ('models', 1, 'name', 'TEXT', NULL, 'meta.id;meta.main', 'The name of the calibration'),
    ('models', 2, 'ax', 'DOUBLE', NULL, 'stat.fit.param', 'Slope in M10 of the midpoint x, below the break'),
    ('models', 3, 'bx', 'DOUBLE', 'mag', 'stat.fit.param', 'Intercept of the midpoint x'),
    ('models', 4, 'cx', 'DOUBLE', NULL, 'stat.fit.param', 'Slope in M10 of the midpoint x, above the break'),
    ('models', 5, 'ay', 'DOUBLE', NULL, 'stat.fit.param', 'Slope in M10 of the width y, below the break'),
    ('models', 6, 'by', 'DOUBLE', 'mag', 'stat.fit.param', 'Intercept of the width y'),
    ('models', 7, 'cy', 'DOUBLE', NULL, 'stat.fit.param', 'Slope in M10 of the width y, above the break'),
    ('models', 8, 'az', 'DOUBLE', 'mag**-1', 'stat.fit.param', 'Slope in M10 of the exponent z, below the break'),
    ('models', 9, 'bz', 'DOUBLE', NULL, 'stat.fit.param', 'Intercept of the exponent z'),
    ('models', 10, 'cz', 'DOUBLE', 'mag**-1', 'stat.fit.param', 'Slope in M10 of the exponent z, above the break'),
    ('models', 11, 'm_break', 'DOUBLE', 'mag', 'stat.fit.param', 'The M10 at which the slopes change'),
    ('models', 12, 'sigma', 'DOUBLE', NULL, 'stat.fit.param', 'The scatter of the fit; not an error bar'),
    ('models', 13, 'm10_min', 'DOUBLE', 'mag', 'phot.mag;stat.min', 'The lower end of the calibrated range of M10'),
    ('models', 14, 'm10_max', 'DOUBLE', 'mag', 'phot.mag;stat.max', 'The upper end of the calibrated range of M10'),
    ('models', 15, 'max_transits', 'INT', NULL, 'meta.number', 'The most astrometric_matched_transits of a tracer'),

    ('m10_cells', 1, 'map', 'UNICODE_TEXT', NULL, 'meta.id.parent', 'The map that the cell belongs to'),
    ('m10_cells', 2, 'hpx_order', 'INT', NULL, 'meta.number', 'The HEALPix order of the cell'),
    ('m10_cells', 3, 'hpx', 'LONG', NULL, 'pos.healpix', 'The NESTED index of the cell at that order'),
    ('m10_cells', 4, 'source_id_min', 'LONG', NULL, 'meta.id;stat.min', 'The first Gaia source_id in the cell'),
    ('m10_cells', 5, 'source_id_max', 'LONG', NULL, 'meta.id;stat.max', 'The last Gaia source_id in the cell'),
    ('m10_cells', 6, 'm10', 'DOUBLE', 'mag', 'phot.mag;stat.median',
     'The median G of the sources with at most 10 matched transits (the tracers)'),
    ('m10_cells', 7, 'n_tracers', 'INT', NULL, 'meta.number', 'The number of tracers, if known'),
    ('m10_cells', 8, 'm10_error', 'DOUBLE', 'mag', 'stat.error;phot.mag', 'The sampling error of m10, if known'),

    ('m10_hpx7', 1, 'hpx', 'LONG', NULL, 'pos.healpix', 'The NESTED index of the cell at order 7'),
    ('m10_hpx7', 2, 'm10', 'DOUBLE', 'mag', 'phot.mag;stat.median',
     'The median G of the sources with at most 10 matched transits; null where the map has a hole')
)
INSERT INTO gaiasel_internal.published_columns
    (table_id, ordinal, name, stored_name, type, datatype, arraysize, xtype, unit, ucd, description)
SELECT t.id, d.ordinal, d.name, d.name, type, datatype, arraysize, xtype, d.unit, d.ucd, d.description
FROM described d
JOIN datatypes USING (type)
JOIN gaiasel_internal.published_tables t USING (table_name);
