package org.gaiasel.loader.annotation;

import java.util.List;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.ConvertedRows;
import org.gaiasel.common.table.DataType;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.input.OpenTable.WrongGuess;
import org.gaiasel.formats.table.value.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Rows for a writer, which must know before the first of them whether text is ASCII and how long it is. Files are often
 * wrong about both, or do not say.
 */
record TextCheck(Rows rows, List<Column> columns) implements ConvertedRows {
    /** The rows throw {@link WrongGuess} at text that is declared to be ASCII and is not. */
    static Rows trusting(Rows rows) {
        return new TextCheck(
                rows, rows.columns().stream().map(TextCheck::ofAnyLength).toList());
    }

    static Rows allUnicode(Rows rows) {
        return new TextCheck(
                rows,
                rows.columns().stream()
                        .map(column ->
                                column.type().isText() ? ofAnyLength(column).typed(DataType.UNICODE_TEXT) : column)
                        .toList());
    }

    private static Column ofAnyLength(Column column) {
        boolean isOneText =
                column.type().isText() && !String.valueOf(column.arraysize()).contains("x");
        return isOneText ? column.shaped("*", column.xtype()) : column;
    }

    @Override
    public @Nullable Object get(int column) {
        Object value = rows.get(column);
        if (value instanceof String text
                && columns.get(column).type() == DataType.TEXT
                && Spelling.ofText(text) == Spelling.UNICODE) {
            throw new WrongGuess(location());
        }
        return value;
    }
}
