package org.gaiasel.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.gaiasel.db.embedded.EmbeddedServer;
import org.gaiasel.db.internal.Database;
import org.gaiasel.db.internal.Schema;
import org.gaiasel.udf.internal.Folders;
import org.jspecify.annotations.Nullable;

/** A command's database and what was started on it. All of it is closed, last first, however the command ends. */
final class Workspace implements AutoCloseable {
    private final Closer closer;
    private final Database database;
    private final Path dataDir;
    private final @Nullable EmbeddedServer server;

    private Workspace(Closer closer, Database database, Path dataDir, @Nullable EmbeddedServer server) {
        this.closer = closer;
        this.database = database;
        this.dataDir = dataDir;
        this.server = server;
    }

    static Workspace external(String url, Path dataDir) {
        return new Workspace(Closer.atExit(), Database.shared(url), dataDir, null);
    }

    static Workspace embedded(Path dataDir) {
        return embedded(Closer.atExit(), dataDir);
    }

    /** An embedded database that is deleted afterwards. */
    static Workspace throwaway() throws IOException {
        Closer closer = Closer.atExit();
        Path dataDir = Files.createTempDirectory("gaiasel-");
        closer.<AutoCloseable>own(() -> () -> Folders.delete(dataDir));
        return embedded(closer, dataDir);
    }

    private static Workspace embedded(Closer closer, Path dataDir) {
        EmbeddedServer server = closer.own(() -> EmbeddedServer.open(dataDir));
        Database database = Database.at(server.jdbcUrl(), server.password());
        new Schema(database).install();
        return new Workspace(closer, database, dataDir, server);
    }

    Database database() {
        return database;
    }

    /** The folder for what a command keeps outside the database. With {@code --db} it may not exist yet. */
    Path dataDir() {
        return dataDir;
    }

    Optional<EmbeddedServer> embeddedServer() {
        return Optional.ofNullable(server);
    }

    /** Starts something that must stop before the database does. */
    <T extends AutoCloseable> T own(Supplier<T> start) {
        return closer.own(start);
    }

    @Override
    public void close() {
        closer.close();
    }
}
