SELECT format('%I.%I', schema_name, table_name)
FROM gaiasel_internal.catalogues
WHERE relation = to_regclass(format('%I.%I', schema_name, table_name))
ORDER BY 1
