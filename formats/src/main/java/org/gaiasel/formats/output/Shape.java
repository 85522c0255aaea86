package org.gaiasel.formats.output;

import java.util.List;
import java.util.stream.Stream;
import org.gaiasel.common.table.Column;
import org.gaiasel.udf.GaiaselException;

/**
 * A column's {@code arraysize}, parsed.
 *
 * @param dimensions those of fixed length, the fastest first
 * @param isVariable whether one more dimension follows, whose length differs from row to row
 * @param size the product of the fixed dimensions
 */
record Shape(String column, List<Integer> dimensions, boolean isVariable, int size) {
    static Shape of(Column column) {
        String arraysize = column.arraysize();
        if (arraysize == null) {
            return new Shape(column.name(), List.of(), false, 1);
        }
        try {
            List<Integer> dimensions = Stream.of(arraysize.split("x", -1))
                    .filter(dimension -> !dimension.endsWith("*"))
                    .map(Integer::valueOf)
                    .toList();
            int size = dimensions.stream().reduce(1, Math::multiplyExact);
            return new Shape(column.name(), dimensions, arraysize.endsWith("*"), size);
        } catch (NumberFormatException | ArithmeticException e) {
            throw new GaiaselException("column " + column.name() + ": '" + arraysize + "' is not an arraysize", e);
        }
    }

    /** Refuses an array that would shift every value after it. */
    void requireElements(int count) {
        if (isVariable ? size > 0 && count % size != 0 : count != size) {
            throw new GaiaselException("column %s: an array has %d elements, but its arraysize calls for %s%d"
                    .formatted(column, count, isVariable ? "a multiple of " : "", size));
        }
    }

    /** Returns how many characters must follow a text to fill its field, and refuses one that would be cut. */
    int padding(int length) {
        if (!isVariable && length > size) {
            throw new GaiaselException(
                    "column %s: a text has %d characters, but its arraysize allows %d".formatted(column, length, size));
        }
        return isVariable ? Math.floorMod(-length, Math.max(size, 1)) : size - length;
    }
}
