UPDATE gaiasel_internal.published_tables SET is_withdrawn = true
WHERE schema_name = :schema AND table_name = :table AND NOT is_withdrawn
