-- Records which tier is to run. The wish is BEST, NATIVE or SQL, and whether to inline is NULL to leave that as it is.
DO $do$
DECLARE
    wish text := ${wish};
    is_created boolean := EXISTS (SELECT FROM pg_extension WHERE extname = 'gaiasel_native');
BEGIN
    UPDATE gaiasel_internal.tier SET is_native_refused = (wish = 'SQL') WHERE wish <> 'BEST';
    IF NOT is_created AND NOT (SELECT is_native_refused FROM gaiasel_internal.tier) THEN
        IF NOT EXISTS (SELECT FROM pg_available_extensions WHERE name = 'gaiasel_native') THEN
            IF wish = 'NATIVE' THEN
                RAISE 'the server lacks the extension gaiasel_native; on its machine, in udf/native, run: make && make install';
            END IF;
        ELSIF current_setting('is_superuser')::boolean THEN
            CREATE EXTENSION gaiasel_native SCHEMA gaiasel_internal;
            is_created := true;
        ELSIF wish = 'NATIVE' THEN
            RAISE 'only a superuser can add the native tier; have one run: CREATE EXTENSION gaiasel_native';
        END IF;
    END IF;
    IF current_setting('is_superuser')::boolean AND EXISTS (
        SELECT FROM pg_available_extensions WHERE name = 'gaiasel_native' AND installed_version < default_version
    ) THEN
        ALTER EXTENSION gaiasel_native UPDATE;
    END IF;
    UPDATE gaiasel_internal.tier SET is_native = is_created AND NOT is_native_refused,
        is_inline = coalesce(${is_inline}, is_inline);
END $do$;
