package org.gaiasel.formats.table.text;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.gaiasel.formats.table.value.Spelling;

/**
 * One record of a text table. Unquoted fields have lost their padding.
 *
 * @param number of the line on which it starts, from 1
 */
record Line(long number, List<String> fields, BitSet quoted) {
    private static final Pattern SPREADSHEET_ERROR =
            Pattern.compile("#(DIV/0|VALUE|REF|NUM|NULL|SPILL|CALC)!|#NAME\\?");
    private static final Pattern RULE = Pattern.compile("[-=+:| ]*+");

    /** Beyond the last field, returns the empty text. */
    String field(int index) {
        return index < fields.size() ? fields.get(index) : "";
    }

    /** The number of fields, less any empty ones at the end. */
    int extent() {
        int extent = fields.size();
        while (extent > 0 && fields.get(extent - 1).isEmpty()) {
            extent--;
        }
        return extent;
    }

    /** Whether it has the fields of a header, give or take separators at the end. */
    boolean fits(Line header) {
        return fields.size() == header.fields.size()
                || (fields.size() >= header.extent() && extent() <= header.fields.size());
    }

    boolean isBlank() {
        return fields.size() <= 1 && extent() == 0 && quoted.isEmpty();
    }

    boolean startsLikeComment() {
        return field(0).startsWith("#")
                && !quoted.get(0)
                && !Spelling.isMissing(field(0))
                && !SPREADSHEET_ERROR.matcher(field(0)).matches();
    }

    /** Whether it is a row of dashes, as VizieR, psql and Markdown draw under a header. */
    boolean isRule() {
        String first = field(0).isEmpty() ? field(1) : field(0);
        if (first.isEmpty()
                || "-=+:".indexOf(first.charAt(0)) < 0
                || Character.isDigit(first.charAt(first.length() - 1))) {
            return false;
        }
        return quoted.isEmpty()
                && fields.stream().allMatch(RULE.asMatchPredicate())
                && fields.stream().anyMatch(field -> field.contains("---") || field.contains("==="));
    }
}
