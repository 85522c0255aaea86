-- The tables that catalog load created. No other table is ever appended to, replaced or dropped.

CREATE TABLE gaiasel_internal.catalogues (
    schema_name text NOT NULL,
    table_name  text NOT NULL,
    -- Tells our table from another that later takes its name. Unlike an oid, a regclass survives dump and restore.
    relation    regclass NOT NULL,
    description text NOT NULL,
    n_rows      bigint NOT NULL,
    loaded_at   timestamptz NOT NULL,
    PRIMARY KEY (schema_name, table_name)
);

CREATE TABLE gaiasel_internal.catalogue_files (
    schema_name text NOT NULL,
    table_name  text NOT NULL,
    ordinal     integer NOT NULL,
    path        text NOT NULL,
    size        bigint NOT NULL,
    modified    text NOT NULL, -- to the nanosecond, which a timestamp cannot hold
    sha256      text NOT NULL,
    PRIMARY KEY (schema_name, table_name, ordinal),
    FOREIGN KEY (schema_name, table_name) REFERENCES gaiasel_internal.catalogues ON DELETE CASCADE
);
