package org.gaiasel.db;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.gaiasel.db.internal.DatabaseFaults;
import org.gaiasel.db.internal.Sql;
import org.gaiasel.udf.GaiaselException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.HandleCallback;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jspecify.annotations.Nullable;

/** Calls of the SQL functions on one map, or on the default map if that is null. */
record Calls(Jdbi jdbi, @Nullable String map) {
    /** A message to PostgreSQL holds 1 GB, and a number in an array takes 12 bytes of it. */
    private static final int LONGEST_ARRAY = 20_000_000;

    private static final String FOR_EACH = Sql.file(Calls.class, "call_for_each.sql");

    /** Reads one value from a row. */
    private interface Reader<T> {
        T read(ResultSet row) throws SQLException;
    }

    /** Returns the SQL of a call. The map's name is a constant, since the planner can then leave out other maps. */
    String call(String function, List<String> arguments) {
        return "coalesce(gaiasel.%s(%s%s), 'NaN')"
                .formatted(function, String.join(", ", arguments), map == null ? "" : ", " + Sql.literal(map));
    }

    double once(String function, Object... arguments) {
        String sql = "SELECT " + call(function, Collections.nCopies(arguments.length, "?"));
        return select(sql, arguments, row -> row.getDouble(1));
    }

    /** Calls a function on the elements of primitive arrays. */
    double[] forEach(String function, Object... arrays) {
        double[] results = new double[commonLength(arrays)];
        List<String> names =
                IntStream.range(0, arrays.length).mapToObj(i -> "a" + i).toList();
        String sql = FOR_EACH.formatted(
                call(function, names),
                names.stream().map(name -> "unnest(?) AS " + name).collect(joining(", ")));
        ByteBuffer sent = ByteBuffer.wrap(select(sql, arrays, row -> row.getBytes(1)));
        // After its header, an array in binary form has each number behind its length.
        int stride = Integer.BYTES + Double.BYTES;
        int first = sent.limit() - results.length * stride + Integer.BYTES;
        Arrays.setAll(results, i -> sent.getDouble(first + i * stride));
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

    private static int commonLength(Object... arrays) {
        int[] lengths = Arrays.stream(arrays).mapToInt(Array::getLength).toArray();
        if (Arrays.stream(lengths).distinct().count() > 1) {
            throw new GaiaselException("the arrays must be of one length, but have " + Arrays.toString(lengths));
        }
        if (lengths[0] > LONGEST_ARRAY) {
            throw new GaiaselException("one call takes at most " + LONGEST_ARRAY + " sources, not " + lengths[0]
                    + "; for more, use inMemory()");
        }
        return lengths[0];
    }
}
