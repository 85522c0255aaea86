package org.gaiasel.formats.table.value;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.lang.reflect.Array;
import java.util.List;
import java.util.StringTokenizer;
import java.util.function.UnaryOperator;
import org.gaiasel.common.table.DataType;
import org.jspecify.annotations.Nullable;

/** Arrays as VOTable and ECSV write them: {@code 1 2 3 4} or {@code [[1,2],[3,4]]}. They come out flat. */
public final class ArrayLiterals {
    private ArrayLiterals() {}

    static Object parse(String text, DataType type) {
        return parse(text, type, UnaryOperator.identity());
    }

    /** Each element is respelled before it is parsed. */
    public static Object parse(String text, DataType type, UnaryOperator<String> respell) {
        StringTokenizer tokens = new StringTokenizer(text, " \t\r\n,[]");
        int length = tokens.countTokens();
        Object array = Array.newInstance(type.valueClass().getComponentType(), length);
        DataType element = elementOf(type);
        for (int i = 0; i < length; i++) {
            set(array, i, Literals.parse(respell.apply(tokens.nextToken()), element));
        }
        return array;
    }

    /** Sets an element from a value of {@link #elementOf}'s type. Only floats can be missing, as NaN. */
    public static void set(Object array, int index, @Nullable Object value) {
        if (value == null && !(array instanceof float[] || array instanceof double[])) {
            throw new BadValue("element " + (index + 1) + " is missing, which only an array of floats can express");
        }
        if (array instanceof byte[] bytes && value instanceof Short unsigned) {
            if (unsigned != (unsigned & 0xff)) {
                throw new BadValue(unsigned + " is not a byte, from 0 to 255");
            }
            bytes[index] = unsigned.byteValue();
        } else {
            Array.set(array, index, value == null ? Float.valueOf(Float.NaN) : value);
        }
    }

    /** Returns the type that holds a list of these: an array, or else text in JSON. */
    public static DataType listOf(DataType element) {
        return arrayOf(element).isArray() ? arrayOf(element) : DataType.UNICODE_TEXT;
    }

    /** Returns elements as a value of a type from {@link #listOf}. */
    public static Object list(List<@Nullable Object> elements, DataType type) {
        if (!type.isArray()) {
            return elements.stream().map(ArrayLiterals::json).collect(joining(",", "[", "]"));
        }
        Object array = Array.newInstance(type.valueClass().getComponentType(), elements.size());
        for (int i = 0; i < elements.size(); i++) {
            set(array, i, elements.get(i));
        }
        return array;
    }

    private static String json(@Nullable Object element) {
        String text = element instanceof byte[] bytes ? EightBitText.decode(bytes) : String.valueOf(element);
        return element == null
                ? text
                : '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }

    public static DataType elementOf(DataType array) {
        return switch (array) {
            case BOOLEAN_ARRAY -> DataType.BOOLEAN;
            case BYTES, SHORT_ARRAY -> DataType.SHORT;
            case INT_ARRAY -> DataType.INT;
            case LONG_ARRAY -> DataType.LONG;
            case FLOAT_ARRAY -> DataType.FLOAT;
            case DOUBLE_ARRAY -> DataType.DOUBLE;
            default -> throw new IllegalArgumentException(array + " is not an array");
        };
    }

    /** Returns the type of an array of these, or text if there is none. */
    public static DataType arrayOf(DataType element) {
        return switch (element) {
            case BOOLEAN -> DataType.BOOLEAN_ARRAY;
            case SHORT -> DataType.SHORT_ARRAY;
            case INT -> DataType.INT_ARRAY;
            case LONG -> DataType.LONG_ARRAY;
            case FLOAT -> DataType.FLOAT_ARRAY;
            case DOUBLE -> DataType.DOUBLE_ARRAY;
            default -> DataType.TEXT;
        };
    }
}
