SELECT n.nspname
FROM pg_catalog.pg_extension AS e
JOIN pg_catalog.pg_namespace AS n ON n.oid = e.extnamespace
WHERE e.extname = 'gaiasel_native' AND (SELECT is_native FROM gaiasel_internal.tier)
