UPDATE gaiasel_internal.versions AS v
SET retired_at = CASE
    WHEN NOT EXISTS (SELECT FROM gaiasel_internal.map_versions AS m WHERE m.version = v.version)
    THEN coalesce(v.retired_at, now())
END;

-- A statement that began before a version was retired may still be reading it, here or on a replica.
DO $do$
DECLARE
    expired text;
BEGIN
    FOR expired IN DELETE FROM gaiasel_internal.versions WHERE retired_at < now() - interval '1 day' RETURNING version LOOP
        EXECUTE (
            SELECT 'DROP FUNCTION ' || string_agg(oid::regprocedure::text, ', ') FROM pg_proc
            WHERE pronamespace = 'gaiasel_internal'::regnamespace AND proname LIKE '%\_' || expired);
        EXECUTE 'DROP TABLE gaiasel_internal.arrays_' || expired;
    END LOOP;
END $do$;
