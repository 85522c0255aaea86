package org.gaiasel.adql.typed;

import java.util.Locale;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;

/** The type of a value in a query: those that a column can have, the shapes, and that of a bare NULL. */
public enum Type {
    NULL(DataType.TEXT),
    BOOLEAN(DataType.BOOLEAN),
    // The numbers run from narrow to wide.
    SHORT(DataType.SHORT),
    INT(DataType.INT),
    LONG(DataType.LONG),
    FLOAT(DataType.FLOAT),
    DOUBLE(DataType.DOUBLE),
    TEXT(DataType.TEXT),
    UNICODE_TEXT(DataType.UNICODE_TEXT),
    TIMESTAMP(DataType.TIMESTAMP),
    BYTES(DataType.BYTES),
    BOOLEAN_ARRAY(DataType.BOOLEAN_ARRAY),
    SHORT_ARRAY(DataType.SHORT_ARRAY),
    INT_ARRAY(DataType.INT_ARRAY),
    LONG_ARRAY(DataType.LONG_ARRAY),
    FLOAT_ARRAY(DataType.FLOAT_ARRAY),
    DOUBLE_ARRAY(DataType.DOUBLE_ARRAY),
    // A shape is an array as in DALI, and its length tells its kind: 2 numbers, 3, or 6 and more.
    POINT(DataType.DOUBLE_ARRAY),
    CIRCLE(DataType.DOUBLE_ARRAY),
    POLYGON(DataType.DOUBLE_ARRAY),
    /** A set of HEALPix cells, as text. */
    MOC(DataType.TEXT);

    private final DataType stored;

    Type(DataType stored) {
        this.stored = stored;
    }

    public static Type of(Column column) {
        Type shape = shapeIn(column);
        return shape != NULL && column.type() == DataType.DOUBLE_ARRAY
                ? shape
                : valueOf(column.type().name());
    }

    /** Returns the kind of shape that a column of floating-point arrays declares, or else {@link #NULL}. */
    static Type shapeIn(Column column) {
        if (column.type() != DataType.DOUBLE_ARRAY && column.type() != DataType.FLOAT_ARRAY) {
            return NULL;
        }
        return switch (String.valueOf(column.xtype()).toLowerCase(Locale.ROOT)) {
            case "point" -> POINT;
            case "circle" -> CIRCLE;
            case "polygon" -> POLYGON;
            default -> NULL;
        };
    }

    /** Returns a column of this type with no more metadata than the type implies. */
    public Column column(String name) {
        Column plain = Column.of(name, stored);
        return switch (this) {
            case POINT -> plain.shaped("2", "point");
            case CIRCLE -> plain.shaped("3", "circle");
            case POLYGON -> plain.shaped("*", "polygon");
            case MOC -> plain.shaped("*", "moc");
            default -> plain;
        };
    }

    public String sqlName() {
        return stored.sqlName();
    }

    public boolean isInteger() {
        return stored.isInteger();
    }

    public boolean isNumber() {
        return stored.isNumber();
    }

    public boolean isText() {
        return this == TEXT || this == UNICODE_TEXT;
    }

    public boolean isArray() {
        return stored.isArray();
    }

    public boolean isShape() {
        return this == POINT || this == CIRCLE || this == POLYGON;
    }

    /** Returns the type of an array's elements. */
    public Type element() {
        return switch (this) {
            case BOOLEAN_ARRAY -> BOOLEAN;
            case BYTES, SHORT_ARRAY -> SHORT;
            case INT_ARRAY -> INT;
            case LONG_ARRAY -> LONG;
            case FLOAT_ARRAY -> FLOAT;
            default -> DOUBLE;
        };
    }

    /** Returns the name that a user knows it by. */
    @Override
    public String toString() {
        if (this == NULL || this == MOC || isShape()) {
            return name();
        }
        return isText()
                ? "VARCHAR"
                : isArray() ? "an array of " + element() : sqlName().toUpperCase(Locale.ROOT);
    }
}
