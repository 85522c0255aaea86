package org.gaiasel.common.table;

/** Other rows, one for one, with columns or values of their own. Closing these closes those. */
public interface ConvertedRows extends Rows {
    Rows rows();

    @Override
    default boolean next() {
        return rows().next();
    }

    @Override
    default String location() {
        return rows().location();
    }

    @Override
    default void close() {
        rows().close();
    }
}
