package org.gaiasel.cli.catalog;

import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gaiasel.cli.console.TextTable;
import org.gaiasel.cli.options.DatabaseOptions;
import org.gaiasel.cli.options.Workspace;
import org.gaiasel.common.release.Release;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.db.internal.tables.PublishedTables;
import org.gaiasel.loader.catalog.Catalogue;
import org.gaiasel.loader.catalog.Catalogues;
import org.gaiasel.loader.catalog.LoadedFile;
import org.gaiasel.loader.catalog.SqlNames;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

@Command(
        name = "catalog",
        description = "Load, publish, list and drop tables of sources.",
        subcommands = {
            CatalogLoadCommand.class,
            CatalogFetchCommand.class,
            CatalogPublishCommand.class,
            CatalogPublishCommand.Undo.class,
            CatalogCommand.ListAll.class,
            CatalogCommand.Drop.class
        })
public final class CatalogCommand {
    @Command(name = "list", description = "List the tables that were loaded or published.")
    static final class ListAll implements Runnable {
        @Mixin
        private DatabaseOptions databaseOptions;

        @Override
        public void run() {
            try (Workspace workspace = databaseOptions.open()) {
                List<Catalogue> catalogues = new Catalogues(workspace.database().jdbi()).list();
                Map<TableName, PublishedTable> published = new LinkedHashMap<>();
                workspace.database().jdbi().withHandle(PublishedTables::all).stream()
                        .filter(table -> !PublishedTables.isReserved(table.name()))
                        .forEach(table -> published.put(table.name(), table));
                if (catalogues.isEmpty() && published.isEmpty()) {
                    System.err.println("No catalogue is loaded. Load one with: gaiasel catalog load FILE");
                    return;
                }
                TextTable table = new TextTable().row("table", "rows", "simulated", "release", "loaded", "files");
                catalogues.forEach(catalogue -> table.row(
                        catalogue.name(),
                        catalogue.rows(),
                        catalogue.isSimulated() ? "yes" : "no",
                        release(published.get(catalogue.name())),
                        catalogue.loadedAt().truncatedTo(ChronoUnit.SECONDS),
                        LoadedFile.summary(catalogue.files())
                                + (published.remove(catalogue.name()) == null ? " (not published)" : "")));
                published.forEach((name, hosts) -> table.row(
                        name,
                        "-",
                        hosts.isSimulated() ? "yes" : "no",
                        release(hosts),
                        "-",
                        hosts.isView() ? "(published view)" : "(published table)"));
                table.print();
            }
        }

        private static String release(@Nullable PublishedTable table) {
            return Optional.ofNullable(table)
                    .flatMap(PublishedTable::release)
                    .map(Release::name)
                    .orElse("-");
        }
    }

    @Command(name = "drop", description = "Delete a table that catalog load created.")
    static final class Drop implements Runnable {
        @Parameters(
                paramLabel = "SCHEMA.TABLE",
                converter = TableNames.class,
                description = "The table, as catalog list names it.")
        private TableName name;

        @Mixin
        private DatabaseOptions databaseOptions;

        @Override
        public void run() {
            try (Workspace workspace = databaseOptions.open()) {
                System.err.println(
                        new Catalogues(workspace.database().jdbi()).drop(name)
                                ? "Dropped " + name + "."
                                : "The table loaded as " + name
                                        + " had been dropped or renamed. It is no longer published.");
            }
        }
    }

    public static final class TableNames implements ITypeConverter<TableName> {
        @Override
        public TableName convert(String text) {
            try {
                return SqlNames.table(text);
            } catch (GaiaselException e) {
                throw new TypeConversionException(e.getMessage());
            }
        }
    }
}
