INSERT INTO gaiasel_internal.catalogue_files (schema_name, table_name, ordinal, path, size, modified, sha256)
VALUES (:schema, :table, :ordinal, :path, :size, :modified, :sha256)
