package org.gaiasel.cli.catalog;

import java.nio.file.Path;
import java.util.List;
import org.gaiasel.cli.options.DatabaseOptions;
import org.gaiasel.cli.options.TableFileOptions;
import org.gaiasel.cli.options.Workspace;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.loader.catalog.Catalogues;
import org.gaiasel.loader.catalog.Catalogues.Mode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "load", description = "Load files into a table, index it, and publish it in TAP.")
final class CatalogLoadCommand implements Runnable {
    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = TableFileOptions.FILES + " Several files must have the same columns.")
    private List<Path> files;

    @Mixin
    private DestinationOptions destination;

    @Mixin
    private TableFileOptions fileOptions;

    @Mixin
    private DatabaseOptions databaseOptions;

    @Override
    public void run() {
        Mode mode = destination.mode();
        ReadOptions options = fileOptions.toReadOptions();
        try (Workspace workspace = databaseOptions.openForLoading()) {
            System.err.println(new Catalogues(workspace.database().jdbi())
                    .load(files, destination.tableFor(files, options), mode, options)
                    .message());
        }
    }
}
