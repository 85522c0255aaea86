package org.gaiasel.common.table;

import java.util.Map;

/** Other rows, one for one, with columns or values of their own. Closing these closes those. */
public interface ConvertedRows extends Rows {
    Rows rows();

    @Override
    default Map<String, String> keywords() {
        return rows().keywords();
    }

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
