package org.gaiasel.loader.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gaiasel.common.Progress;
import org.gaiasel.common.sql.Findings;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.Rows;
import org.gaiasel.db.internal.tables.PublishedTables;
import org.gaiasel.formats.table.TableFile;
import org.gaiasel.formats.table.gaia.CommonRelease;
import org.gaiasel.formats.table.gaia.GaiaSource;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.formats.table.gaia.Roles;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.udf.GaiaselException;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** One transaction's worth of loading into a table whose name has been claimed. */
final class Load {
    private final TableStatements relation;
    private final TableName name;
    private final ReadOptions options;
    private final List<LoadedFile> files = new ArrayList<>();
    private final CommonRelease release = new CommonRelease();
    private Findings findings = Findings.NONE;
    private @Nullable Destination destination;
    private boolean hasExplained;
    private boolean hasWarnedOfRelease;
    private long rows;
    private boolean isSimulated;

    private Load(TableStatements relation, TableName name, ReadOptions options) {
        this.relation = relation;
        this.name = name;
        this.options = options;
    }

    static Load creating(Handle handle, TableName name, ReadOptions options) {
        return new Load(new TableStatements(handle, name), name, options);
    }

    static Load replacing(Handle handle, Catalogue old, ReadOptions options) {
        TableStatements relation = new TableStatements(handle, old.name());
        relation.requireNoDependents();
        return new Load(relation.successor(), old.name(), options);
    }

    static Load appending(Handle handle, Catalogue old, ReadOptions options) {
        Load load = creating(handle, old.name(), options);
        PublishedTable table = PublishedTables.find(handle, old.name())
                .orElseThrow(() -> new GaiaselException(
                        old.name() + " is not published, so its columns are not known; load it again with --replace"));
        load.destination = new Destination(table, load.relation);
        load.findings = table.findings();
        load.release.add(old.name().toString(), table.release().orElse(null));
        load.files.addAll(old.files());
        load.rows = old.rows();
        load.isSimulated = old.isSimulated();
        return load;
    }

    /** Unless the types are to be checked first, this may throw {@code WrongGuess}. */
    void add(Input file, String label, boolean checksTypesFirst) {
        if (files.stream().anyMatch(loaded -> loaded.hasContentOf(file))) {
            file.warn("skipped, because " + name + " already has a file with the same content");
            return;
        }
        Input input = new Input(file.path(), file.name(), options.expecting(expectedColumns()));
        TableFile table = TableFile.of(input);
        if (checksTypesFirst) {
            try (Progress.Stage stage = options.progress().begin("Checking " + label, input.size())) {
                input.reportTo(stage);
                table.rows().close();
            }
        }
        Roles roles = Roles.of(table, input);
        try (Rows fileRows = table.guessedRows()) {
            Sources sources = sources(fileRows, roles);
            report(sources);
            try (Progress.Stage stage = options.progress().begin("Loading " + label, input.size())) {
                input.reportTo(stage);
                if (add(sources) == 0) {
                    input.warn("it has no rows");
                }
            }
        }
        files.add(LoadedFile.of(input));
    }

    void add(Rows unfiled) {
        try (Progress.Stage stage = options.progress().begin("Loading " + name, -1)) {
            add(sources(unfiled, new Roles(name.toString(), unfiled.columns(), Map.of())));
        }
    }

    private Sources sources(Rows from, Roles roles) {
        Sources sources = Sources.of(from, roles, name, destination == null ? List.of() : destination.columns());
        release.add(sources.file(), sources.findings().release());
        findings = findings.and(sources.findings());
        return sources;
    }

    private void report(Sources sources) {
        LoadReport report = new LoadReport(sources, options.progress());
        if (!hasExplained) {
            hasExplained = true;
            report.explain();
        }
        if (!hasWarnedOfRelease && sources.roles().release().isPresent()) {
            hasWarnedOfRelease = true;
            report.warnOfRelease(name);
        }
        if (destination == null) {
            report.warnOfRenaming();
        }
    }

    private long add(Sources sources) {
        if (destination == null) {
            destination = new Destination(name, relation, sources);
        }
        long added = destination.add(sources);
        new LoadReport(sources, options.progress()).warnOfSentinels();
        rows += added;
        isSimulated |= sources.isSimulated();
        return added;
    }

    private List<Column> expectedColumns() {
        if (destination != null) {
            return destination.columns();
        }
        return Sources.isGaiaSource(name)
                ? Stream.of(Role.values()).map(GaiaSource::column).toList()
                : List.of();
    }

    String description() {
        String origin = files.isEmpty() ? "" : " Loaded from " + LoadedFile.summary(files) + ".";
        return ((isSimulated ? "Simulated sources, not Gaia data." : "") + origin).strip();
    }

    /** Indexes, publishes and records the table. */
    Catalogue finish(String description) {
        Destination table = Objects.requireNonNull(destination, "a load has at least one file");
        if (table.lacksPositions()) {
            options.progress()
                    .warn(
                            name
                                    + " gets no index on position, since no columns were found for ra and dec; name them with --column ra=NAME --column dec=NAME");
        }
        isSimulated |= PublishedTable.isDeclaredSimulated(name, description);
        try (Progress.Stage stage = options.progress().begin("Indexing " + name, -1)) {
            PublishedTables.publish(
                    relation.handle(), table.complete(description, isSimulated).with(findings));
        }
        if (files.size() > 1) {
            table.findRepeatedId(rows)
                    .ifPresent(id -> options.progress()
                            .warn(
                                    "%s holds source_id %s more than once. If its files overlap, counts will be too high; SELECT DISTINCT avoids that"
                                            .formatted(name, id)));
        }
        return new CatalogueRecords(relation.handle()).record(name, description, isSimulated, rows, files);
    }
}
