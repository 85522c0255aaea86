SELECT format('sql function gaiasel.%s(%s) -> %s', proname, pg_get_function_identity_arguments(oid), pg_get_function_result(oid))
FROM pg_proc WHERE pronamespace = 'gaiasel'::regnamespace
UNION ALL
SELECT format('sql column gaiasel.%s.%s %s', table_name, column_name, udt_name)
FROM information_schema.columns WHERE table_schema = 'gaiasel'
UNION ALL
SELECT format('adql column %s.%s %s', table_name, column_name, datatype)
FROM gaiasel_internal.tap_columns WHERE table_name ~ '^(gaiasel|TAP_SCHEMA)[.]'
