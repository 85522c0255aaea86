package org.gaiasel.cli;

import org.gaiasel.db.internal.Schema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "install", description = "Create or upgrade the schema gaiasel in a database.")
final class InstallCommand implements Runnable {
    @Mixin
    private DatabaseOptions databaseOptions;

    @Override
    public void run() {
        try (Workspace workspace = databaseOptions.openAsFound()) {
            new Schema(workspace.database()).install();
            System.err.println("gaiasel is up to date in " + workspace.database() + ".");
        }
    }
}
