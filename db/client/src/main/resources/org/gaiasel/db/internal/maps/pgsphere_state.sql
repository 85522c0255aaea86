SELECT CASE
    WHEN EXISTS (
        SELECT FROM pg_catalog.pg_proc JOIN pg_catalog.pg_type AS t ON t.oid = proargtypes[0]
        WHERE pronamespace = to_regnamespace('gaiasel') AND t.typname = 'spoint')
        THEN 'the functions take spoint'
    WHEN has_schema_privilege(extnamespace, 'USAGE') THEN 'not yet used; for functions of spoint run: gaiasel install'
    ELSE format('not used; GRANT USAGE ON SCHEMA %s TO %I, then run: gaiasel install', extnamespace::regnamespace, current_user)
END
FROM pg_catalog.pg_extension WHERE extname = 'pg_sphere'
