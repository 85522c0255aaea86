package org.gaiasel.cli.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.gaiasel.adql.declarations.TapServer;
import org.gaiasel.cli.options.DatabaseOptions;
import org.gaiasel.cli.options.Workspace;
import org.gaiasel.db.internal.Database;
import org.gaiasel.db.internal.Grants;
import org.gaiasel.db.internal.InstallScript;
import org.gaiasel.db.internal.Schema;
import org.gaiasel.db.internal.maps.Tiers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(name = "install", description = "Create or upgrade the schema gaiasel in a database.")
public final class InstallCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--native",
            negatable = true,
            description = "Insist on the C extension gaiasel_native, or keep it out. The choice is remembered."
                    + " By default the extension is used if it is there.")
    private @Nullable Boolean isNative;

    @Option(
            names = "--inline",
            negatable = true,
            description = "Let the SQL tier copy the map into each query's plan. That is faster by source_id, but only"
                    + " safe for small databases without partitions. The choice is remembered.")
    private @Nullable Boolean isInline;

    @Option(
            names = "--grant",
            paramLabel = "ROLE",
            description = "Let this role call the functions and read gaiasel's tables, now and later. May be repeated.")
    private List<String> readers = new ArrayList<>();

    @Option(names = "--print-sql", description = "Change nothing, and print a script that does the same in psql.")
    private boolean printsSql;

    @Option(
            names = "--print-declarations",
            paramLabel = "dachs|vollt|opencadc|daiquiri",
            description = "Change nothing, and print what this TAP server needs in order to offer the functions.")
    private @Nullable TapServer server;

    @Mixin
    private DatabaseOptions databaseOptions;

    @Override
    public Integer call() throws IOException {
        Tiers.Choice tier = isNative == null ? Tiers.Choice.BEST : isNative ? Tiers.Choice.NATIVE : Tiers.Choice.SQL;
        Tiers.Plans plans =
                isInline == null ? Tiers.Plans.AS_BEFORE : isInline ? Tiers.Plans.INLINE : Tiers.Plans.SMALL;
        if (server != null) {
            if (printsSql || isNative != null || isInline != null || !readers.isEmpty()) {
                throw new ParameterException(
                        spec.commandLine(), "--print-declarations installs nothing; give the other options apart");
            }
            print(server.declarations());
        } else if (printsSql) {
            print(InstallScript.text(tier, plans, readers));
        } else {
            try (Workspace workspace = databaseOptions.openAsFound()) {
                install(workspace.database(), tier, plans);
            }
        }
        return ExitCode.OK;
    }

    private void install(Database database, Tiers.Choice tier, Tiers.Plans plans) {
        database.jdbi().useHandle(handle -> Grants.requireRoles(handle, readers));
        new Schema(database).install();
        Tiers tiers = new Tiers(database.jdbi());
        tiers.choose(tier, plans, readers);
        System.err.println("gaiasel is up to date in " + database + ".");
        System.err.println("Tier: " + StatusCommand.describe(tiers) + ".");
        tiers.pgSphere().ifPresent(state -> System.err.println("pgSphere: " + state + "."));
        List<String> indexes = tiers.hostsIndexes();
        if (!indexes.isEmpty()) {
            System.err.println("After an upgrade or a change of tier, a session must reconnect to use your indexes on"
                    + " gaiasel's functions, such as " + String.join(", ", indexes) + ".");
        }
        List<String> all = database.jdbi().withHandle(Grants::list);
        if (!all.isEmpty()) {
            System.err.println("Query roles: " + String.join(", ", all) + ".");
        }
    }

    /** System.out would hide a full disk, and would write in the locale's encoding. */
    private static void print(String text) throws IOException {
        new FileOutputStream(FileDescriptor.out).write(text.getBytes(UTF_8));
    }
}
