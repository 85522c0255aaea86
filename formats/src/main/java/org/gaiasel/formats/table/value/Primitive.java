package org.gaiasel.formats.table.value;

import static java.nio.charset.StandardCharsets.UTF_16BE;

import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import org.gaiasel.common.table.DataType;
import org.jspecify.annotations.Nullable;

/** The big-endian encodings that FITS and VOTable share. A buffer's position does not move. */
public enum Primitive {
    LOGICAL(8, DataType.BOOLEAN),
    BIT(1, DataType.BOOLEAN),
    UNSIGNED_BYTE(8, DataType.SHORT),
    SHORT(16, DataType.SHORT),
    INT(32, DataType.INT),
    LONG(64, DataType.LONG),
    FLOAT(32, DataType.FLOAT),
    DOUBLE(64, DataType.DOUBLE),
    CHAR(8, DataType.TEXT),
    UNICODE_CHAR(16, DataType.UNICODE_TEXT);

    private final int bits;
    private final DataType scalarType;

    Primitive(int bits, DataType scalarType) {
        this.bits = bits;
        this.scalarType = scalarType;
    }

    public DataType type(boolean isArray) {
        if (!isArray || scalarType.isText()) {
            return scalarType;
        }
        return this == UNSIGNED_BYTE ? DataType.BYTES : ArrayLiterals.arrayOf(scalarType);
    }

    /** How many bytes this many elements take. */
    public long bytes(long count) {
        return (count * bits + Byte.SIZE - 1) / Byte.SIZE;
    }

    /** NaN and an unknown truth value are null. */
    public @Nullable Object scalar(ByteBuffer bytes, int at) {
        return switch (this) {
            case LOGICAL -> logical(bytes.get(at));
            // Programs disagree on which of the byte's bits holds a lone one.
            case BIT -> bytes.get(at) != 0;
            case UNSIGNED_BYTE -> (short) Byte.toUnsignedInt(bytes.get(at));
            case SHORT -> bytes.getShort(at);
            case INT -> bytes.getInt(at);
            case LONG -> bytes.getLong(at);
            case FLOAT -> Float.isNaN(bytes.getFloat(at)) ? null : (Object) bytes.getFloat(at);
            case DOUBLE -> Double.isNaN(bytes.getDouble(at)) ? null : (Object) bytes.getDouble(at);
            case CHAR, UNICODE_CHAR -> throw new IllegalStateException("characters are read as text");
        };
    }

    public Object array(ByteBuffer bytes, int at, int count) {
        if (this == UNSIGNED_BYTE) {
            return copy(bytes, at, count);
        }
        if (this == DOUBLE) {
            double[] doubles = new double[count];
            bytes.slice(at, (int) bytes(count)).asDoubleBuffer().get(doubles);
            return doubles;
        }
        if (this == FLOAT) {
            float[] floats = new float[count];
            bytes.slice(at, (int) bytes(count)).asFloatBuffer().get(floats);
            return floats;
        }
        Object array = Array.newInstance(type(true).valueClass().getComponentType(), count);
        for (int i = 0; i < count; i++) {
            Object element = this == BIT
                    ? (Object) ((bytes.get(at + i / Byte.SIZE) & (0x80 >> (i % Byte.SIZE))) != 0)
                    : scalar(bytes, at + (int) bytes(i));
            ArrayLiterals.set(array, i, element);
        }
        return array;
    }

    /** A NUL ends a text, except in an array of several texts, which comes out as one with its padding. */
    public String text(ByteBuffer bytes, int at, int count, boolean isSeveral) {
        int size = (int) bytes(count);
        if (this == CHAR && !isSeveral) {
            size = 0;
            while (size < count && bytes.get(at + size) != 0) {
                size++;
            }
        }
        byte[] encoded = copy(bytes, at, size);
        String text = this == CHAR ? EightBitText.decode(encoded) : new String(encoded, UTF_16BE);
        int end = text.indexOf('\0');
        return end < 0 ? text : isSeveral ? text.replace('\0', ' ') : text.substring(0, end);
    }

    private static byte[] copy(ByteBuffer bytes, int at, int size) {
        byte[] copy = new byte[size];
        bytes.get(at, copy);
        return copy;
    }

    private static @Nullable Boolean logical(byte value) {
        return switch (value) {
            case 'T', 't', '1' -> true;
            case 'F', 'f', '0' -> false;
            case 0, ' ', '?' -> null;
            default -> throw new BadValue("byte 0x%02X is neither true nor false".formatted(value));
        };
    }
}
