package org.gaiasel.loader.build;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.sql.SQLException;
import java.util.List;
import java.util.function.Consumer;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.common.tracers.Census;
import org.gaiasel.common.tracers.Tiling;
import org.gaiasel.db.internal.Statements;
import org.gaiasel.loader.build.TableCensus.Slice;
import org.gaiasel.udf.internal.SourceId;
import org.jdbi.v3.core.Handle;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyOut;

/**
 * What a build asks the server about a table. Rows come as the texts of their values.
 *
 * @param sources the table's rows, with the columns of {@code sources.sql}
 */
record TableQueries(Handle handle, String sources, Tiling tiling) {
    static final String NULL = "\\N";

    void census(Consumer<String[]> rows) throws SQLException {
        query(file("census.sql").formatted(sources, Census.BINS_PER_MAG, slice()), rows);
    }

    /** Reads the slices from the first of these to the last. */
    void cells(List<Slice> slices, Consumer<String[]> rows) throws SQLException {
        query(
                file("cells.sql")
                        .formatted(
                                tracersOf(slices),
                                tiling.coarsest(),
                                tiling.finest(),
                                tiling.minTracers(),
                                tiling.method().childrenToDivide(),
                                hasTracersWithoutId(slices),
                                order()),
                rows);
    }

    /** Returns the planner's estimate of the work of finding the tracers of these slices. */
    double cost(List<Slice> slices) {
        return cost(tracersOf(slices));
    }

    double costOfAScan() {
        return cost("SELECT * FROM (" + sources + ") AS sources WHERE is_tracer");
    }

    private double cost(String query) {
        String top = Statements.values(handle, "EXPLAIN " + query).get(0);
        return Double.parseDouble(top.replaceFirst("(?s).*\\(cost=[\\d.]+\\.\\.([\\d.]+) .*", "$1"));
    }

    /** The range of ids lets the server use an index, or leave out partitions. */
    private String tracersOf(List<Slice> slices) {
        int first = slices.get(0).number();
        int last = slices.get(slices.size() - 1).number();
        return file("tracers.sql")
                .formatted(
                        sources,
                        SourceId.first(order(), first),
                        SourceId.last(order(), last),
                        hasTracersWithoutId(slices),
                        slice(),
                        first,
                        last);
    }

    private static boolean hasTracersWithoutId(List<Slice> slices) {
        return slices.stream().anyMatch(slice -> slice.byPosition() > 0);
    }

    private String slice() {
        return file("slice.sql").formatted(order());
    }

    private int order() {
        return SortedRun.sliceOrder(tiling);
    }

    private static String file(String name) {
        return Sql.file(TableQueries.class, name);
    }

    /** Through COPY, which streams like a cursor but lets the server use its parallel workers. */
    private void query(String sql, Consumer<String[]> rows) throws SQLException {
        CopyOut copy =
                handle.getConnection().unwrap(PGConnection.class).getCopyAPI().copyOut("COPY (" + sql + ") TO STDOUT");
        try {
            for (byte[] line = copy.readFromCopy(); line != null; line = copy.readFromCopy()) {
                rows.accept(new String(line, US_ASCII).strip().split("\t", -1));
            }
        } finally {
            // The driver would otherwise wait for the copy to end before it rolls back.
            if (copy.isActive()) {
                handle.getConnection().abort(Runnable::run);
            }
        }
    }
}
