package org.gaiasel.loader.samples;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gaiasel.common.samples.NamedSample;
import org.gaiasel.common.samples.SampleOrigin;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.db.internal.Statements;
import org.gaiasel.db.internal.maps.SampleFunctions;
import org.gaiasel.db.internal.samples.IndexRow;
import org.gaiasel.db.internal.samples.SampleEntry;
import org.gaiasel.db.internal.samples.SampleRecords;
import org.gaiasel.db.internal.tables.PublishedTables;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.internal.samples.CountedSample;
import org.gaiasel.udf.internal.samples.Estimate;
import org.gaiasel.udf.internal.samples.SampleFootprint;
import org.gaiasel.udf.internal.samples.SampleGrid;
import org.gaiasel.udf.internal.samples.SampleIndex;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** The subsamples of one database. Each change is one transaction, which neither waits for queries nor holds them up. */
public final class Samples {
    private static final String LOCK = "LOCK TABLE gaiasel.samples IN EXCLUSIVE MODE";
    /** What a bin takes of the heap while it is sorted and indexed. */
    private static final int BYTES_PER_BIN = 80;

    private final Jdbi jdbi;
    private final long mostIndexedBins;

    public Samples(Jdbi jdbi) {
        this(jdbi, mostBinsInMemory());
    }

    Samples(Jdbi jdbi, long mostIndexedBins) {
        this.jdbi = jdbi;
        this.mostIndexedBins = mostIndexedBins;
    }

    /** Returns how many bins a sample may have for this process to read and index it. */
    public static long mostBinsInMemory() {
        return Math.min(SampleIndex.MOST, Runtime.getRuntime().maxMemory() / BYTES_PER_BIN);
    }

    /** All that a sample is but its counts. One that differs in any of it is another sample. */
    private record Identity(
            String name, SampleOrigin origin, SampleGrid grid, Estimate estimate, Optional<SampleFootprint> cone) {
        void requireFree(Handle handle, boolean replace) {
            if (!replace
                    && SampleRecords.find(handle, name)
                            .filter(old -> !matches(handle, old))
                            .isPresent()) {
                throw new GaiaselException("another sample is already named " + name
                        + "; replace it with --replace, or choose another name");
            }
        }

        private boolean matches(Handle handle, SampleEntry old) {
            return old.origin().table().equals(origin.table())
                    && old.origin().condition().equals(origin.condition())
                    && Objects.equals(old.origin().sha256(), origin.sha256())
                    && (origin.sha256() != null || Objects.equals(old.origin().source(), origin.source()))
                    && old.grid().equals(grid)
                    && old.estimate().equals(estimate)
                    && Arrays.equals(
                            SampleRecords.footprint(handle, name).cone().orElse(null),
                            cone.flatMap(SampleFootprint::cone).orElse(null));
        }
    }

    /**
     * Counts a sample. One that already has this very definition is counted afresh; another of its name needs {@code
     * replace}.
     *
     * @param named the columns for G and the position, where their names do not tell
     */
    public SampleEntry define(SampleDefinition definition, Map<Role, String> named, boolean replace) {
        return jdbi.inTransaction(handle -> {
            Statements.run(handle, Sql.file(Samples.class, "begin.sql"));
            ParentRows rows = ParentRows.of(definition, named, PublishedTables.all(handle));
            String table = rows.table().name().toString();
            ParentRelease.require(handle, table, rows.table().release());
            Identity identity = identity(
                    definition,
                    new SampleOrigin(table, definition.condition(), rows.table().isSimulated(), null, null));
            identity.requireFree(handle, replace);
            Counts counts = Counts.of(handle, identity.grid(), rows);
            long bins = counts.size();
            if (bins == 0) {
                throw new GaiaselException(
                        "no row of " + table + " has a position and lies in the bins; " + definition.whatToCheck());
            }
            SampleFootprint footprint = identity.cone().orElseGet(() -> TableFootprint.of(handle, rows));
            Optional<SampleIndex> index =
                    bins > mostIndexedBins ? Optional.empty() : SampleIndex.of(counts.read(), definition.estimate());
            return store(handle, identity, counts, footprint, index, replace);
        });
    }

    /** Stores counts that were made elsewhere. The same ones may be stored again; others of the name need {@code replace}. */
    public SampleEntry store(NamedSample sample, boolean replace) {
        CountedSample counted = sample.counted();
        Identity identity = new Identity(
                sample.name(), sample.origin(), counted.grid(), counted.estimate(), Optional.of(counted.footprint()));
        return jdbi.inTransaction(handle -> {
            Statements.run(handle, Sql.file(Samples.class, "begin.sql"));
            identity.requireFree(handle, replace);
            Optional<SampleIndex> index = SampleIndex.of(counted.counts(), counted.estimate());
            return store(handle, identity, Counts.of(handle, counted.counts()), counted.footprint(), index, replace);
        });
    }

    /** Fails as {@link #store} would for the name, for a caller that has hours of counting to do first. */
    void requireFree(SampleDefinition definition, SampleOrigin origin, boolean replace) {
        jdbi.useHandle(handle -> identity(definition, origin).requireFree(handle, replace));
    }

    public List<SampleEntry> list() {
        return jdbi.withHandle(SampleRecords::list);
    }

    /** Reads a whole sample into memory. */
    public NamedSample read(String name) {
        return jdbi.withHandle(handle -> SampleRecords.read(handle, name));
    }

    public void drop(String name) {
        jdbi.useTransaction(handle -> {
            Statements.run(handle, Sql.file(Samples.class, "begin.sql"));
            handle.execute(LOCK);
            SampleRecords.require(handle, name);
            delete(handle, name);
            SampleFunctions.change(handle, () -> {});
        });
    }

    private static Identity identity(SampleDefinition definition, SampleOrigin origin) {
        return new Identity(
                definition.name(), origin, definition.grid(), definition.estimate(), definition.coneFootprint());
    }

    private static SampleEntry store(
            Handle handle,
            Identity identity,
            Counts counts,
            SampleFootprint footprint,
            Optional<SampleIndex> index,
            boolean replace) {
        String name = identity.name();
        // A lookup in sample_bins knows only the plain estimate, in ICRS cells.
        if (index.isEmpty()
                && (identity.estimate().isHierarchical() || identity.grid().isGalactic())) {
            throw CountedSample.tooLarge(name);
        }
        // Counting may take hours, so it is done before the lock, and the name may have been taken since.
        handle.execute(LOCK);
        identity.requireFree(handle, replace);
        delete(handle, name);
        counts.store(name, identity.origin(), identity.estimate(), footprint);
        IndexRow row = new IndexRow(identity.grid(), identity.estimate(), footprint, index.orElse(null));
        SampleFunctions.change(handle, () -> row.assign(handle, name));
        return SampleRecords.require(handle, name);
    }

    private static void delete(Handle handle, String name) {
        if (handle.execute("DELETE FROM gaiasel.samples WHERE name = ?", name) > 0) {
            handle.execute("DELETE FROM gaiasel.sample_bins WHERE sample = ?", name);
        }
    }
}
