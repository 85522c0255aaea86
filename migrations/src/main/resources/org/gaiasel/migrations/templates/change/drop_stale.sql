-- Drops the functions of versions that only earlier templates generated. One stays while anything still calls it, such
-- as a public function of an earlier release.
DO $do$
DECLARE
    stale regprocedure;
    has_dropped boolean := true;
BEGIN
    WHILE has_dropped LOOP
        has_dropped := false;
        FOR stale IN
            SELECT oid FROM pg_proc AS f
            WHERE oid || ' ' || ctid = ANY (current_setting('gaiasel.generated_rows')::text[])
              AND pronamespace = 'gaiasel_internal'::regnamespace
              AND NOT EXISTS (SELECT FROM pg_depend WHERE (refclassid, refobjid) = (f.tableoid, f.oid))
              -- PostgreSQL does not know what a function calls whose body is a string.
              AND NOT EXISTS (SELECT FROM pg_proc WHERE oid <> f.oid AND strpos(prosrc, '.' || f.proname || '(') > 0)
        LOOP
            EXECUTE 'DROP FUNCTION ' || stale;
            has_dropped := true;
        END LOOP;
    END LOOP;
END $do$;
