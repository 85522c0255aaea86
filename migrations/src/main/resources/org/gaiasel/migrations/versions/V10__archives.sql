-- What an existing archive needs: its own tables in TAP, its own sky indexes, and roles that may only query.
SET LOCAL search_path = pg_catalog;

-- The host's tables --------------------------------------------------------------------------------------------------

ALTER TABLE gaiasel_internal.published_tables
    ADD is_withdrawn boolean NOT NULL DEFAULT false, -- a table that we loaded keeps its record when it is unpublished
    ADD index_key    text,                           -- a constant of the Java enum ExtensionIndex.Key
    ADD index_schema text,                           -- where pgSphere or q3c is
    ADD index_column text;                           -- the column of spoints, if the index is on one

-- The SQL that reads a column whose own type VOTable lacks.
ALTER TABLE gaiasel_internal.published_columns ADD expression text;

CREATE OR REPLACE VIEW gaiasel_internal.tap_tables AS
SELECT gaiasel_internal.adql_name(schema_name) AS schema_name,
       gaiasel_internal.adql_name(schema_name) || '.' || gaiasel_internal.adql_name(table_name) AS table_name,
       CASE WHEN is_view THEN 'view' ELSE 'table' END AS table_type,
       NULL::text AS utype,
       description,
       row_number() OVER (ORDER BY schema_name = 'TAP_SCHEMA', schema_name = 'gaiasel', schema_name, table_name)::integer
           AS table_index,
       id
FROM gaiasel_internal.published_tables
WHERE NOT is_withdrawn;

-- A cone as pgSphere and q3c may be given it: they fail on numbers for which our own test is merely false.
CREATE FUNCTION gaiasel_internal.search_ra(ra double precision) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN abs(ra) < 1e12 THEN ra - 360 * floor(ra / 360) END;

CREATE FUNCTION gaiasel_internal.search_dec(de double precision) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN abs(de) <= 90 THEN de ELSE gaiasel_internal.refuse_declination(de) END;

-- The margin covers their rounding, which is coarser than ours.
CREATE FUNCTION gaiasel_internal.search_radius(radius double precision, most double precision) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN radius BETWEEN 0 AND 'Infinity' THEN least(radius + 1e-5, most) END;

-- Query roles --------------------------------------------------------------------------------------------------------

-- The roles of install --grant. One counts only while it has USAGE on the schema gaiasel.
CREATE TABLE gaiasel_internal.readers (name text PRIMARY KEY);

CREATE FUNCTION gaiasel_internal.current_readers() RETURNS SETOF text
LANGUAGE sql STABLE
BEGIN ATOMIC
    SELECT name FROM gaiasel_internal.readers
    WHERE CASE WHEN name = 'public' OR name IN (SELECT rolname FROM pg_roles)
               THEN has_schema_privilege(name, 'gaiasel', 'USAGE') END;
END;

-- Grants only what is missing, since two transactions cannot both change the privileges of one object.
CREATE PROCEDURE gaiasel_internal.grant_to_readers()
LANGUAGE plpgsql SET search_path = pg_catalog AS $$
DECLARE
    statement text;
BEGIN
    FOR statement IN
        WITH readable AS (
            SELECT oid, relnamespace FROM pg_class
            WHERE relkind IN ('r', 'v') AND pg_has_role(relowner, 'USAGE') AND (
                oid IN (SELECT relation FROM gaiasel_internal.catalogues)
                OR relnamespace IN ('gaiasel'::regnamespace, 'gaiasel_internal'::regnamespace) AND (
                    relname IN ('published_tables', 'published_columns', 'flyway_schema_history')
                    OR (relnamespace::regnamespace::text, relname::text) IN (
                        SELECT stored_schema, stored_table FROM gaiasel_internal.published_tables)))
        )
        SELECT format('GRANT %s TO %I', missing, reader)
        FROM gaiasel_internal.current_readers() AS reader, LATERAL (
            SELECT 'SELECT ON ' || oid::regclass FROM readable WHERE NOT has_table_privilege(reader, oid, 'SELECT')
            UNION ALL
            SELECT 'USAGE ON SCHEMA ' || oid::regnamespace FROM pg_namespace
            WHERE oid IN (SELECT relnamespace FROM readable) AND pg_has_role(nspowner, 'USAGE')
              AND NOT has_schema_privilege(reader, oid, 'USAGE')
            UNION ALL
            -- Everybody may execute a function, unless the host has changed that default.
            SELECT 'EXECUTE ON FUNCTION ' || oid::regprocedure FROM pg_proc
            WHERE pronamespace IN ('gaiasel'::regnamespace, 'gaiasel_internal'::regnamespace) AND prokind <> 'p'
              AND pg_has_role(proowner, 'USAGE') AND NOT has_function_privilege(reader, oid, 'EXECUTE')
        ) AS privileges (missing)
    LOOP
        EXECUTE statement;
    END LOOP;
END $$;

CREATE PROCEDURE gaiasel_internal.add_reader(reader text)
LANGUAGE plpgsql SET search_path = pg_catalog AS $$
BEGIN
    EXECUTE format('GRANT USAGE ON SCHEMA gaiasel TO %I', reader);
    INSERT INTO gaiasel_internal.readers VALUES (reader) ON CONFLICT DO NOTHING;
    CALL gaiasel_internal.grant_to_readers();
END $$;

-- Templates ----------------------------------------------------------------------------------------------------------

-- The server fills in what depends on its own state, so that psql can do all that the program can.
CREATE FUNCTION gaiasel_internal.fill(template text, VARIADIC names_and_pieces text[]) RETURNS text
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN (
    SELECT string_agg(
        CASE n WHEN 1 THEN part
        ELSE (jsonb_object(names_and_pieces) ->> split_part(part, '}', 1)) || substr(part, strpos(part, '}') + 1) END,
        '' ORDER BY n)
    FROM string_to_table(template, '${') WITH ORDINALITY AS parts (part, n));
