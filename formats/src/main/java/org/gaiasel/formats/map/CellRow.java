package org.gaiasel.formats.map;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Pattern;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.map.MapColumns.Role;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;

/** Steps through a table a cell at a time. A row holds one cell or, as healpy writes them, arrays of many. */
@SuppressWarnings("EnumOrdinal") // a map here would be looked into 30 million times for a large file
final class CellRow {
    private static final Pattern TRUE = Pattern.compile("(?i)t|true|1");

    private final Rows rows;
    private final MapColumns columns;
    private final int[] places;
    private final @Nullable Object[] values;
    private int cellsInRow;
    private int cell;

    CellRow(Rows rows, MapColumns columns) {
        this.rows = rows;
        this.columns = columns;
        this.places = Arrays.stream(Role.values()).mapToInt(columns::place).toArray();
        this.values = new Object[places.length];
    }

    boolean next() {
        for (cell++; cell >= cellsInRow; cell = 0) {
            if (!rows.next()) {
                return false;
            }
            for (int i = 0; i < places.length; i++) {
                values[i] = places[i] < 0 ? null : rows.get(places[i]);
            }
            cellsInRow = countCells();
        }
        return true;
    }

    /** Returns NaN if the value or its column is missing. */
    double number(Role role) {
        Object value = value(role);
        if (value == null) {
            return Double.NaN;
        }
        try {
            return value instanceof Number number ? number.doubleValue() : Double.parseDouble(value.toString());
        } catch (NumberFormatException e) {
            throw fault(role, "which is not a number");
        }
    }

    /** NumPy's arrays give even a cell's number as a double, which is exact far beyond a map's orders. */
    long integer(Role role) {
        double number = number(role);
        if (number != Math.rint(number)) {
            throw fault(role, "but it must be a whole number");
        }
        return (long) number;
    }

    int smallInteger(Role role) {
        long integer = integer(role);
        if (integer < 0 || integer > Integer.MAX_VALUE) {
            throw fault(role, "which is out of range");
        }
        return (int) integer;
    }

    @Nullable
    String text(Role role) {
        Object value = value(role);
        return value == null ? null : value.toString();
    }

    boolean isTrue(Role role) {
        Object value = value(role);
        return value instanceof Boolean truth
                ? truth
                : value != null && TRUE.matcher(value.toString()).matches();
    }

    private int countCells() {
        Object m10 = values[Role.M10.ordinal()];
        if (m10 != null) {
            return m10.getClass().isArray() ? Array.getLength(m10) : 1;
        }
        // Spreadsheets leave empty rows. In a bare array, though, an empty row is a hole.
        return columns.isBare() || Arrays.stream(values).anyMatch(Objects::nonNull) ? 1 : 0;
    }

    private @Nullable Object value(Role role) {
        Object value = values[role.ordinal()];
        if (value == null || !value.getClass().isArray()) {
            return value;
        }
        if (Array.getLength(value) != cellsInRow) {
            throw new GaiaselException("%s has %d values, but %s has %d"
                    .formatted(columns.name(role), Array.getLength(value), columns.name(Role.M10), cellsInRow));
        }
        if (value instanceof double[] doubles) {
            return doubles[cell]; // reflection takes ten times as long
        }
        return value instanceof float[] floats ? (Object) floats[cell] : Array.get(value, cell);
    }

    private GaiaselException fault(Role role, String problem) {
        Object value = value(role);
        return new GaiaselException(
                columns.name(role) + (value == null ? " is missing" : " is '" + value + "', " + problem));
    }
}
