package org.gaiasel.formats.output;

import java.util.regex.Pattern;

/** Keeps a spreadsheet that opens our CSV or TSV from running someone's text as a formula. */
final class Spreadsheets {
    /** Spreadsheets skip white space before a formula, and in TSV they drop the quotes around one. */
    private static final Pattern FORMULA = Pattern.compile("[\\s\"]*+[=@+-]");

    /** Bare signs, or a signed number, angle or catalogue zone: a digit first, and no operator, call or reference. */
    private static final Pattern HARMLESS =
            Pattern.compile("\\s*+(?:[+-]++|[+-]\\.?\\d[\\w\\s.:°'\"′″]*+(?:(?<=\\d[eE])[+-]\\d++)?)");

    private Spreadsheets() {}

    /** Spells a value, with an apostrophe before text that would be run. */
    static String spell(Object value) {
        if (value instanceof String text && !text.isEmpty() && !Character.isLetterOrDigit(text.charAt(0))) {
            return FORMULA.matcher(text).lookingAt() && !HARMLESS.matcher(text).matches() ? "'" + text : text;
        }
        return ValueText.PLAIN.of(value);
    }
}
