-- The lookup in one version of a sample, by the cell of a source_id or else by position. The arrays stay here, once a
-- connection, and are never part of a caller's plan.
CREATE OR REPLACE FUNCTION gaiasel_internal.sample_${version}(
    cell bigint, ra double precision, de double precision, g double precision, colour double precision, wants_error boolean
) RETURNS double precision
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE COST 5 AS $$
DECLARE
    g_bin integer := pg_catalog.width_bucket(g, ${g_edges}::double precision[]);
    place bigint := coalesce(cell, ${cell_of_position});
    -- PostgreSQL searches doubles faster than integers.
    node bigint := CASE WHEN gaiasel_internal.in_footprint(
            place, ra, de, gaiasel_internal.sample_array('${version}', 'footprint'), ${cone}::double precision[])
        THEN (gaiasel_internal.sample_array('${version}', 'nodes'))[pg_catalog.width_bucket(
            place::double precision, gaiasel_internal.sample_array('${version}', 'steps')::double precision[])]
    END;
    ${colour_bin}
    span bigint;
    pair bigint;
BEGIN
    LOOP
        span := (gaiasel_internal.sample_array('${version}', 'g_spans'))[node];
        ${colour_step}
        pair := (gaiasel_internal.sample_array('${version}', 'pairs'))[gaiasel_internal.span_place(span, ${last_bin})];
        IF gaiasel_internal.is_counted(pair) THEN
            RETURN gaiasel_internal.pair_value(pair, ${is_hierarchical}, node, wants_error);
        END IF;
        node := (gaiasel_internal.sample_array('${version}', 'parents'))[node];
        IF gaiasel_internal.is_counted(node) IS NOT TRUE THEN
            RETURN NULL;
        END IF;
    END LOOP;
END $$;
