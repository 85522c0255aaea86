package org.gaiasel.loader.annotation;

import java.util.List;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.ConvertedRows;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.value.BadValue;
import org.gaiasel.formats.table.value.Literals;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.Uniform;
import org.jspecify.annotations.Nullable;

/** The rows that a {@link Thinning} keeps. */
final class ThinnedRows implements ConvertedRows {
    private final Rows rows;
    private final long seed;
    private final int probabilityColumn;

    /** Or -1, for the row's number. */
    private final int keyColumn;

    private long number = -1;
    private long kept;
    private long undecided;
    private double sum;
    private double variance;

    ThinnedRows(Rows rows, int probabilityColumn, Thinning thinning, String table) {
        this.rows = rows;
        this.seed = thinning.seed();
        this.probabilityColumn = probabilityColumn;
        String key = thinning.keyColumn();
        this.keyColumn = key == null ? -1 : NamedColumn.find(rows.columns(), key, "--key", table);
        if (key != null
                && !rows.columns().get(keyColumn).type().isInteger()
                && !rows.columns().get(keyColumn).type().isText()) {
            throw new GaiaselException(
                    "%s: the column %s is not integers, so it cannot be the key; leave out --key to use the row's number"
                            .formatted(table, key));
        }
    }

    Thinning.Thinned outcome() {
        return new Thinning.Thinned(kept, sum, Math.sqrt(variance), undecided);
    }

    @Override
    public boolean next() {
        while (rows.next()) {
            number++;
            double uniform = uniform();
            if (rows.get(probabilityColumn) instanceof Double p && !Double.isNaN(uniform)) {
                sum += p;
                variance += p * (1 - p);
                if (uniform < p) {
                    kept++;
                    return true;
                }
            } else {
                undecided++;
            }
        }
        return false;
    }

    /** NaN for a row without a key. Text is a key if it is digits, or a designation such as {@code Gaia DR3 12}. */
    private double uniform() {
        if (keyColumn < 0) {
            return Uniform.of(number, seed);
        }
        Object key = rows.get(keyColumn);
        try {
            return key == null
                    ? Double.NaN
                    : Uniform.of(
                            key instanceof String text
                                    ? Literals.integer(text.strip().replaceFirst("^Gaia\\h*E?DR\\d\\h+", ""), Long.SIZE)
                                    : ((Number) key).longValue(),
                            seed);
        } catch (BadValue e) {
            throw e.at(rows, keyColumn);
        }
    }

    @Override
    public List<Column> columns() {
        return rows.columns();
    }

    @Override
    public @Nullable Object get(int column) {
        return rows.get(column);
    }

    @Override
    public Rows rows() {
        return rows;
    }
}
