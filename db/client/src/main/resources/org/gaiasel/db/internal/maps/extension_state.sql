SELECT CASE
    WHEN EXISTS (SELECT FROM pg_catalog.pg_extension WHERE extname = 'gaiasel_native')
        THEN CASE WHEN is_native THEN 'IN_USE' ELSE 'NOT_USED' END
    WHEN EXISTS (SELECT FROM pg_catalog.pg_available_extensions WHERE name = 'gaiasel_native') THEN 'NOT_CREATED'
    ELSE 'NOT_ON_SERVER'
END
FROM gaiasel_internal.tier
