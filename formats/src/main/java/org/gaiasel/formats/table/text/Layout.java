package org.gaiasel.formats.table.text;

import org.jspecify.annotations.Nullable;

/**
 * Where the table lies in a text file.
 *
 * @param preambleLines how many lines at the top are not to be split into fields
 * @param hasComments whether a line that starts with # is a comment even if it has the fields of a row
 */
record Layout(
        Separation dialect,
        int preambleLines,
        Line header,
        @Nullable Line units,
        boolean hasComments) {
    long lastHeaderLine() {
        return (units == null ? header : units).number();
    }

    int width() {
        return header.fields().size();
    }
}
