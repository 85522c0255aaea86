package org.gaiasel.loader.samples;

import static java.util.stream.Collectors.joining;

import java.sql.Array;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.db.internal.Statements;
import org.gaiasel.db.internal.tables.PublishedTables;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.internal.Bins;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** The subsamples of one database. Each change is one transaction, which neither waits for queries nor holds them up. */
public final class Samples {
    private static final String LOCK = "LOCK TABLE gaiasel.samples IN EXCLUSIVE MODE";

    private final Jdbi jdbi;

    public Samples(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    /**
     * Counts a sample. One that already has this very definition is counted afresh; another of its name needs {@code
     * replace}.
     *
     * @param named the columns for G and the position, where their names do not tell
     */
    public Sample define(SampleDefinition wanted, Map<Role, String> named, boolean replace) {
        return jdbi.inTransaction(handle -> {
            Statements.run(handle, Sql.file(Samples.class, "begin.sql"));
            ParentRows rows = ParentRows.of(wanted, named, PublishedTables.all(handle));
            SampleDefinition definition = wanted.on(rows.table().name().toString());
            requireFree(handle, definition, replace);
            Counts counts = Counts.of(handle, definition, rows);

            // Counting may take hours, so it is done before the lock, and the name may have been taken since.
            handle.execute(LOCK);
            requireFree(handle, definition, replace);
            delete(handle, definition.name());
            counts.store(rows.table().isSimulated());
            Sample sample = find(handle, definition.name()).orElseThrow();
            if (sample.parents() == 0) {
                throw new GaiaselException("no row of %s has a position and lies in the bins; check --g-bins%s"
                        .formatted(definition.table(), definition.colour() == null ? "" : " and --colour-bins"));
            }
            return sample;
        });
    }

    public List<Sample> list() {
        return jdbi.withHandle(Samples::list);
    }

    public static List<Sample> list(Handle handle) {
        return handle.select("SELECT * FROM gaiasel.samples ORDER BY name COLLATE \"C\"")
                .map((row, context) -> sample(row))
                .list();
    }

    public void drop(String name) {
        jdbi.useTransaction(handle -> {
            handle.execute(LOCK);
            if (!delete(handle, name)) {
                List<Sample> known = list(handle);
                throw new GaiaselException("there is no sample named " + name
                        + (known.isEmpty()
                                ? ""
                                : known.stream()
                                        .map(sample -> sample.definition().name())
                                        .collect(joining(", ", "; the samples are: ", ""))));
            }
        });
    }

    private static void requireFree(Handle handle, SampleDefinition definition, boolean replace) {
        Optional<SampleDefinition> old = find(handle, definition.name()).map(Sample::definition);
        if (!replace && old.isPresent() && !old.get().equals(definition)) {
            throw new GaiaselException("another sample is already named " + definition.name()
                    + "; replace it with --replace, or choose another name");
        }
    }

    private static boolean delete(Handle handle, String name) {
        boolean existed = handle.execute("DELETE FROM gaiasel.samples WHERE name = ?", name) > 0;
        if (existed) {
            handle.execute("DELETE FROM gaiasel.sample_bins WHERE sample = ?", name);
        }
        return existed;
    }

    private static Optional<Sample> find(Handle handle, String name) {
        return list(handle).stream()
                .filter(sample -> sample.definition().name().equals(name))
                .findFirst();
    }

    private static Sample sample(ResultSet row) throws SQLException {
        String colour = row.getString("colour");
        SampleDefinition definition = new SampleDefinition(
                row.getString("name"),
                row.getString("parent_table"),
                row.getString("condition"),
                row.getInt("hpx_order"),
                bins(row.getArray("g_edges")),
                colour == null ? null : new SampleDefinition.Colour(colour, bins(row.getArray("colour_edges"))));
        return new Sample(definition, row.getLong("n"), row.getLong("k"), row.getBoolean("is_simulated"));
    }

    private static Bins bins(Array edges) throws SQLException {
        return Bins.between(Stream.of((Double[]) edges.getArray())
                .mapToDouble(Double::doubleValue)
                .toArray());
    }
}
