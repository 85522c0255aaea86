-- The Gaia release that a map describes, and that which a table's rows were found to be from.
ALTER TABLE gaiasel.maps ADD release text NOT NULL DEFAULT 'DR3';
COMMENT ON COLUMN gaiasel.maps.release IS 'The Gaia release whose completeness the map describes, such as DR3.';

INSERT INTO gaiasel_internal.published_columns
    (table_id, ordinal, name, stored_name, type, datatype, arraysize, ucd, description)
SELECT id, 12, 'release', 'release', 'TEXT', 'char', '*', 'meta.version', 'The Gaia release that it describes'
FROM gaiasel_internal.published_tables
WHERE schema_name = 'gaiasel' AND table_name = 'maps';

ALTER TABLE gaiasel_internal.published_tables ADD release text;

-- Why a column is not the G, the id or the position that it looks like, and whether it holds ids that have been floats.
ALTER TABLE gaiasel_internal.published_columns ADD doubt text, ADD is_rounded boolean NOT NULL DEFAULT false;

-- An id that is written as text: its digits, or a designation. With a release, one of another is refused.
CREATE FUNCTION gaiasel_internal.source_id(written text, release text) RETURNS bigint
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
SET search_path = pg_catalog, pg_temp
AS $$
DECLARE
    parts text[] := regexp_match(written COLLATE "C", '^\s*(?:Gaia[ _]*E?(DR\d)[ _]+)?(\d{1,19})\s*$', 'i');
BEGIN
    IF parts IS NULL AND coalesce(lower(btrim(written)), '') IN ('', '-', '--', 'nan', 'null', 'none', 'na', 'n/a') THEN
        RETURN NULL;
    ELSIF parts IS NULL THEN
        RAISE '"%" is not a Gaia id%', left(written, 60),
            CASE WHEN written ~ '^\s*\d+\.\d*(?:[eE]\+?\d+)?\s*$'
                 THEN ': it has been a float, which cannot keep the 19 digits of an id' ELSE '' END
            USING ERRCODE = '22023';
    ELSIF upper(parts[1]) <> release THEN
        RAISE '"%" is not from Gaia %, and ids differ between releases', written, release USING ERRCODE = '22023';
    END IF;
    RETURN parts[2]::bigint;
END
$$;
COMMENT ON FUNCTION gaiasel_internal.source_id IS 'Reads a Gaia id that is written as text.';
