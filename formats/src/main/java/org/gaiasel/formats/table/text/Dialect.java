package org.gaiasel.formats.table.text;

import java.util.List;

/**
 * How a line falls into fields.
 *
 * @param separator a space stands for any run of spaces and tabs
 * @param gaps the places at which an aligned table is cut; empty for any other table
 * @param hasPaddedQuotes whether there may be spaces between a quote and a separator, which are slower to split
 */
record Dialect(char separator, List<Integer> gaps, boolean hasPaddedQuotes) {
    static final Dialect COMMAS = of(',');
    static final Dialect SPACES = of(' ');

    /** Commas come last because they are also decimal marks. */
    static final List<Dialect> DELIMITED = List.of(of('\t'), of(';'), of('|'), COMMAS);

    static Dialect of(char separator) {
        return new Dialect(separator, List.of(), false);
    }

    /** Returns this dialect, allowing for padded quotes if these lines have any. */
    Dialect asUsedIn(List<String> lines) {
        boolean isPadded =
                separator != ' ' && lines.stream().anyMatch(line -> line.contains(" \"") || line.contains("\" "));
        return new Dialect(separator, gaps, isPadded);
    }

    boolean isAligned() {
        return !gaps.isEmpty();
    }
}
