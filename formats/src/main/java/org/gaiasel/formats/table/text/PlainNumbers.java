package org.gaiasel.formats.table.text;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.US_ASCII;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import ch.randelshofer.fastdoubleparser.JavaFloatParser;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import org.gaiasel.common.table.DataType;

/**
 * Numbers, among bytes, that every {@link Cell} of their type takes at face value and that cast no doubt on that type.
 * {@code true} and {@code false} count too. The bytes must go on for a word past the end of the line, as
 * those of {@link ByteLines} do.
 */
final class PlainNumbers {
    static final int NONE = -1;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, LITTLE_ENDIAN);
    private static final byte[] TRUE = "true".getBytes(US_ASCII);
    private static final byte[] FALSE = "false".getBytes(US_ASCII);
    private static final long ONES = 0x0101010101010101L;
    private static final int DIGITS_IN_ANY_DOUBLE = 15;
    private static final int DIGITS_IN_GAIA_IDS = 19;

    private PlainNumbers() {}

    /** Returns the end of the plain number that starts here, or {@link #NONE}. What follows it is the caller's to check. */
    static int end(DataType type, byte[] bytes, int start) {
        if (type == DataType.BOOLEAN) {
            byte[] word = bytes[start] == 't' ? TRUE : FALSE;
            return Arrays.equals(word, 0, word.length, bytes, start, start + word.length) ? start + word.length : NONE;
        }
        int first = bytes[start] == '-' ? start + 1 : start;
        int end = afterDigits(bytes, first);
        int digits = end - first;
        if (digits == 0 || (digits > 1 && bytes[first] == '0')) {
            return NONE;
        }
        if (type == DataType.DOUBLE || type == DataType.FLOAT) {
            return digits <= DIGITS_IN_ANY_DOUBLE ? afterFraction(bytes, end, type == DataType.DOUBLE) : NONE;
        }
        boolean fits = switch (type) {
            case SHORT -> digits <= 4;
            case INT -> digits <= 9;
            // An id that ends in zeros may have been rounded, which its cell looks into.
            case LONG ->
                digits <= DIGITS_IN_ANY_DOUBLE
                        || ((digits < DIGITS_IN_GAIA_IDS || (digits == DIGITS_IN_GAIA_IDS && bytes[first] < '9'))
                                && (bytes[end - 1] != '0' || bytes[end - 2] != '0'));
            default -> false;
        };
        return fits ? end : NONE;
    }

    /** Takes bytes that {@link #end} has found. */
    static Object parse(DataType type, byte[] bytes, int start, int end) {
        return switch (type) {
            case BOOLEAN -> bytes[start] == 't';
            case DOUBLE -> JavaDoubleParser.parseDouble(bytes, start, end - start);
            case FLOAT -> JavaFloatParser.parseFloat(bytes, start, end - start);
            case SHORT -> (short) integer(bytes, start, end);
            case INT -> (int) integer(bytes, start, end);
            default -> integer(bytes, start, end);
        };
    }

    private static long integer(byte[] bytes, int start, int end) {
        boolean isNegative = bytes[start] == '-';
        long value = 0;
        for (int at = isNegative ? start + 1 : start; at < end; at++) {
            value = 10 * value + (bytes[at] - '0');
        }
        return isNegative ? -value : value;
    }

    /** An exponent of two digits cannot overflow a double, though it can a float. */
    private static int afterFraction(byte[] bytes, int from, boolean mayHaveExponent) {
        int end = bytes[from] == '.' ? afterDigits(bytes, from + 1) : from;
        if (end == from + 1) {
            return NONE;
        }
        if (!mayHaveExponent || (bytes[end] != 'e' && bytes[end] != 'E')) {
            return end;
        }
        int exponent = bytes[end + 1] == '-' || bytes[end + 1] == '+' ? end + 2 : end + 1;
        end = afterDigits(bytes, exponent);
        return end > exponent && end <= exponent + 2 ? end : NONE;
    }

    private static int afterDigits(byte[] bytes, int from) {
        for (int at = from; ; at += Long.BYTES) {
            long eight = (long) WORDS.get(bytes, at);
            long others = ((eight + (0x7f - '9') * ONES) | (eight - '0' * ONES)) & (ONES << 7);
            if (others != 0) {
                return at + Long.numberOfTrailingZeros(others) / Byte.SIZE;
            }
        }
    }
}
