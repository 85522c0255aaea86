DO $do$
BEGIN
    PERFORM ${lock};
    IF current_setting('server_version_num')::integer < 140000 THEN
        RAISE 'this server runs PostgreSQL %; gaiasel needs 14 or later', current_setting('server_version');
    ELSIF to_regclass('gaiasel_internal.flyway_schema_history') IS NOT NULL THEN
        IF (SELECT max(version::integer) FROM gaiasel_internal.flyway_schema_history) > ${latest} THEN
            RAISE 'the database has a newer schema than version ${latest}, which this gaiasel knows; use a newer gaiasel';
        END IF;
    ELSIF EXISTS (
        SELECT FROM pg_depend
        WHERE refclassid = 'pg_namespace'::regclass AND deptype = 'n'
          AND refobjid IN (to_regnamespace('gaiasel'), to_regnamespace('gaiasel_internal'))
    ) THEN
        RAISE 'a schema named gaiasel or gaiasel_internal holds objects that gaiasel did not create; rename it first';
    END IF;
END $do$;
