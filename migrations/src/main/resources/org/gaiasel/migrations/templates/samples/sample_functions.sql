-- Defines the functions of the samples' versions, and points sample_value at the samples that are now recorded.
DO $do$
DECLARE
    template text := ${template};
    renews_all boolean := ${renews_all};
    extension text := gaiasel_internal.native_schema();
    careful text := 'gaiasel_internal.careful_sample(sample, by_id, cell, ra, de, g, has_colour, colour, wants_error)';
    arms text;
    v record;
BEGIN
    UPDATE gaiasel_internal.sample_indexes AS i SET retired_at = CASE WHEN retired_at IS NULL THEN now() END
    WHERE (retired_at IS NULL) <> EXISTS (SELECT FROM gaiasel_internal.sample_versions WHERE version = i.version);
    -- A statement that began before a version was retired may still be reading it, here or on a replica.
    FOR v IN DELETE FROM gaiasel_internal.sample_indexes WHERE retired_at < now() - interval '1 day' RETURNING version LOOP
        IF to_regproc('gaiasel_internal.sample_' || v.version) IS NOT NULL THEN
            EXECUTE 'DROP FUNCTION gaiasel_internal.sample_' || v.version;
        END IF;
    END LOOP;

    FOR v IN
        SELECT version, is_galactic, is_hierarchical, g_edges, colour_edges, cone FROM gaiasel_internal.sample_indexes
        WHERE steps IS NOT NULL AND (renews_all OR to_regproc('gaiasel_internal.sample_' || version) IS NULL)
    LOOP
        EXECUTE gaiasel_internal.fill(template,
            'version', v.version,
            'is_hierarchical', v.is_hierarchical::text,
            'g_edges', quote_literal(v.g_edges),
            'cone', quote_nullable(v.cone),
            'cell_of_position', CASE WHEN v.is_galactic
                THEN format('CASE WHEN gaiasel_internal.needs_cell(ra, de, g_bin, %s)'
                            ' THEN gaiasel_internal.galactic_cell_of(ra, de) END', cardinality(v.g_edges) - 1)
                ELSE 'gaiasel.healpix_index(12, ra, de)' END,
            'last_bin', CASE WHEN v.colour_edges IS NULL THEN 'g_bin' ELSE 'colour_bin' END,
            'colour_bin', CASE WHEN v.colour_edges IS NULL THEN '' ELSE format(
                'colour_bin integer := pg_catalog.width_bucket(colour, %L::double precision[]);', v.colour_edges) END,
            'colour_step', CASE WHEN v.colour_edges IS NULL THEN '' ELSE format(
                $$span := (gaiasel_internal.sample_array(%L, 'colour_spans'))[gaiasel_internal.span_place(span, g_bin)];$$,
                v.version) END);
    END LOOP;

    -- A name that is a constant leaves one arm in the plan.
    SELECT string_agg(format(
        ' WHEN sample = %L AND has_colour = %s AND NOT (by_id AND %s) AND gaiasel_internal.is_seen(%L, %L)'
        ' THEN gaiasel_internal.sample_%s(cell, ra, de, g, colour, wants_error)',
        sample, (colour_edges IS NOT NULL)::text, is_galactic::text, written_by,
        to_json(written_at + interval '1 day') #>> '{}', version), '' ORDER BY sample COLLATE "C")
    INTO arms
    FROM gaiasel_internal.sample_versions JOIN gaiasel_internal.sample_indexes USING (version)
    WHERE steps IS NOT NULL;

    EXECUTE $$
        CREATE OR REPLACE FUNCTION gaiasel_internal.sample_value(
            sample text, by_id boolean, cell bigint, ra double precision, de double precision, g double precision,
            has_colour boolean, colour double precision, wants_error boolean
        ) RETURNS double precision
        LANGUAGE sql STABLE PARALLEL SAFE COST 10
        RETURN $$ || CASE
            -- The extension gives NaN for no answer, and NULL for what it leaves to us. Its version 1.0 knows no samples.
            WHEN to_regproc(extension || '.gaiasel_native_sample') IS NOT NULL THEN format(
                $$nullif(coalesce(%s.gaiasel_native_sample(sample, by_id, cell, ra, de, g, has_colour, colour, wants_error), %s), 'NaN')$$,
                extension, careful)
            ELSE coalesce('CASE' || arms || ' ELSE ' || careful || ' END', careful)
        END;
END $do$;
