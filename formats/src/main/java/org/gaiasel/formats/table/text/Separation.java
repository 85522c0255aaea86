package org.gaiasel.formats.table.text;

import java.util.List;

/**
 * How a line falls into fields.
 *
 * @param separator a space stands for any run of spaces and tabs
 * @param gaps the places at which an aligned table is cut; empty for any other table
 * @param hasPaddedQuotes whether there may be spaces between a quote and a separator, which are slower to split
 */
record Separation(char separator, List<Integer> gaps, boolean hasPaddedQuotes) {
    static final Separation COMMAS = of(',');
    static final Separation SPACES = of(' ');

    /** Commas come last because they are also decimal marks. */
    static final List<Separation> DELIMITED = List.of(of('\t'), of(';'), of('|'), COMMAS);

    static Separation of(char separator) {
        return new Separation(separator, List.of(), false);
    }

    /** Returns this dialect, allowing for padded quotes if these lines have any. */
    Separation asUsedIn(List<String> lines) {
        boolean isPadded =
                separator != ' ' && lines.stream().anyMatch(line -> line.contains(" \"") || line.contains("\" "));
        return new Separation(separator, gaps, isPadded);
    }

    boolean isAligned() {
        return !gaps.isEmpty();
    }
}
