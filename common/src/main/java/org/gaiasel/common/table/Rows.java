package org.gaiasel.common.table;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A table that is read once, a row at a time, by one thread. Whoever opened it closes it.
 *
 * <p>Damaged input is a {@link org.gaiasel.udf.GaiaselException} from {@link #next} or {@link #get}.
 */
public interface Rows extends AutoCloseable {
    List<Column> columns();

    /** What the file says of the table as a whole, such as {@code ORDERING} or {@code RELEASE}. Keys are in upper case. */
    default Map<String, String> keywords() {
        return Map.of();
    }

    /** Moves to the next row, or returns false if there is none. */
    boolean next();

    /** Returns a value of the current row, of its type's {@link DataType#valueClass}. A missing value or NaN is null. */
    @Nullable
    Object get(int column);

    /** Names the current row for a message, as in {@code stars.csv line 41}. */
    String location();

    @Override
    void close();
}
