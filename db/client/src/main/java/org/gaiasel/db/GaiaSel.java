package org.gaiasel.db;

import java.util.Arrays;
import java.util.List;
import javax.sql.DataSource;
import org.gaiasel.db.internal.maps.MapEntry;
import org.gaiasel.db.internal.maps.MapStore;
import org.gaiasel.db.internal.samples.SampleRecords;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.SelectionFunction;
import org.gaiasel.udf.Subsample;
import org.gaiasel.udf.internal.QuickCell;
import org.gaiasel.udf.internal.SourceId;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/**
 * The selection function of a database in which gaiasel is installed.
 *
 * <p>Positions are ICRS and angles are degrees. Where the SQL functions give NULL, these methods give NaN. Every fault,
 * such as an unknown map or a latitude beyond 90 degrees, is a {@link GaiaselException}. If the database found it, its
 * cause is the {@link java.sql.SQLException}.
 *
 * <p>Immutable and safe to share between threads. Each call borrows a connection and gives it back, so there is nothing
 * to close. Nothing is written: a query role on a read replica is enough.
 */
public final class GaiaSel {
    private final FunctionCalls calls;

    private GaiaSel(FunctionCalls calls) {
        this.calls = calls;
    }

    /**
     * Opens the function on the database's default map. Give a pooled source if you make many calls.
     *
     * @throws GaiaselException if the database cannot be reached or lacks gaiasel
     */
    public static GaiaSel open(DataSource dataSource) {
        return open(Jdbi.create(dataSource).installPlugin(new PgSpherePlugin()));
    }

    /**
     * The same as {@link #open(DataSource)}, with your own configuration, which is left as it is. A call made inside
     * one of this {@code Jdbi}'s callbacks shares its connection and transaction.
     */
    public static GaiaSel open(Jdbi jdbi) {
        FunctionCalls calls = new FunctionCalls(jdbi, null);
        calls.requireInstalled();
        return new GaiaSel(calls);
    }

    /** Returns the function on the map of this name. A call fails, listing the maps, if there is none. */
    public GaiaSel onMap(String name) {
        return new GaiaSel(new FunctionCalls(calls.jdbi(), name));
    }

    /** Returns the probability that a source of magnitude G at this position is in the catalogue. */
    public double completeness(double raDeg, double decDeg, double g) {
        return calls.once("completeness", raDeg, decDeg, g);
    }

    /**
     * Returns the completeness of each source, from one statement and so from one version of the map.
     *
     * @throws GaiaselException unless the arrays are of one length, which is at most 20 million
     */
    public double[] completeness(double[] raDeg, double[] decDeg, double[] g) {
        requireOneLength(raDeg.length, decDeg.length, g.length);
        // Sending costs more than computing, and a cell is a third of the size of a position.
        int[] cells = new int[g.length];
        Arrays.setAll(cells, i -> QuickCell.of(raDeg[i], decDeg[i]));
        return calls.inCells(cells, g);
    }

    /** Returns the completeness in the cell that a Gaia {@code source_id} names. */
    public double completenessById(long sourceId, double g) {
        return calls.once("completeness_by_id", sourceId, g);
    }

    /** The same as {@link #completeness(double[], double[], double[])}, with cells taken from ids. */
    public double[] completenessById(long[] sourceIds, double[] g) {
        requireOneLength(sourceIds.length, g.length);
        int[] cells = new int[g.length];
        Arrays.setAll(cells, i -> (int) SourceId.cell(SourceId.ORDER, sourceIds[i]));
        return calls.inCells(cells, g);
    }

    /**
     * Returns the probability that such a source is in the catalogue and in a subsample that {@code gaiasel sample
     * define} has counted; NaN if its bin had no parent rows.
     */
    public double sampleCompleteness(String sample, double raDeg, double decDeg, double g) {
        return calls.once("sample_completeness", sample, raDeg, decDeg, g);
    }

    /** The same as {@link #sampleCompleteness(String, double, double, double)}, for a sample counted by colour. */
    public double sampleCompleteness(String sample, double raDeg, double decDeg, double g, double colour) {
        return calls.once("sample_completeness", sample, raDeg, decDeg, g, colour);
    }

    /** The same as {@link #sampleCompleteness(String, double, double, double)}, with the cell taken from an id. */
    public double sampleCompletenessById(String sample, long sourceId, double g) {
        return calls.once("sample_completeness_by_id", sample, sourceId, g);
    }

    /** The same as {@link #sampleCompletenessById(String, long, double)}, for a sample counted by colour. */
    public double sampleCompletenessById(String sample, long sourceId, double g, double colour) {
        return calls.once("sample_completeness_by_id", sample, sourceId, g, colour);
    }

    /** Returns the probability that such a source of the catalogue is in a subsample. It reads no map. */
    public double sampleFraction(String sample, double raDeg, double decDeg, double g) {
        return calls.withoutMap().once("sample_fraction", sample, raDeg, decDeg, g);
    }

    /** The same as {@link #sampleFraction(String, double, double, double)}, for a sample counted by colour. */
    public double sampleFraction(String sample, double raDeg, double decDeg, double g, double colour) {
        return calls.withoutMap().once("sample_fraction", sample, raDeg, decDeg, g, colour);
    }

    /** Returns the standard deviation of the Beta posterior of the counts that give a subsample's fraction. */
    public double sampleFractionError(String sample, double raDeg, double decDeg, double g) {
        return calls.withoutMap().once("sample_fraction_error", sample, raDeg, decDeg, g);
    }

    /** The same as {@link #sampleFractionError(String, double, double, double)}, for a sample counted by colour. */
    public double sampleFractionError(String sample, double raDeg, double decDeg, double g, double colour) {
        return calls.withoutMap().once("sample_fraction_error", sample, raDeg, decDeg, g, colour);
    }

    /** Copies a subsample into memory, as {@link #inMemory} does the map. Later changes do not reach the copy. */
    public Subsample sampleInMemory(String sample) {
        return calls.withOwnHandle(handle -> SampleRecords.read(handle, sample)).indexed();
    }

    /**
     * Describes a query whose rows are to be streamed with their completeness. Nothing runs yet.
     *
     * @param select one SELECT in PostgreSQL's SQL, with a {@code ?} for each argument
     */
    public StarQuery query(String select, @Nullable Object... arguments) {
        return StarQuery.of(calls, select, arguments);
    }

    /** Copies the map into memory, for loops that cannot wait for the database. Later changes do not reach the copy. */
    public SelectionFunction inMemory() {
        return SelectionFunction.of(map());
    }

    /** Reads the map's cells and its model, as they were committed at one moment. */
    public M10Map map() {
        return calls.withOwnHandle(handle -> MapStore.inSnapshot(handle, maps -> MapStore.read(handle, entry(maps))));
    }

    /** Returns whether the map is of a simulated sky, so that results say nothing of the real one. */
    public boolean isSimulated() {
        return entry(calls.withHandle(MapStore::list)).isSimulated();
    }

    private static void requireOneLength(int... lengths) {
        if (Arrays.stream(lengths).distinct().count() > 1) {
            throw new GaiaselException("the arrays must be of one length, but have " + Arrays.toString(lengths));
        }
    }

    private MapEntry entry(List<MapEntry> maps) {
        String name = calls.map();
        return name == null ? MapStore.requireDefault(maps) : MapStore.require(maps, name);
    }
}
