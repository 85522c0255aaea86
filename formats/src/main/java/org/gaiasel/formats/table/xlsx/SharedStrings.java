package org.gaiasel.formats.table.xlsx;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gaiasel.formats.table.input.ReadLimits;
import org.gaiasel.formats.table.input.XmlCursor;
import org.gaiasel.formats.table.value.BadValue;
import org.gaiasel.formats.table.value.Literals;

/** The texts of a workbook, to which its cells refer by number. They are the one part that is held in memory. */
final class SharedStrings {
    private static final int MOST_BYTES = 1 << 25;

    /** How Excel writes a character that XML cannot hold. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final StringBuilder texts = new StringBuilder();
    private int[] ends = new int[1];
    private int count;

    SharedStrings() {}

    SharedStrings(XmlCursor xml) {
        while (xml.nextElement()) {
            if (xml.name().equals("si")) {
                texts.append(richText(xml));
                if (texts.length() + (long) Integer.BYTES * count > MOST_BYTES) {
                    throw xml.fault(
                            "the workbook has more than the limit of 32 MiB of different texts; save it as CSV");
                }
                ends = ++count < ends.length ? ends : Arrays.copyOf(ends, 2 * count);
                ends[count] = texts.length();
            }
        }
    }

    /** Returns the text of the current element, whose parts may each have a font, and passes it. */
    static String richText(XmlCursor xml) {
        StringBuilder text = new StringBuilder();
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "t" -> text.append(unescaped(xml.text()));
                case "r" -> text.append(richText(xml));
                default -> xml.skipElement();
            }
            if (text.length() > ReadLimits.ROW_BYTES) {
                throw xml.fault(ReadLimits.ROW_TOO_LARGE);
            }
        }
        return text.toString();
    }

    private static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))))
                : text;
    }

    String get(String number) {
        long index = Literals.integer(number, Integer.SIZE);
        if (index < 0 || index >= count) {
            throw new BadValue("a cell refers to a text that the workbook lacks");
        }
        return texts.substring(ends[(int) index], ends[(int) index + 1]);
    }
}
