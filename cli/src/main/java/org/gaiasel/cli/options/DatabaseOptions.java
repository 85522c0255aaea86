package org.gaiasel.cli.options;

import java.nio.file.Path;
import org.gaiasel.common.Folders;
import org.gaiasel.db.internal.Schema;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that needs a database. */
public final class DatabaseOptions {
    @Option(
            names = "--db",
            paramLabel = "URL",
            order = 100,
            description =
                    "A PostgreSQL database to use instead of the embedded one: postgresql://USER@HOST:PORT/NAME or"
                            + " a JDBC URL. Also GAIASEL_DB. The password may come from PGPASSWORD or ~/.pgpass.")
    private @Nullable String url;

    @Option(
            names = "--data-dir",
            paramLabel = "DIR",
            order = 101,
            description =
                    "The folder of the embedded PostgreSQL. Also GAIASEL_HOME. Default: gaiasel in your data folder.")
    private @Nullable Path dataDir;

    /** Opens the database as it is found; only the embedded one has its schema kept up to date. */
    public Workspace openAsFound() {
        // An option on the command line outranks a variable, so --data-dir outranks GAIASEL_DB.
        String external = url != null || dataDir != null ? url : variable("GAIASEL_DB");
        return external != null ? Workspace.external(external, dataDir()) : Workspace.embedded(dataDir());
    }

    /** Opens a database in which gaiasel is installed. */
    public Workspace open() {
        Workspace workspace = openAsFound();
        if (workspace.embeddedServer().isEmpty()) {
            new Schema(workspace.database()).requireCurrent();
        }
        return workspace;
    }

    /** Opens a database to load into, and installs gaiasel if it is absent. An upgrade is left to the operator. */
    public Workspace openForLoading() {
        Workspace workspace = openAsFound();
        Schema schema = new Schema(workspace.database());
        if (schema.version() == 0 && schema.install()) {
            System.err.println("Installed gaiasel in " + workspace.database() + ".");
        }
        schema.requireCurrent();
        return workspace;
    }

    private Path dataDir() {
        String home = variable("GAIASEL_HOME");
        return dataDir != null ? dataDir : home != null ? Path.of(home) : Folders.data();
    }

    private static @Nullable String variable(String name) {
        String value = System.getenv(name);
        return value == null || value.isEmpty() ? null : value;
    }
}
