package org.gaiasel.tap.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.gaiasel.common.table.DataType;
import org.jspecify.annotations.Nullable;

/** Reads values in PostgreSQL's binary form. */
final class CopyValues {
    private static final LocalDateTime EPOCH = LocalDateTime.of(2000, 1, 1, 0, 0);

    private CopyValues() {}

    /** Reads the field at an offset, where its length stands first. NaN and an infinite time are null. */
    static @Nullable Object read(DataType type, ByteBuffer row, int field) {
        int length = row.getInt(field);
        int at = field + Integer.BYTES;
        if (length < 0) {
            return null;
        }
        return switch (type) {
            case BOOLEAN -> Boolean.valueOf(row.get(at) != 0);
            case SHORT -> Short.valueOf(row.getShort(at));
            case INT -> Integer.valueOf(row.getInt(at));
            case LONG -> Long.valueOf(row.getLong(at));
            case FLOAT -> Float.isNaN(row.getFloat(at)) ? null : Float.valueOf(row.getFloat(at));
            case DOUBLE -> Double.isNaN(row.getDouble(at)) ? null : Double.valueOf(row.getDouble(at));
            case TEXT, UNICODE_TEXT -> new String(row.array(), row.arrayOffset() + at, length, UTF_8);
            case TIMESTAMP -> time(row.getLong(at));
            case BYTES -> Arrays.copyOfRange(row.array(), row.arrayOffset() + at, row.arrayOffset() + at + length);
            case BOOLEAN_ARRAY -> array(boolean[]::new, DataType.BOOLEAN, false, row, at);
            case SHORT_ARRAY -> array(short[]::new, DataType.SHORT, (short) 0, row, at);
            case INT_ARRAY -> array(int[]::new, DataType.INT, 0, row, at);
            case LONG_ARRAY -> array(long[]::new, DataType.LONG, 0L, row, at);
            case FLOAT_ARRAY -> array(float[]::new, DataType.FLOAT, Float.NaN, row, at);
            case DOUBLE_ARRAY -> array(double[]::new, DataType.DOUBLE, Double.NaN, row, at);
        };
    }

    /** Returns the offset of the field that follows. */
    static int after(ByteBuffer row, int field) {
        return field + Integer.BYTES + Math.max(0, row.getInt(field));
    }

    private static @Nullable LocalDateTime time(long micros) {
        return micros == Long.MAX_VALUE || micros == Long.MIN_VALUE ? null : EPOCH.plus(micros, ChronoUnit.MICROS);
    }

    /** An array has its number of dimensions, two more words, a size and a lower bound a dimension, then fields. */
    private static Object array(IntFunction<Object> create, DataType element, Object missing, ByteBuffer row, int at) {
        int dimensions = row.getInt(at);
        int field = at + 3 * Integer.BYTES;
        int size = dimensions == 0 ? 0 : 1;
        for (int i = 0; i < dimensions; i++, field += 2 * Integer.BYTES) {
            size *= row.getInt(field);
        }
        Object array = create.apply(size);
        for (int i = 0; i < size; i++, field = after(row, field)) {
            Object value = read(element, row, field);
            Array.set(array, i, value == null ? missing : value);
        }
        return array;
    }
}
