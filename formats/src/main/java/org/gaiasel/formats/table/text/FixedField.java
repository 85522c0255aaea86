package org.gaiasel.formats.table.text;

import java.util.BitSet;
import java.util.regex.Pattern;
import org.gaiasel.common.table.DataType;
import org.gaiasel.formats.table.value.BadValue;
import org.gaiasel.formats.table.value.Literals;
import org.gaiasel.formats.table.value.Spelling;

/**
 * A column that has the same place in every line.
 *
 * @param start the index of its first character, from 0
 * @param end the index after its last
 * @param blank the value that stands for a missing one, or the empty text
 */
record FixedField(Declared column, int start, int end, String blank) {
    private static final Pattern FORTRAN_EXPONENT = Pattern.compile("([-+]?[\\d.]+)[dD]([-+]?\\d+)");

    boolean isText() {
        return column.type() == DataType.TEXT;
    }

    /** Returns the value's text, which is empty if it is missing. The bits mark the characters of all the fields. */
    String in(String line, BitSet claimed) {
        if (start >= line.length()) {
            return "";
        }
        int stop = Math.min(end, line.length());
        String text = isText()
                ? line.substring(start, stop).strip()
                : line.substring(spilled(line, claimed, start, -1), spilled(line, claimed, stop - 1, 1) + 1)
                        .strip();
        if (!isText() && !text.isEmpty()) {
            text = plainNumber(text);
        }
        return isBlank(text) ? "" : text;
    }

    /** A number that runs on between the fields is taken whole if a space sets it off, since a part is another number. */
    private int spilled(String line, BitSet claimed, int edge, int step) {
        int at = edge;
        while (line.charAt(edge) != ' ' && isInNumber(line, at + step) && !claimed.get(at + step)) {
            at += step;
        }
        int beyond = at + step;
        if (at == edge || beyond < 0 || beyond == line.length() || line.charAt(beyond) == ' ') {
            return at;
        }
        // Dashes and points also stand between the parts of a date.
        if (at == edge + step && !Character.isDigit(line.charAt(at)) && (column.type() == DataType.INT || step > 0)) {
            return edge;
        }
        throw new BadValue(
                "the number does not keep to characters %d to %d, where the header puts it".formatted(start + 1, end));
    }

    private static boolean isInNumber(String line, int at) {
        return at >= 0 && at < line.length() && "0123456789.-+".indexOf(line.charAt(at)) >= 0;
    }

    /** Fortran pads with zeros, and writes a D before an exponent. */
    private static String plainNumber(String text) {
        String number = Spelling.of(text) == Spelling.DIGITS ? text.replaceFirst("(?<!\\d)0+(?=\\d)", "") : text;
        return Spelling.of(number) == Spelling.ASCII
                ? FORTRAN_EXPONENT.matcher(number).replaceFirst("$1e$2")
                : number;
    }

    private boolean isBlank(String text) {
        if (text.equals(blank) || blank.isEmpty() || isText()) {
            return text.equals(blank);
        }
        return Spelling.of(text).isNumber()
                && Spelling.of(blank).isNumber()
                && Literals.real(text) == Literals.real(blank);
    }
}
