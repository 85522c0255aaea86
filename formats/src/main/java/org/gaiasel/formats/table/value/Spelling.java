package org.gaiasel.formats.table.value;

import java.util.Locale;
import java.util.Set;

/** What a piece of text looks like, taken alone. */
public enum Spelling {
    MISSING,
    BOOLEAN,
    INT,
    /** An integer beyond 32 bits that a double would still hold exactly. */
    LONG,
    /** A 64-bit integer that a double would round. */
    EXACT_LONG,
    /** Digits that are more likely a name than a number: with a leading zero, or too many for 64 bits. */
    DIGITS,
    DECIMAL,
    INFINITY,
    /** A number with a decimal comma. */
    COMMA_DECIMAL,
    /** A number such as 1,234, whose comma may also be a mark between thousands. */
    COMMA_IN_DOUBT,
    TIMESTAMP,
    ASCII,
    UNICODE;

    public static final long LAST_EXACT_DOUBLE = 1L << 53;

    private static final int DIGITS_IN_ANY_INT = 9;
    private static final int DIGITS_IN_GAIA_IDS = 19;
    private static final Set<String> MISSING_WORDS =
            Set.of("", "null", "NULL", "Null", "NaN", "nan", "NAN", "-nan", "NA", "N/A", "n/a", "#N/A", "--", "\\N");
    private static final Set<String> INFINITIES = Set.of("inf", "infinity", "\u221e");

    /** As catalogues, LaTeX, IRAF and pandas mark a number that is not there, in lower case. */
    private static final Set<String> PLACEHOLDERS = Set.of(
            "nan +nan -nan nanq null none nil na n.a n.a. n/a <na> nat masked missing indef nodata \\nodata \\dots \\ldots \\cdots $\\dots$ $\\ldots$ $\\cdots$"
                    .split(" ", -1));

    private static final int LONGEST_PLACEHOLDER = 8;

    /** Any run of dashes, dots, stars or question marks does the same. */
    private static final String MARKS = "-.*? \u2012\u2013\u2014\u2015\u2026\u22ef";

    public static Spelling of(String text) {
        int length = text.length();
        int start = afterSign(text, 0);
        int end = afterDigits(text, start);
        if (end == length && end > start) {
            return ofInteger(text, start);
        }
        int digits = end - start;
        if (end < length && text.charAt(end) == '.') {
            int point = end;
            end = afterDigits(text, point + 1);
            digits += end - point - 1;
        }
        if (digits > 0 && end < length && (text.charAt(end) == 'e' || text.charAt(end) == 'E')) {
            int exponent = afterSign(text, end + 1);
            end = exponent < length ? afterDigits(text, exponent) : end;
        }
        return digits > 0 && end == length ? DECIMAL : ofWords(text, start);
    }

    public static boolean isMissing(String text) {
        return text.isEmpty() || (text.length() <= 4 && !endsInDigit(text) && MISSING_WORDS.contains(text));
    }

    /** Whether text stands for a missing value among numbers, though among words it may be a word. */
    public static boolean isNoNumber(String text) {
        return text.isEmpty() || (!endsInDigit(text) && (isMissing(text) || isPlaceholder(text)));
    }

    private static boolean isPlaceholder(String text) {
        char first = text.charAt(0);
        if (MARKS.indexOf(first) >= 0 && text.chars().allMatch(c -> MARKS.indexOf(c) >= 0)) {
            return true;
        }
        // The test of the first letter spares True and False the rest.
        return text.length() <= LONGEST_PLACEHOLDER
                && "TtFf".indexOf(first) < 0
                && PLACEHOLDERS.contains(text.toLowerCase(Locale.ROOT));
    }

    public static boolean endsInDigit(String text) {
        char last = text.isEmpty() ? ' ' : text.charAt(text.length() - 1);
        return last >= '0' && last <= '9';
    }

    /** Returns ASCII or UNICODE, whatever else the text may look like. */
    public static Spelling ofText(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0x7f) {
                return UNICODE;
            }
        }
        return ASCII;
    }

    public boolean isInteger() {
        return this == INT || this == LONG || this == EXACT_LONG || this == DIGITS;
    }

    public boolean isNumber() {
        return isInteger() || this == DECIMAL || this == INFINITY;
    }

    public boolean hasComma() {
        return this == COMMA_DECIMAL || this == COMMA_IN_DOUBT;
    }

    /** Whether a number's one mark stands where a mark between thousands would. */
    public static boolean mayBeGrouped(String number, char mark) {
        int start = afterSign(number, 0);
        int at = number.indexOf(mark);
        return at > start
                && at <= start + 3
                && number.charAt(start) != '0'
                && at + 4 == number.length()
                && afterDigits(number, at + 1) == number.length();
    }

    private static Spelling ofInteger(String text, int start) {
        int digits = text.length() - start;
        if (digits > 1 && text.charAt(start) == '0') {
            return DIGITS;
        }
        if (digits <= DIGITS_IN_ANY_INT) {
            return INT;
        }
        if (digits == DIGITS_IN_GAIA_IDS && text.charAt(start) < '9') {
            return EXACT_LONG;
        }
        try {
            long value = Long.parseLong(text);
            return value == (int) value
                    ? INT
                    : -LAST_EXACT_DOUBLE <= value && value <= LAST_EXACT_DOUBLE ? LONG : EXACT_LONG;
        } catch (NumberFormatException e) {
            return DIGITS;
        }
    }

    private static Spelling ofWords(String text, int start) {
        if (isMissing(text)) {
            return MISSING;
        }
        if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
            return BOOLEAN;
        }
        if (text.length() <= "-Infinity".length()
                && INFINITIES.contains(text.substring(start).toLowerCase(Locale.ROOT))) {
            return INFINITY;
        }
        int comma = afterDigits(text, start);
        if (comma > start
                && text.startsWith(",", comma)
                && afterDigits(text, comma + 1) > comma + 1
                && of(text.replace(',', '.')) == DECIMAL) {
            return mayBeGrouped(text, ',') ? COMMA_IN_DOUBT : COMMA_DECIMAL;
        }
        return Timestamps.isDateAndTime(text) ? TIMESTAMP : ofText(text);
    }

    private static int afterSign(String text, int at) {
        return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
    }

    private static int afterDigits(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
