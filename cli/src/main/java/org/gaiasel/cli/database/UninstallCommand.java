package org.gaiasel.cli.database;

import java.util.List;
import org.gaiasel.cli.options.DatabaseOptions;
import org.gaiasel.cli.options.Workspace;
import org.gaiasel.db.internal.Removal;
import org.gaiasel.db.internal.Schema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "uninstall",
        description = "Remove gaiasel's schemas, with their maps and jobs, unless something else depends on them.")
public final class UninstallCommand implements Runnable {
    @Option(
            names = "--drop-catalogs",
            description = "Also delete the tables that catalog load created. By default they stay.")
    private boolean dropsCatalogues;

    @Mixin
    private DatabaseOptions databaseOptions;

    @Override
    public void run() {
        try (Workspace workspace = databaseOptions.openAsFound()) {
            if (!new Schema(workspace.database()).isPresent()) {
                System.err.println("gaiasel is not installed in " + workspace.database() + ".");
                return;
            }
            List<String> catalogues = new Removal(workspace.database()).run(dropsCatalogues);
            System.err.println("Removed gaiasel from " + workspace.database() + ".");
            if (!catalogues.isEmpty()) {
                System.err.println((dropsCatalogues ? "Dropped " : "Kept, as ordinary tables with no sky index: ")
                        + String.join(", ", catalogues) + ".");
            }
        }
    }
}
