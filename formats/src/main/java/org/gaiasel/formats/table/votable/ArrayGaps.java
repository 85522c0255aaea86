package org.gaiasel.formats.table.votable;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.gaiasel.common.table.DataType;
import org.gaiasel.formats.table.value.BadValue;
import org.jspecify.annotations.Nullable;

/**
 * Masked elements in a TD of integers. astropy writes them as NaN, or as the field's null value if it has one. Only an
 * array of floats can lack an element, so a column with such gaps is read as doubles.
 *
 * @param blank the field's null value, as written
 */
record ArrayGaps(@Nullable String blank) {
    private static final Pattern SPACE = Pattern.compile("\\s+");
    private static final long MOST_EXACT = 1L << 53;

    static boolean canOccurIn(DataType type) {
        return type == DataType.SHORT_ARRAY || type == DataType.INT_ARRAY || type == DataType.LONG_ARRAY;
    }

    boolean areAll(String cell) {
        return cell.isBlank() || SPACE.splitAsStream(cell.strip()).allMatch(this::isGap);
    }

    boolean areSome(String cell) {
        return !areAll(cell) && SPACE.splitAsStream(cell.strip()).anyMatch(this::isGap);
    }

    /** Returns the cell with 0 in the gaps. */
    String filled(String cell) {
        return String.join(
                " ",
                SPACE.splitAsStream(cell.strip())
                        .map(element -> isGap(element) ? "0" : element)
                        .toList());
    }

    /** Takes the integers of the {@linkplain #filled filled} cell, and returns them with NaN in its gaps. */
    double[] widened(Object integers, String cell) {
        List<String> elements = SPACE.splitAsStream(cell.strip()).toList();
        if (elements.size() != Array.getLength(integers)) {
            throw new BadValue(cell, "must have only spaces between its elements");
        }
        double[] doubles = new double[elements.size()];
        Arrays.setAll(doubles, i -> isGap(elements.get(i)) ? Double.NaN : (double) Array.getLong(integers, i));
        return doubles;
    }

    /** Whether doubles hold every element. */
    static boolean fitDoubles(Object integers) {
        for (int i = 0; i < Array.getLength(integers); i++) {
            if (Array.getLong(integers, i) > MOST_EXACT || Array.getLong(integers, i) < -MOST_EXACT) {
                return false;
            }
        }
        return true;
    }

    private boolean isGap(String element) {
        return element.equalsIgnoreCase("NaN") || element.equals(blank);
    }
}
