package org.gaiasel.db;

import java.nio.ByteBuffer;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.db.internal.DatabaseFaults;
import org.gaiasel.udf.GaiaselException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.HandleCallback;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jspecify.annotations.Nullable;

/** Calls of the SQL functions on one map, or on the default map if that is null. */
record FunctionCalls(Jdbi jdbi, @Nullable String map) {
    /** A message to PostgreSQL holds 1 GB, and a source takes 20 bytes of it. */
    private static final int LONGEST_ARRAY = 20_000_000;

    private static final String IN_CELLS = Sql.file(FunctionCalls.class, "completeness_in_cells.sql");

    /** Reads one value from a row. */
    private interface Reader<T> {
        T read(ResultSet row) throws SQLException;
    }

    /** Returns the SQL of a call. The map's name is a constant, since the planner can then leave out other maps. */
    String call(String function, List<String> arguments) {
        return "coalesce(gaiasel.%s(%s%s), 'NaN')"
                .formatted(function, String.join(", ", arguments), map == null ? "" : ", " + Sql.literal(map));
    }

    FunctionCalls withoutMap() {
        return new FunctionCalls(jdbi, null);
    }

    double once(String function, Object... arguments) {
        String sql = "SELECT " + call(function, Collections.nCopies(arguments.length, "?"));
        return select(sql, arguments, row -> row.getDouble(1));
    }

    /** Returns the completeness of each source, given its cell of order 12, or -1 if it has none. */
    double[] inCells(int[] cells, double[] g) {
        if (g.length > LONGEST_ARRAY) {
            throw new GaiaselException("one call takes at most " + LONGEST_ARRAY + " sources, not " + g.length
                    + "; for more, use inMemory()");
        }
        String sql = IN_CELLS.formatted(call("completeness_by_id", List.of("nullif(cell, -1)::bigint << 35", "g")));
        double[] results = new double[g.length];
        ByteBuffer.wrap(select(sql, new Object[] {cells, g}, row -> row.getBytes(1)))
                .asDoubleBuffer()
                .get(results);
        return results;
    }

    void requireInstalled() {
        if (!select("SELECT to_regnamespace('gaiasel') IS NOT NULL", new Object[0], row -> row.getBoolean(1))) {
            throw new GaiaselException("gaiasel is not installed in this database; run: gaiasel install --db URL");
        }
    }

    /** Uses the connection of the caller's callback, if this thread is in one. */
    <T, X extends Exception> T withHandle(HandleCallback<T, X> work) throws X {
        try {
            return jdbi.withHandle(work);
        } catch (JdbiException e) {
            throw explained(e);
        }
    }

    <T> T withOwnHandle(HandleCallback<T, RuntimeException> work) {
        try (Handle handle = jdbi.open()) {
            return work.withHandle(handle);
        } catch (JdbiException e) {
            throw explained(e);
        }
    }

    static GaiaselException explained(Exception fault) {
        return DatabaseFaults.find(fault)
                .map(cause -> new GaiaselException(DatabaseFaults.describe(cause), cause))
                .orElseGet(() -> new GaiaselException(String.valueOf(fault.getMessage()), fault));
    }

    /** Plain JDBC, because the driver sends a primitive array in binary where Jdbi would box each element. */
    private <T> T select(String sql, Object[] arguments, Reader<T> reader) {
        return withHandle(handle -> {
            try (PreparedStatement statement = handle.getConnection().prepareStatement(sql)) {
                for (int i = 0; i < arguments.length; i++) {
                    statement.setObject(i + 1, arguments[i]);
                }
                try (ResultSet row = statement.executeQuery()) {
                    row.next();
                    return reader.read(row);
                }
            } catch (SQLException e) {
                throw explained(e);
            }
        });
    }
}
