package org.gaiasel.db;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import org.gaiasel.common.sql.Sql;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Query;
import org.jspecify.annotations.Nullable;

/**
 * A query of yours, from {@link GaiaSel#query}, whose rows come with their completeness. Unless told otherwise it reads
 * the query's columns {@code ra}, {@code dec} and {@code phot_g_mean_mag}. Immutable, and may be run many times.
 */
public final class StarQuery {
    private static final int ROWS_A_FETCH = 10_000;

    private final FunctionCalls calls;
    private final String select;
    private final List<@Nullable Object> arguments;
    private final String function;
    private final List<String> columns;

    /** Takes one row at a time. */
    @FunctionalInterface
    public interface Callback {
        /**
         * Takes a row.
         *
         * @param row has the query's columns at their own indexes; read it, but neither move it nor keep it
         * @param completeness NaN if a value is missing or the map does not cover the position
         */
        void accept(ResultSet row, double completeness) throws SQLException;
    }

    private StarQuery(
            FunctionCalls calls, String select, List<@Nullable Object> arguments, String function, String... columns) {
        this.calls = calls;
        this.select = select;
        this.arguments = arguments;
        this.function = function;
        this.columns = List.of(columns);
    }

    static StarQuery of(FunctionCalls calls, String select, @Nullable Object... arguments) {
        String subquery = select.stripTrailing().replaceFirst(";$", "");
        return new StarQuery(
                calls, subquery, Arrays.asList(arguments.clone()), "completeness", "ra", "dec", "phot_g_mean_mag");
    }

    /** Returns the query with completeness taken from these columns, named exactly as the result names them. */
    public StarQuery byPosition(String raColumn, String decColumn, String gColumn) {
        return new StarQuery(calls, select, arguments, "completeness", raColumn, decColumn, gColumn);
    }

    /** Returns the query with completeness taken from a {@code source_id}, which is faster. */
    public StarQuery byId(String sourceIdColumn, String gColumn) {
        return new StarQuery(calls, select, arguments, "completeness_by_id", sourceIdColumn, gColumn);
    }

    /**
     * Runs the query and returns the number of rows. They arrive in batches, so a result of any size needs little
     * memory. An exception from the callback ends the query.
     */
    public long forEach(Callback callback) {
        // The driver fetches in batches only inside a transaction.
        return calls.withHandle(handle -> handle.inTransaction(same -> run(same, callback)));
    }

    private long run(Handle handle, Callback callback) {
        String completeness = calls.call(
                function,
                columns.stream().map(name -> "stars." + Sql.identifier(name)).toList());
        // The line break ends a comment that the query may end in.
        String sql = "SELECT stars.*, " + completeness + " FROM (" + select + "\n) AS stars";
        try (Query query = handle.select(sql, arguments.toArray()).setFetchSize(ROWS_A_FETCH)) {
            return query.scanResultSet((result, context) -> stream(result.get(), callback));
        }
    }

    private static long stream(ResultSet rows, Callback callback) throws SQLException {
        int last = rows.getMetaData().getColumnCount();
        long count = 0;
        for (; rows.next(); count++) {
            callback.accept(rows, rows.getDouble(last));
        }
        return count;
    }
}
