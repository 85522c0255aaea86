package org.gaiasel.cli;

import org.gaiasel.db.internal.Schema;
import org.gaiasel.db.internal.maps.Tiers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "install", description = "Create or upgrade the schema gaiasel in a database.")
final class InstallCommand implements Runnable {
    @Option(
            names = "--native",
            negatable = true,
            description = "Insist on the C extension gaiasel_native, or keep it out. The choice is remembered."
                    + " By default the extension is used if it is there.")
    private @Nullable Boolean isNative;

    @Mixin
    private DatabaseOptions databaseOptions;

    @Override
    public void run() {
        try (Workspace workspace = databaseOptions.openAsFound()) {
            new Schema(workspace.database()).install();
            Tiers tiers = new Tiers(workspace.database().jdbi());
            tiers.choose(isNative == null ? Tiers.Wish.BEST : isNative ? Tiers.Wish.NATIVE : Tiers.Wish.SQL);
            System.err.println("gaiasel is up to date in " + workspace.database() + ".");
            System.err.println("Tier: " + StatusCommand.describe(tiers.extension()) + ".");
        }
    }
}
