package org.gaiasel.formats.sample;

import java.util.List;
import java.util.stream.IntStream;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.Rows;
import org.gaiasel.udf.GaiaselException;

/** The columns of a table of counts, which are found by name and may have no gaps. */
record CountColumns(String file, Rows rows) {
    int find(String name) {
        List<String> names = rows.columns().stream().map(Column::name).toList();
        return IntStream.range(0, names.size())
                .filter(i -> names.get(i).strip().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new GaiaselException(
                        "%s has no column %s; its columns are %s".formatted(file, name, String.join(", ", names))));
    }

    double real(int column) {
        Object value = rows.get(column);
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        try {
            // One bad value makes text of its whole column.
            return Double.parseDouble(String.valueOf(value));
        } catch (NumberFormatException e) {
            throw bad(column, value == null ? "the value is missing" : "'" + value + "' is not a number");
        }
    }

    long whole(int column) {
        double value = real(column);
        if (value != Math.rint(value) || Math.abs(value) > 0x1p53) {
            throw bad(column, value + " is not a whole number that could be a count or a bin");
        }
        return (long) value;
    }

    GaiaselException bad(int column, String cause) {
        return new GaiaselException(
                rows.location() + ", column " + rows.columns().get(column).name() + ": " + cause);
    }
}
