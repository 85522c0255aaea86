package org.gaiasel.db.internal.samples;

import static java.util.stream.Collectors.joining;

import java.sql.Array;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaiasel.common.samples.NamedSample;
import org.gaiasel.common.samples.SampleOrigin;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.internal.samples.BinCounts;
import org.gaiasel.udf.internal.samples.BinEdges;
import org.gaiasel.udf.internal.samples.CountedSample;
import org.gaiasel.udf.internal.samples.Estimate;
import org.gaiasel.udf.internal.samples.SampleFootprint;
import org.gaiasel.udf.internal.samples.SampleGrid;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Query;

/** Reads the samples of a database. A query role may do all of it. */
public final class SampleRecords {
    private static final int FETCH_ROWS = 50_000;

    private SampleRecords() {}

    public static List<SampleEntry> list(Handle handle) {
        return handle.select("SELECT * FROM gaiasel.samples ORDER BY name COLLATE \"C\"")
                .map((row, context) -> entry(row))
                .list();
    }

    /** Returns the share of a sample's parent rows that lie in bins of fewer than so many. */
    public static double sparseShare(Handle handle, String name, int fewest) {
        return handle.createQuery(Sql.file(SampleRecords.class, "sparse_share.sql"))
                .bind("sample", name)
                .bind("fewest", fewest)
                .mapTo(double.class)
                .one();
    }

    public static Optional<SampleEntry> find(Handle handle, String name) {
        return list(handle).stream()
                .filter(sample -> sample.name().equals(name))
                .findFirst();
    }

    public static SampleEntry require(Handle handle, String name) {
        return find(handle, name).orElseThrow(() -> {
            List<SampleEntry> known = list(handle);
            return new GaiaselException("there is no sample named " + name
                    + (known.isEmpty()
                            ? "; define one with: gaiasel sample define"
                            : known.stream().map(SampleEntry::name).collect(joining(", ", "; the samples are: ", ""))));
        });
    }

    /** Reads a whole sample, as it was committed at one moment. The handle must not be in a transaction. */
    public static NamedSample read(Handle handle, String name) {
        return handle.inTransaction(same -> {
            same.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY");
            SampleEntry entry = require(same, name);
            BinCounts counts =
                    counts(same.select(Sql.file(SampleRecords.class, "read_counts.sql"), name), entry.grid());
            // A sample of an earlier release answers in the cells that have counts, and claims no more.
            SampleFootprint footprint =
                    entry.squareDegrees() == null ? SampleFootprint.ofCounts(counts) : footprint(same, name);
            return new NamedSample(name, entry.origin(), new CountedSample(counts, footprint, entry.estimate()));
        });
    }

    /** Collects the rows of a query of cell, bin of G, bin of colour, n and k. Needs a transaction. */
    public static BinCounts counts(Query query, SampleGrid grid) {
        BinCounts.Collector counts = new BinCounts.Collector(grid, 0);
        return query.setFetchSize(FETCH_ROWS).scanResultSet((results, context) -> {
            try (context;
                    ResultSet row = results.get()) {
                while (row.next()) {
                    counts.add(row.getLong(1), row.getLong(2), row.getLong(3), row.getLong(4), row.getLong(5));
                }
            }
            return counts.finish();
        });
    }

    /** A sample of an earlier release has none, and answers wherever it has counts. */
    public static SampleFootprint footprint(Handle handle, String name) {
        return handle.select(Sql.file(SampleRecords.class, "read_footprint.sql"), name)
                .map((row, context) -> {
                    if (row.getArray("cone") != null) {
                        double[] cone = doubles(row.getArray("cone"));
                        return SampleFootprint.ofCone(cone[0], cone[1], cone[2]);
                    }
                    Array edges = row.getArray("footprint");
                    return edges == null
                            ? SampleFootprint.WHOLE_SKY
                            : SampleFootprint.between(Stream.of((Long[]) edges.getArray())
                                    .mapToLong(Long::longValue)
                                    .toArray());
                })
                .findOne()
                .orElse(SampleFootprint.WHOLE_SKY);
    }

    private static SampleEntry entry(ResultSet row) throws SQLException {
        String colour = row.getString("colour");
        return new SampleEntry(
                row.getString("name"),
                new SampleOrigin(
                        row.getString("parent_table"),
                        row.getString("condition"),
                        row.getBoolean("is_simulated"),
                        row.getString("origin"),
                        row.getString("sha256")),
                new SampleGrid(
                        row.getInt("hpx_order"),
                        row.getString("frame").equals("Galactic"),
                        BinEdges.of("G", doubles(row.getArray("g_edges"))),
                        colour == null ? null : BinEdges.of(colour, doubles(row.getArray("colour_edges")))),
                new Estimate(row.getInt("min_count")),
                row.getLong("n"),
                row.getLong("k"),
                row.getObject("area", Double.class));
    }

    private static double[] doubles(Array array) throws SQLException {
        return Stream.of((Double[]) array.getArray())
                .mapToDouble(Double::doubleValue)
                .toArray();
    }
}
