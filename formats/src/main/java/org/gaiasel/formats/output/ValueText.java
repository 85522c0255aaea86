package org.gaiasel.formats.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.lang.reflect.Array;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.StringJoiner;

/** Values as text, in the words that each format's readers know. Numbers get the fewest digits that read back exactly. */
record ValueText(String yes, String no, String infinity, String minusInfinity) {
    static final ValueText VOTABLE = new ValueText("T", "F", "+Inf", "-Inf");
    static final ValueText PLAIN = new ValueText("true", "false", "Infinity", "-Infinity");
    static final ValueText PYTHON = new ValueText("True", "False", "inf", "-inf");

    /** Spells a value. The elements of an array are set apart by spaces, as DALI writes points and polygons. */
    String of(Object value) {
        if (value instanceof String text) {
            return text;
        }
        // Jackson's digits come several times faster than Java 17's, and are those of Java 19 and later.
        if (value instanceof Double number) {
            return number.isInfinite() ? infinite(number) : NumberOutput.toString(number.doubleValue(), true);
        }
        if (value instanceof Float number) {
            return number.isInfinite() ? infinite(number) : NumberOutput.toString(number.floatValue(), true);
        }
        if (value instanceof Byte unsigned) {
            return Integer.toString(Byte.toUnsignedInt(unsigned));
        }
        if (value instanceof Boolean truth) {
            return truth ? yes : no;
        }
        if (value instanceof LocalDateTime time) {
            return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
        }
        return value.getClass().isArray() ? elements(value) : value.toString();
    }

    private String infinite(double value) {
        return value > 0 ? infinity : minusInfinity;
    }

    private String elements(Object array) {
        StringJoiner text = new StringJoiner(" ");
        for (int i = 0; i < Array.getLength(array); i++) {
            text.add(of(Array.get(array, i)));
        }
        return text.toString();
    }
}
