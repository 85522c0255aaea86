package org.gaiasel.loader.samples;

import java.nio.ByteBuffer;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import org.gaiasel.common.samples.SampleOrigin;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.db.internal.CopyStream;
import org.gaiasel.db.internal.Statements;
import org.gaiasel.db.internal.samples.SampleRecords;
import org.gaiasel.udf.internal.samples.BinCounts;
import org.gaiasel.udf.internal.samples.BinEdges;
import org.gaiasel.udf.internal.samples.Estimate;
import org.gaiasel.udf.internal.samples.SampleFootprint;
import org.gaiasel.udf.internal.samples.SampleGrid;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.UnableToExecuteStatementException;

/** A sample's counts, in a table that lasts only until they are stored, within one transaction. */
final class Counts {
    private static final int BATCH = 200_000;
    private static final int ROW_BYTES = 64;
    /** A sample without colour is counted with a colour of 0. */
    private static final String NO_COLOUR = "{0, 1}";

    private final Handle handle;
    private final SampleGrid grid;
    private final String table;

    private Counts(Handle handle, SampleGrid grid) {
        this.handle = handle;
        this.grid = grid;
        this.table = "gaiasel_internal.sample_counts_"
                + handle.select("SELECT pg_backend_pid()").mapTo(int.class).one();
    }

    static Counts of(Handle handle, SampleGrid grid, ParentRows rows) {
        Counts counts = new Counts(handle, grid);
        Statements.run(
                handle,
                Sql.file(Counts.class, "count.sql")
                        .formatted(
                                counts.table,
                                rows.sql(),
                                Sql.literal(edges(grid.g())),
                                Sql.literal(grid.colour() == null ? NO_COLOUR : edges(grid.colour()))));
        return counts;
    }

    static Counts of(Handle handle, BinCounts bins) {
        Counts counts = new Counts(handle, bins.grid());
        Statements.run(handle, Sql.file(Counts.class, "create_counts.sql").formatted(counts.table));
        try (CopyStream copy =
                new CopyStream(handle.getConnection(), "COPY " + counts.table + " FROM STDIN (FORMAT binary)")) {
            for (int i = 0; i < bins.size(); i++) {
                ByteBuffer row = copy.room(ROW_BYTES).putShort((short) 5);
                row.putInt(Long.BYTES).putLong(bins.cell(i));
                row.putInt(Integer.BYTES).putInt(bins.gBin(i) + 1);
                row.putInt(Integer.BYTES).putInt(bins.colourBin(i) + 1);
                row.putInt(Long.BYTES).putLong(bins.n(i));
                row.putInt(Long.BYTES).putLong(bins.k(i));
            }
            copy.end();
        } catch (SQLException e) {
            throw new UnableToExecuteStatementException(e, null);
        }
        return counts;
    }

    long size() {
        return handle.select("SELECT count(*) FROM " + table).mapTo(long.class).one();
    }

    BinCounts read() {
        return SampleRecords.counts(handle.select("SELECT hpx, g_bin - 1, colour_bin - 1, n, k FROM " + table), grid);
    }

    /** Writes the sample and its bins. */
    void store(String name, SampleOrigin origin, Estimate estimate, SampleFootprint footprint) {
        BinEdges colour = grid.colour();
        handle.createUpdate(Sql.file(Counts.class, "insert_sample.sql").formatted(table))
                .bindMethods(origin)
                .bind("name", name)
                .bind("order", grid.order())
                .bind("frame", grid.frame())
                .bind("gEdges", edges(grid.g()))
                .bind("expression", colour == null ? null : colour.name())
                .bind("colourEdges", colour == null ? null : edges(colour))
                .bind("estimate", estimate.kind())
                .bind("minCount", estimate.minCount())
                .bind("area", footprint.squareDegrees())
                .execute();
        // Many bins have the same counts, and so the same percentiles.
        handle.select("SELECT DISTINCT n, k FROM " + table)
                .setFetchSize(BATCH)
                .map((row, context) -> new Posterior(row.getLong(1), row.getLong(2)))
                .useIterator(distinct -> {
                    while (distinct.hasNext()) {
                        Posterior[] batch = new Posterior[BATCH];
                        int size = 0;
                        while (size < BATCH && distinct.hasNext()) {
                            batch[size++] = distinct.next();
                        }
                        storeBins(name, Arrays.asList(batch).subList(0, size));
                    }
                });
        Statements.run(handle, "DROP TABLE " + table + "; ANALYZE gaiasel.samples, gaiasel.sample_bins");
    }

    private void storeBins(String name, List<Posterior> posteriors) {
        handle.createUpdate(Sql.file(Counts.class, "insert_bins.sql").formatted(table))
                .bind("name", name)
                .bind("n", posteriors.stream().mapToLong(Posterior::n).toArray())
                .bind("k", posteriors.stream().mapToLong(Posterior::k).toArray())
                .bind("p16", percentiles(posteriors, 16))
                .bind("p84", percentiles(posteriors, 84))
                .execute();
    }

    private static String edges(BinEdges bins) {
        return Arrays.toString(bins.edges()).replace('[', '{').replace(']', '}');
    }

    private static double[] percentiles(List<Posterior> posteriors, int percent) {
        return posteriors.parallelStream()
                .mapToDouble(posterior -> posterior.percentile(percent))
                .toArray();
    }
}
