package org.gaiasel.formats.table.text;

import java.util.regex.Pattern;

/** Knows the lines with which a spreadsheet or psql sums up the rows above. Only at the end of a table are they that. */
final class Totals {
    private static final int LONGEST_LABEL = 24;
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?totals?( \\w+)? ?:?|sum ?:?|\\(\\d+ rows?\\)");
    private static final Pattern STATISTIC =
            Pattern.compile("(?i)(mean|average|median|count|min(imum)?|max(imum)?|std( ?dev)?) ?:?");

    private Totals() {}

    /** A word such as "mean" could name a row, so it counts only below a number. */
    static boolean sumsUp(Line line, Line lastRow) {
        int column = 0;
        while (column < line.fields().size() && line.field(column).isEmpty()) {
            column++;
        }
        String label = line.field(column);
        if (label.isEmpty() || !mayBeLabel(label.charAt(0), label.length())) {
            return false;
        }
        return (TOTAL.matcher(label).matches()
                        && !TOTAL.matcher(lastRow.field(column)).matches())
                || (STATISTIC.matcher(label).matches() && HeaderSearch.isNumber(lastRow.field(column)))
                || (line.extent() == 2 && String.join(" ", line.fields()).matches("\\(\\d+ rows?\\)"));
    }

    /** A quick test that nearly every row fails. */
    static boolean mayBeLabel(int first, int length) {
        return (first > '9' || first == '(') && length <= LONGEST_LABEL && "TtGgSsMmAaCc(".indexOf(first) >= 0;
    }

    static boolean isLabel(String text) {
        return TOTAL.matcher(text).matches() || STATISTIC.matcher(text).matches();
    }
}
