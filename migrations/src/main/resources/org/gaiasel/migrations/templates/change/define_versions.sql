-- Defines the functions of one version, or of all, for the tier that is in force.
DO $do$
DECLARE
    extension text := (
        SELECT extnamespace::regnamespace FROM pg_extension, gaiasel_internal.tier
        WHERE extname = 'gaiasel_native' AND is_native);
    template text;
    v record;
BEGIN
    FOR v IN
        SELECT version, max_order, (
            SELECT 'ROW(' || string_agg(quote_nullable(value), ', ' ORDER BY n) || ')'
            FROM json_each_text(to_json(m)) WITH ORDINALITY AS fields (key, value, n)) AS model
        FROM gaiasel_internal.versions JOIN gaiasel.models AS m ON m.name = model
        WHERE version LIKE ${versions}
    LOOP
        template := ${every_tier};
        IF extension IS NOT NULL THEN
            template := template || ${native};
        ELSE
            template := template || ${blocks};
            IF v.max_order <= ${direct_order} THEN
                template := template || ${direct};
            END IF;
        END IF;
        EXECUTE gaiasel_internal.fill(template, 'version', v.version, 'model', v.model, 'extension', extension);
    END LOOP;
END $do$;
