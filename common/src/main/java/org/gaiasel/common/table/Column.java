package org.gaiasel.common.table;

import org.jspecify.annotations.Nullable;

/**
 * A column and what is known about it, in VOTable's terms.
 *
 * @param name exactly as the user wrote it, without quotes
 * @param arraysize null for scalars, {@code *} for text and arrays of any length, or a shape such as {@code 3x2}
 * @param coordinateSystem the frame and epoch of a position or a proper motion, if they were declared
 */
public record Column(
        String name,
        DataType type,
        @Nullable String arraysize,
        @Nullable String xtype,
        @Nullable String unit,
        @Nullable String ucd,
        @Nullable String utype,
        @Nullable String description,
        @Nullable CoordinateSystem coordinateSystem) {

    /** A column that declares no coordinate system. */
    public Column(
            String name,
            DataType type,
            @Nullable String arraysize,
            @Nullable String xtype,
            @Nullable String unit,
            @Nullable String ucd,
            @Nullable String utype,
            @Nullable String description) {
        this(name, type, arraysize, xtype, unit, ucd, utype, description, null);
    }

    /** A column with only the metadata that its type implies. */
    public static Column of(String name, DataType type) {
        boolean timestamp = type == DataType.TIMESTAMP;
        String arraysize = timestamp || type.isText() || type.isArray() ? "*" : null;
        return new Column(name, type, arraysize, timestamp ? "timestamp" : null, null, null, null, null);
    }

    public Column named(String newName) {
        return new Column(newName, type, arraysize, xtype, unit, ucd, utype, description, coordinateSystem);
    }

    public Column typed(DataType newType) {
        return new Column(name, newType, arraysize, xtype, unit, ucd, utype, description, coordinateSystem);
    }

    public Column shaped(@Nullable String newArraysize, @Nullable String newXtype) {
        return new Column(name, type, newArraysize, newXtype, unit, ucd, utype, description, coordinateSystem);
    }

    public Column described(@Nullable String newUnit, @Nullable String newUcd, @Nullable String newDescription) {
        return new Column(name, type, arraysize, xtype, newUnit, newUcd, utype, newDescription, coordinateSystem);
    }

    public Column in(@Nullable CoordinateSystem newSystem) {
        return new Column(name, type, arraysize, xtype, unit, ucd, utype, description, newSystem);
    }
}
