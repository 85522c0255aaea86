-- Points the public functions at the maps that are now recorded.
DO $do$
DECLARE
    template text := ${template};
    no_map text := $$gaiasel_internal.refuse('55000', 'no M10 map is loaded; load the published one with: gaiasel map load hpx7')$$;
    unknown_map text := (
        SELECT format($$gaiasel_internal.refuse('42704', 'there is no map named ' || map || %L)$$,
                      '; the maps are: ' || string_agg(map, ', ' ORDER BY map COLLATE "C"))
        FROM gaiasel_internal.map_versions);
    default_version text := (
        SELECT version FROM gaiasel_internal.map_versions JOIN gaiasel.maps ON name = map WHERE is_default);
    f record;
    as_type text;
    arms text;
BEGIN
    FOR f IN SELECT * FROM (VALUES
        ${functions}
        UNION ALL ${shapes}
    ) AS functions (name, parameters, type, call, comment, source, volatility) LOOP
        IF f.source = 'NONE' THEN
            EXECUTE gaiasel_internal.fill(template,
                'signature', format('%s(%s)', f.name, f.parameters),
                'type', f.type,
                'volatility', f.volatility,
                'body', f.call,
                'comment', quote_literal(f.comment));
            CONTINUE;
        END IF;
        as_type := CASE f.type WHEN 'boolean' THEN ' > 0' ELSE '' END;
        -- A name that is a constant leaves one arm in the plan.
        SELECT string_agg(format(' WHEN %L THEN ', map) || format(f.call, version), '' ORDER BY map COLLATE "C")
        INTO arms FROM gaiasel_internal.map_versions;
        EXECUTE gaiasel_internal.fill(template,
            'signature', format('%s(%s, map text)', f.name, f.parameters),
            'type', f.type,
            'volatility', f.volatility,
            'body', coalesce('CASE map' || arms || ' ELSE ' || unknown_map || as_type || ' END', no_map || as_type),
            'comment', quote_literal(f.comment || ' Reads the map named.'));
        CONTINUE WHEN f.source = 'MODEL';
        EXECUTE gaiasel_internal.fill(template,
            'signature', format('%s(%s)', f.name, f.parameters),
            'type', f.type,
            'volatility', f.volatility,
            'body', CASE WHEN default_version IS NULL THEN no_map || as_type ELSE format(f.call, default_version) END,
            'comment', quote_literal(f.comment || ' Reads the default map.'));
    END LOOP;

    -- Tells which maps these functions read. It is PL/pgSQL so that a call is answered when it runs, not when it is planned.
    EXECUTE format(
        'CREATE OR REPLACE FUNCTION gaiasel_internal.maps_stamp() RETURNS text LANGUAGE plpgsql STABLE PARALLEL SAFE AS %L',
        format('BEGIN RETURN %L; END', (
            SELECT coalesce(string_agg(concat_ws(' ', name, version, is_default, is_simulated), ', ' ORDER BY name COLLATE "C"), '')
            FROM gaiasel_internal.map_versions JOIN gaiasel.maps ON name = map)));
END $do$;
