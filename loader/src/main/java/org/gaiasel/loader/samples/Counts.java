package org.gaiasel.loader.samples;

import java.util.Arrays;
import java.util.List;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.db.internal.Statements;
import org.gaiasel.udf.internal.Bins;
import org.jdbi.v3.core.Handle;

/** A sample's counts, in a table that lasts only until they are stored, within one transaction. */
final class Counts {
    private static final int BATCH = 200_000;
    /** A sample without colour is counted with a colour of 0. */
    private static final Bins NO_COLOUR = Bins.parse("0:1:1");

    private final Handle handle;
    private final SampleDefinition definition;
    private final String table;

    private Counts(Handle handle, SampleDefinition definition) {
        this.handle = handle;
        this.definition = definition;
        this.table = "gaiasel_internal.sample_counts_"
                + handle.select("SELECT pg_backend_pid()").mapTo(int.class).one();
    }

    static Counts of(Handle handle, SampleDefinition definition, ParentRows rows) {
        Counts counts = new Counts(handle, definition);
        Bins colourBins =
                definition.colour() == null ? NO_COLOUR : definition.colour().bins();
        Statements.run(
                handle,
                Sql.file(Counts.class, "count.sql")
                        .formatted(
                                counts.table,
                                rows.sql(),
                                Sql.literal(edges(definition.gBins())),
                                Sql.literal(edges(colourBins))));
        return counts;
    }

    /** Writes the sample and its bins. */
    void store(boolean isSimulated) {
        SampleDefinition.Colour colour = definition.colour();
        handle.createUpdate(Sql.file(Counts.class, "insert_sample.sql").formatted(table))
                .bindMethods(definition)
                .bind("gEdges", edges(definition.gBins()))
                .bind("expression", colour == null ? null : colour.expression())
                .bind("colourEdges", colour == null ? null : edges(colour.bins()))
                .bind("isSimulated", isSimulated)
                .execute();
        // Many bins have the same counts, and so the same percentiles.
        List<Posterior> distinct = handle.select("SELECT DISTINCT n, k FROM " + table)
                .setFetchSize(BATCH)
                .map((row, context) -> new Posterior(row.getLong(1), row.getLong(2)))
                .list();
        for (int from = 0; from < distinct.size(); from += BATCH) {
            storeBins(distinct.subList(from, Math.min(from + BATCH, distinct.size())));
        }
        Statements.run(handle, "DROP TABLE " + table + "; ANALYZE gaiasel.samples, gaiasel.sample_bins");
    }

    private void storeBins(List<Posterior> posteriors) {
        handle.createUpdate(Sql.file(Counts.class, "insert_bins.sql").formatted(table))
                .bind("name", definition.name())
                .bind("n", posteriors.stream().mapToLong(Posterior::n).toArray())
                .bind("k", posteriors.stream().mapToLong(Posterior::k).toArray())
                .bind("p16", percentiles(posteriors, 16))
                .bind("p84", percentiles(posteriors, 84))
                .execute();
    }

    private static String edges(Bins bins) {
        return Arrays.toString(bins.edges()).replace('[', '{').replace(']', '}');
    }

    private static double[] percentiles(List<Posterior> posteriors, int percent) {
        return posteriors.parallelStream()
                .mapToDouble(posterior -> posterior.percentile(percent))
                .toArray();
    }
}
