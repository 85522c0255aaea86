package org.gaiasel.common.table;

import java.time.LocalDateTime;

/** The kinds of value that a column can hold, with their names in VOTable and in PostgreSQL. */
public enum DataType {
    BOOLEAN(Boolean.class, "boolean", "boolean"),
    SHORT(Short.class, "short", "smallint"),
    INT(Integer.class, "int", "integer"),
    LONG(Long.class, "long", "bigint"),
    FLOAT(Float.class, "float", "real"),
    DOUBLE(Double.class, "double", "double precision"),
    /** Text that is known to be ASCII, which is all that VOTable's {@code char} can hold. */
    TEXT(String.class, "char", "text"),
    UNICODE_TEXT(String.class, "unicodeChar", "text"),
    /** Its column has the xtype {@code timestamp}. */
    TIMESTAMP(LocalDateTime.class, "char", "timestamp"),
    BYTES(byte[].class, "unsignedByte", "bytea"),
    BOOLEAN_ARRAY(boolean[].class, "boolean", "boolean[]"),
    SHORT_ARRAY(short[].class, "short", "smallint[]"),
    INT_ARRAY(int[].class, "int", "integer[]"),
    LONG_ARRAY(long[].class, "long", "bigint[]"),
    FLOAT_ARRAY(float[].class, "float", "real[]"),
    /** Also points, circles and polygons, which their column's xtype tells apart. */
    DOUBLE_ARRAY(double[].class, "double", "double precision[]");

    private final Class<?> valueClass;
    private final String votableName;
    private final String sqlName;

    DataType(Class<?> valueClass, String votableName, String sqlName) {
        this.valueClass = valueClass;
        this.votableName = votableName;
        this.sqlName = sqlName;
    }

    /** The class of what {@link Rows#get} returns. Arrays of several dimensions are flat. */
    public Class<?> valueClass() {
        return valueClass;
    }

    public String votableName() {
        return votableName;
    }

    public String sqlName() {
        return sqlName;
    }

    public boolean isInteger() {
        return this == SHORT || this == INT || this == LONG;
    }

    public boolean isNumber() {
        return isInteger() || this == FLOAT || this == DOUBLE;
    }

    public boolean isText() {
        return this == TEXT || this == UNICODE_TEXT;
    }

    public boolean isArray() {
        return valueClass.isArray();
    }
}
