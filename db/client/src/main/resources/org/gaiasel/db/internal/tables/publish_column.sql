INSERT INTO gaiasel_internal.published_columns
    (table_id, ordinal, name, stored_name, type, datatype, arraysize, xtype, unit, ucd, utype, description, is_indexed,
     expression)
VALUES (:tableId, :ordinal, :name, :storedName, :type, :type.votableName, :arraysize, :xtype, :unit, :ucd, :utype,
        :description, :isIndexed, :expression)
