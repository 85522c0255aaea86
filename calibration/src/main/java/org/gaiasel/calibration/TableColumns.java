package org.gaiasel.calibration;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.gaia.Roles;
import org.gaiasel.formats.table.value.BadValue;
import org.gaiasel.formats.table.value.Literals;
import org.gaiasel.formats.table.value.Spelling;
import org.gaiasel.formats.table.value.Units;
import org.gaiasel.udf.GaiaselException;

/**
 * Finds a table's columns by name, and reads numbers from them.
 *
 * @param table names the table in messages
 */
public record TableColumns(Rows rows, String table) {
    public static final int NONE = -1;

    /** Returns the column with the first of these names that any has, whatever its case, spacing or unit; or NONE. */
    public int find(String... wanted) {
        List<String> names = names();
        for (String name : wanted) {
            int[] found = IntStream.range(0, names.size())
                    .filter(i -> names.contains(name)
                            ? names.get(i).equals(name)
                            : key(names.get(i)).equals(key(name)))
                    .toArray();
            if (found.length > 1) {
                throw new GaiaselException("%s: both %s and %s could be %s; rename one"
                        .formatted(table, names.get(found[0]), names.get(found[1]), name));
            }
            if (found.length == 1) {
                return found[0];
            }
        }
        return NONE;
    }

    /** The same, but a missing column is an error that ends in the advice. */
    public int require(String advice, String... wanted) {
        int column = find(wanted);
        if (column == NONE) {
            throw missing(wanted[0], advice);
        }
        return column;
    }

    public GaiaselException missing(String name, String advice) {
        return new GaiaselException(
                "%s has no column %s, only %s; %s".formatted(table, name, String.join(", ", names()), advice));
    }

    /** Returns a value of the current row, or NaN if it or its column is missing. */
    public double number(int column) {
        Object value = column == NONE ? null : rows.get(column);
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        String text = value == null ? "" : value.toString().strip();
        try {
            return text.isEmpty() || Spelling.isMissing(text) ? Double.NaN : Literals.real(text);
        } catch (BadValue e) {
            throw e.at(rows, column);
        }
    }

    public boolean isSimulated() {
        return Roles.areSimulated(rows.columns());
    }

    private List<String> names() {
        return rows.columns().stream().map(Column::name).toList();
    }

    /** A leading underscore counts: VizieR's {@code _r} is the distance from the centre of a cone, and no magnitude. */
    private static String key(String name) {
        return Units.withoutUnit(name).toLowerCase(Locale.ROOT).replaceAll("\\h|(?<!^)_", "");
    }
}
