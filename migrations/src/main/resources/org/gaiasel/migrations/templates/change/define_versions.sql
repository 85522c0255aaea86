-- Defines the functions of one version, or of all, for the tier that is in force. Each call of the SQL tier, sql_NAME,
-- gets a wrapper NAME, which the planner replaces with gaiasel_native_NAME, inline_NAME or that call. Only the wrappers
-- change with the tier, so a running statement is not disturbed.
DO $do$
DECLARE
    extension text := gaiasel_internal.native_schema();
    is_inline boolean := (SELECT is_inline FROM gaiasel_internal.tier);
    v record;
    f record;
BEGIN
    FOR v IN
        SELECT version, max_order <= ${coarse_order} AS is_coarse, (
            SELECT 'ROW(' || string_agg(quote_nullable(value), ', ' ORDER BY n) || ')'
            FROM json_each_text(to_json(m)) WITH ORDINALITY AS fields (key, value, n)) AS model
        FROM gaiasel_internal.versions JOIN gaiasel.models AS m ON m.name = model
        WHERE version LIKE ${versions}
    LOOP
        EXECUTE gaiasel_internal.fill(
            ${every_map} || CASE WHEN v.is_coarse THEN ${coarse} ELSE ${fine} END || ${region} || ${calls}
                || CASE WHEN v.is_coarse AND is_inline THEN ${inline} ELSE '' END,
            'version', v.version, 'model', v.model);
        FOR f IN
            SELECT name, pg_get_function_arguments(oid) AS parameters,
                   '"' || array_to_string(proargnames, '", "') || '"' AS arguments
            FROM pg_proc, substring(proname FROM '^sql_(.*)_' || v.version) AS name
            WHERE pronamespace = 'gaiasel_internal'::regnamespace AND name IS NOT NULL
        LOOP
            EXECUTE format(
                'CREATE OR REPLACE FUNCTION gaiasel_internal.%s_%s(%s) RETURNS double precision'
                ' LANGUAGE sql STABLE PARALLEL SAFE COST 5 RETURN %s%s)',
                f.name, v.version, f.parameters,
                CASE
                    -- An older extension lacks some. It is told the version, so what it caches can never be stale.
                    WHEN to_regproc(extension || '.gaiasel_native_' || f.name) IS NOT NULL
                        THEN format('%s.gaiasel_native_%s(%L, ', extension, f.name, v.version)
                    WHEN is_inline AND to_regproc(format('gaiasel_internal.inline_%s_%s', f.name, v.version)) IS NOT NULL
                        THEN format('gaiasel_internal.inline_%s_%s(', f.name, v.version)
                    ELSE format('gaiasel_internal.sql_%s_%s(', f.name, v.version)
                END,
                f.arguments);
        END LOOP;
    END LOOP;
END $do$;
