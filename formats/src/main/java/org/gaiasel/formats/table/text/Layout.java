package org.gaiasel.formats.table.text;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Where the table lies in a text file.
 *
 * @param preambleLines how many lines at the top are not to be split into fields
 * @param hasComments whether a line that starts with # is a comment even if it has the fields of a row
 */
record Layout(Separation dialect, int preambleLines, Line header, Subheader subheader, boolean hasComments) {
    long lastHeaderLine() {
        return Math.max(header.number(), subheader.lastLine());
    }

    List<Declared> columns() {
        return IntStream.range(0, width())
                .mapToObj(i -> new Declared(
                        header.field(i).strip().replaceFirst("^'(.+)'$", "$1"),
                        subheader.type(i),
                        subheader.unit(i),
                        null,
                        null))
                .toList();
    }

    int width() {
        return header.fields().size();
    }
}
