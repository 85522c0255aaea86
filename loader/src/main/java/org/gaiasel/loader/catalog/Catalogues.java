package org.gaiasel.loader.catalog;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gaiasel.common.Progress;
import org.gaiasel.common.WarningOnce;
import org.gaiasel.common.release.Release;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.common.table.Rows;
import org.gaiasel.db.internal.tables.PublishedTables;
import org.gaiasel.formats.table.TableFile;
import org.gaiasel.formats.table.TableFiles;
import org.gaiasel.formats.table.gaia.Roles;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.OpenTable.WrongGuess;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.loader.catalog.Loaded.Outcome;
import org.gaiasel.udf.GaiaselException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** The catalogues of one database. Each change is one transaction, and touches only tables that were made here. */
public final class Catalogues {
    public static final TableName DEFAULT_TABLE = new TableName("gaiadr3", "gaia_source");

    private final Jdbi jdbi;

    /** What to do if the table is already one of ours. */
    public enum Mode {
        /** Nothing if it holds exactly these files; otherwise refuse. */
        KEEP,
        APPEND,
        REPLACE
    }

    public Catalogues(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    /** Returns the table for rows of a release, unless the user names one: {@code gaia_source} in its own schema. */
    public static TableName defaultTable(Release release) {
        return new TableName(release.sources().schema(), DEFAULT_TABLE.table());
    }

    /** The same for files, going by the first. */
    public static TableName defaultTable(List<Path> files, ReadOptions given) {
        ReadOptions options = given.reportingTo(Progress.warningsTo(givenWhenTheyAreLoaded -> {}));
        Path first = TableFiles.find(files, options.progress()).get(0);
        Input input = new Input(first, first.toString(), options);
        return Roles.of(TableFile.of(input), input)
                .release()
                .map(clue -> defaultTable(clue.release()))
                .orElse(DEFAULT_TABLE);
    }

    /** Loads one or more files into their default table, unless it already holds just those. */
    public Loaded ensureLoaded(List<Path> files, Progress progress) {
        return load(
                files, defaultTable(files, ReadOptions.DEFAULT), Mode.KEEP, ReadOptions.DEFAULT.reportingTo(progress));
    }

    /** Loads one or more files, folders or glob patterns. */
    public Loaded load(List<Path> files, TableName name, Mode mode, ReadOptions given) {
        ReadOptions options = given.skippingEmptyRows().reportingTo(new WarningOnce(given.progress()));
        List<Input> inputs = TableFiles.find(files, options.progress()).stream()
                .map(file -> new Input(file, file.toString(), options))
                .toList();
        try {
            return jdbi.inTransaction(handle -> load(handle, inputs, name, mode, false));
        } catch (WrongGuess e) {
            // Most CSV files show their types in their first rows, so only the others pay for a second pass.
            return jdbi.inTransaction(handle -> load(handle, inputs, name, mode, true));
        }
    }

    /** Refuses now what loading new rows would refuse, for rows that are slow to come by. */
    public void requireRoom(TableName name, Mode mode) {
        Optional<Catalogue> old = jdbi.inTransaction(handle -> new CatalogueRecords(handle).claim(name));
        if (old.isPresent() && mode == Mode.KEEP) {
            throw new GaiaselException(name + " already holds rows. Add to it with --append, start again with"
                    + " --replace, or name another table with --table SCHEMA.TABLE");
        }
    }

    /** Loads rows that come from no file, in place of any catalogue of that name. The caller closes them. */
    public Catalogue load(TableName name, String description, Rows rows, Progress progress) {
        ReadOptions options = ReadOptions.DEFAULT.reportingTo(progress);
        return jdbi.inTransaction(handle -> {
            Load load = new CatalogueRecords(handle)
                    .claim(name)
                    .map(old -> Load.replacing(handle, old, options))
                    .orElseGet(() -> Load.creating(handle, name, options));
            load.add(rows);
            return load.finish(description);
        });
    }

    private static Loaded load(Handle handle, List<Input> inputs, TableName name, Mode mode, boolean checksTypesFirst) {
        ReadOptions options = inputs.get(0).options();
        Catalogue old = new CatalogueRecords(handle).claim(name).orElse(null);
        if (old == null) {
            Catalogue created = fill(Load.creating(handle, name, options), inputs, checksTypesFirst);
            return new Loaded(Outcome.CREATED, created, created.rows());
        }
        if (mode == Mode.REPLACE) {
            Catalogue replaced = fill(Load.replacing(handle, old, options), inputs, checksTypesFirst);
            return new Loaded(Outcome.REPLACED, replaced, replaced.rows());
        }
        if (holdsAll(old, inputs) && (mode == Mode.APPEND || holdsOnly(old, inputs))) {
            return new Loaded(Outcome.UNCHANGED, old, 0);
        }
        if (mode == Mode.KEEP) {
            throw new GaiaselException(("%s already holds %s. Add to it with catalog load --append, start again with"
                            + " catalog load --replace, or load into another table with catalog load --table SCHEMA.TABLE")
                    .formatted(name, old.files().isEmpty() ? "other rows" : LoadedFile.summary(old.files())));
        }
        Catalogue grown = fill(Load.appending(handle, old, options), inputs, checksTypesFirst);
        return new Loaded(Outcome.APPENDED, grown, grown.rows() - old.rows());
    }

    private static Catalogue fill(Load load, List<Input> inputs, boolean checksTypesFirst) {
        for (int i = 0; i < inputs.size(); i++) {
            String count = inputs.size() > 1 ? " (%d of %d)".formatted(i + 1, inputs.size()) : "";
            load.add(inputs.get(i), inputs.get(i).path().getFileName() + count, checksTypesFirst);
        }
        return load.finish(load.description());
    }

    private static boolean holdsAll(Catalogue catalogue, List<Input> inputs) {
        return inputs.stream().allMatch(input -> catalogue.files().stream().anyMatch(file -> file.hasContentOf(input)));
    }

    private static boolean holdsOnly(Catalogue catalogue, List<Input> inputs) {
        return catalogue.files().stream().allMatch(file -> inputs.stream().anyMatch(file::hasContentOf));
    }

    public List<Catalogue> list() {
        return jdbi.withHandle(handle -> new CatalogueRecords(handle).all());
    }

    /** If the table was dropped or renamed by other means, only its records are removed. Returns whether it was there. */
    public boolean drop(TableName name) {
        return jdbi.inTransaction(handle -> {
            CatalogueRecords ledger = new CatalogueRecords(handle);
            ledger.lock(name.toString());
            Optional<Catalogue> ours = ledger.find(name);
            if (!ledger.forget(name)) {
                List<String> known = ledger.all().stream()
                        .map(catalogue -> catalogue.name().toString())
                        .toList();
                throw new GaiaselException("%s is not a table that gaiasel created, so nothing is dropped; %s"
                        .formatted(
                                name,
                                known.isEmpty()
                                        ? "no catalogue is loaded"
                                        : "the catalogues are " + String.join(", ", known)));
            }
            PublishedTables.unpublish(handle, name);
            if (ours.isPresent()) {
                TableStatements relation = new TableStatements(handle, name);
                relation.requireNoDependents();
                relation.drop();
            }
            return ours.isPresent();
        });
    }
}
