package org.gaiasel.loader.catalog;

import java.util.List;
import java.util.Optional;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.ConvertedRows;
import org.gaiasel.common.table.DataType;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.value.BadValue;
import org.jspecify.annotations.Nullable;

/** Rows given in the types of a table's columns, where those are wider than the file's. No value changes. */
record Widening(Rows rows, List<Column> columns) implements ConvertedRows {
    private static final List<DataType> INTEGERS = List.of(DataType.SHORT, DataType.INT, DataType.LONG);
    private static final long LAST_EXACT_DOUBLE = 1L << 53;

    /** Returns a type to which a table's column can be changed without loss, and which takes a file's values too. */
    static Optional<DataType> common(DataType held, DataType coming) {
        if (held == coming || (held.isText() && coming.isText())) {
            return Optional.of(held);
        }
        if (held.isInteger() && coming.isInteger()) {
            return Optional.of(INTEGERS.get(Math.max(INTEGERS.indexOf(held), INTEGERS.indexOf(coming))));
        }
        return held.isNumber() && coming.isNumber() && held != DataType.LONG
                ? Optional.of(DataType.DOUBLE)
                : Optional.empty();
    }

    @Override
    public @Nullable Object get(int column) {
        Object value = rows.get(column);
        DataType type = columns.get(column).type();
        if (!(value instanceof Number number) || type.valueClass().isInstance(value)) {
            return value;
        }
        if (value instanceof Long exact && (exact > LAST_EXACT_DOUBLE || exact < -LAST_EXACT_DOUBLE)) {
            throw new BadValue(exact + " would be rounded, since the table has floats in this column").at(rows, column);
        }
        return switch (type) {
            case INT -> number.intValue();
            case LONG -> number.longValue();
            default -> number.doubleValue();
        };
    }
}
