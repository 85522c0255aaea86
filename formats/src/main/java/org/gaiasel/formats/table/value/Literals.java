package org.gaiasel.formats.table.value;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import ch.randelshofer.fastdoubleparser.JavaFloatParser;
import java.math.BigDecimal;
import java.util.Locale;
import org.gaiasel.common.table.DataType;
import org.jspecify.annotations.Nullable;

/** Text as a value of a given type. What would not be held exactly is a {@link BadValue}. */
public final class Literals {
    private static final int LONGEST_INTEGER = 40;

    private Literals() {}

    /** Takes text without padding. Any of the words for a missing value gives null, unless the type is text. */
    public static @Nullable Object parse(String text, DataType type) {
        if (type.isText()) {
            return text.isEmpty() ? null : text;
        }
        if (Spelling.isNoNumber(text)) {
            return null;
        }
        return switch (type) {
            case BOOLEAN -> bool(text);
            case SHORT -> (short) integer(text, Short.SIZE);
            case INT -> (int) integer(text, Integer.SIZE);
            case LONG -> integer(text, Long.SIZE);
            case FLOAT -> (float) real(text, true);
            case DOUBLE -> real(text, false);
            case TIMESTAMP -> Timestamps.parse(text);
            default -> ArrayLiterals.parse(text, type);
        };
    }

    public static double real(String text) {
        return real(text, false);
    }

    /** Takes 12.0 and 1.2e1 too, which is how pandas writes an integer column that has gaps. */
    public static long integer(String text, int bits) {
        Spelling spelling = Spelling.of(text);
        if ((!spelling.isInteger() && spelling != Spelling.DECIMAL) || text.length() > LONGEST_INTEGER) {
            throw new BadValue(text, "is not an integer");
        }
        try {
            long value = spelling.isInteger() ? Long.parseLong(text) : new BigDecimal(text).longValueExact();
            if (!spelling.isInteger() && Math.abs((double) value) >= Spelling.LAST_EXACT_DOUBLE) {
                throw rounded(text);
            }
            int spare = Long.SIZE - bits;
            if ((value << spare) >> spare != value) {
                throw new BadValue(text, "does not fit the column's " + bits + "-bit integers");
            }
            return value;
        } catch (NumberFormatException | ArithmeticException e) {
            throw new BadValue(text, "is not an integer of " + bits + " bits");
        }
    }

    public static BadValue rounded(String text) {
        return new BadValue(
                text,
                "was rounded, probably by a spreadsheet, and its last digits are lost;"
                        + " export the table again with this column as text or as 64-bit integers");
    }

    private static double real(String text, boolean isFloat) {
        // The parser checks the rest, but would also take Java's 1f and 0x1p3.
        if (!Spelling.endsInDigit(text) || text.indexOf('x') >= 0 || text.indexOf('X') >= 0) {
            Spelling spelling = Spelling.of(text);
            if (spelling == Spelling.INFINITY) {
                return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            }
            if (!spelling.isNumber()) {
                throw new BadValue(text, "is not a number");
            }
        }
        try {
            double value = isFloat ? JavaFloatParser.parseFloat(text) : JavaDoubleParser.parseDouble(text);
            if (Double.isInfinite(value)) {
                throw new BadValue(text, "is too large for the column's " + (isFloat ? 32 : 64) + "-bit floats");
            }
            return value;
        } catch (NumberFormatException e) {
            throw new BadValue(text, "is not a number");
        }
    }

    private static boolean bool(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "t", "1", "1.0", "yes", "y" -> true;
            case "false", "f", "0", "0.0", "no", "n" -> false;
            default -> throw new BadValue(text, "is neither true nor false");
        };
    }
}
