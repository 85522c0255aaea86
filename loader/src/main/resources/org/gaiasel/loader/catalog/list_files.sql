SELECT path, size, modified, sha256
FROM gaiasel_internal.catalogue_files
WHERE schema_name = :schema AND table_name = :table
ORDER BY ordinal
