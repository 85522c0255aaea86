SELECT string_agg(oid::regprocedure::text, ', ')
FROM pg_proc
WHERE pronamespace = 'gaiasel_internal'::regnamespace AND proname LIKE '%\_' || :version
