package org.gaiasel.cli.options;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.gaiasel.common.Folders;
import org.gaiasel.db.embedded.EmbeddedServer;
import org.gaiasel.db.internal.Database;
import org.gaiasel.db.internal.Schema;
import org.jspecify.annotations.Nullable;

/** A command's database and what was started on it. All of it is closed, last first, however the command ends. */
public final class Workspace implements AutoCloseable {
    private final ShutdownStack shutdown;
    private final Database database;
    private final Path dataDir;
    private final @Nullable EmbeddedServer server;

    private Workspace(ShutdownStack shutdown, Database database, Path dataDir, @Nullable EmbeddedServer server) {
        this.shutdown = shutdown;
        this.database = database;
        this.dataDir = dataDir;
        this.server = server;
    }

    static Workspace external(String url, Path dataDir) {
        return new Workspace(ShutdownStack.atExit(), Database.shared(url), dataDir, null);
    }

    static Workspace embedded(Path dataDir) {
        boolean isNew = Files.notExists(dataDir);
        Workspace workspace = embedded(ShutdownStack.atExit(), dataDir);
        if (isNew) {
            System.err.println("Created a new database in " + dataDir.toAbsolutePath() + ".");
        }
        return workspace;
    }

    /** An embedded database that is deleted afterwards. */
    public static Workspace throwaway() throws IOException {
        ShutdownStack shutdown = ShutdownStack.atExit();
        Path dataDir = Files.createTempDirectory("gaiasel-");
        shutdown.<AutoCloseable>own(() -> () -> Folders.delete(dataDir));
        return embedded(shutdown, dataDir);
    }

    private static Workspace embedded(ShutdownStack shutdown, Path dataDir) {
        EmbeddedServer server =
                Preloading.during(() -> shutdown.own(() -> EmbeddedServer.open(dataDir)), Schema::preload);
        Database database = Database.at(server.jdbcUrl(), server.password());
        new Schema(database).install();
        return new Workspace(shutdown, database, dataDir, server);
    }

    public Database database() {
        return database;
    }

    /** The folder for what a command keeps outside the database. With {@code --db} it may not exist yet. */
    public Path dataDir() {
        return dataDir;
    }

    public Optional<EmbeddedServer> embeddedServer() {
        return Optional.ofNullable(server);
    }

    /** Starts something that must stop before the database does. */
    public <T extends AutoCloseable> T own(Supplier<T> start) {
        return shutdown.own(start);
    }

    @Override
    public void close() {
        shutdown.close();
    }
}
