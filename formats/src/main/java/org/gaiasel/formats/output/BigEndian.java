package org.gaiasel.formats.output;

import org.gaiasel.common.Bytes;
import org.gaiasel.common.table.DataType;

/** Numbers and truth values in binary, which VOTable and FITS spell alike. */
final class BigEndian {
    private BigEndian() {}

    /** The bytes that one value, one element of an array or one character takes in a VOTable. */
    static int width(DataType type) {
        return switch (type) {
            case BOOLEAN, BOOLEAN_ARRAY, BYTES, TEXT, TIMESTAMP -> 1;
            case SHORT, SHORT_ARRAY, UNICODE_TEXT -> 2;
            case INT, INT_ARRAY, FLOAT, FLOAT_ARRAY -> 4;
            case LONG, LONG_ARRAY, DOUBLE, DOUBLE_ARRAY -> 8;
        };
    }

    /** Puts a number, a truth value, or the elements of an array of them. */
    static void put(DataType type, Object value, Bytes out) {
        switch (type) {
            case BOOLEAN -> out.putByte((Boolean) value ? 'T' : 'F');
            case SHORT -> out.putShort((Short) value);
            case INT -> out.putInt((Integer) value);
            case LONG -> out.putLong((Long) value);
            case FLOAT -> out.putFloat((Float) value);
            case DOUBLE -> out.putDouble((Double) value);
            default -> putArray(value, out);
        }
    }

    /** Fills the place of missing values: with NaN where the type has it, and otherwise with zeros. */
    static void putMissing(DataType type, int count, Bytes out) {
        for (int i = 0; i < count; i++) {
            switch (type) {
                case FLOAT, FLOAT_ARRAY -> out.putFloat(Float.NaN);
                case DOUBLE, DOUBLE_ARRAY -> out.putDouble(Double.NaN);
                default -> out.putZeros(width(type));
            }
        }
    }

    private static void putArray(Object array, Bytes out) {
        if (array instanceof double[] doubles) {
            for (double element : doubles) {
                out.putDouble(element);
            }
        } else if (array instanceof float[] floats) {
            for (float element : floats) {
                out.putFloat(element);
            }
        } else if (array instanceof long[] longs) {
            for (long element : longs) {
                out.putLong(element);
            }
        } else if (array instanceof int[] ints) {
            for (int element : ints) {
                out.putInt(element);
            }
        } else if (array instanceof short[] shorts) {
            for (short element : shorts) {
                out.putShort(element);
            }
        } else if (array instanceof boolean[] booleans) {
            for (boolean element : booleans) {
                out.putByte(element ? 'T' : 'F');
            }
        } else {
            out.put((byte[]) array);
        }
    }
}
