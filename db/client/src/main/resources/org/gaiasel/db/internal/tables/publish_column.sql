INSERT INTO gaiasel_internal.published_columns
    (table_id, ordinal, name, stored_name, type, datatype, arraysize, xtype, unit, ucd, utype, description, is_indexed,
     expression, sky_system, equinox, epoch, doubt, is_rounded)
VALUES (:tableId, :ordinal, :name, :storedName, :type, :type.votableName, :arraysize, :xtype, :unit, :ucd, :utype,
        :description, :isIndexed, :expression, :coordinateSystem?.system, :coordinateSystem?.equinox,
        :coordinateSystem?.epoch, :doubt, :isRounded)
