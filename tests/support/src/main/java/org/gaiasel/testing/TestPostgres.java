package org.gaiasel.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.atomic.AtomicInteger;
import org.gaiasel.common.Folders;
import org.gaiasel.db.embedded.EmbeddedServer;

/**
 * Empty databases on one real PostgreSQL: a container where there is a Docker engine, and the embedded server otherwise.
 * It starts on first use, and is stopped and deleted when the JVM ends.
 */
public final class TestPostgres {
    private static final AtomicInteger DATABASES = new AtomicInteger();
    private static final Server SERVER = start();

    /** A server on loopback whose roles {@code postgres} and {@code gaiasel} have this password. */
    record Server(int port, String password, Runnable discard) {}

    private TestPostgres() {}

    /** Returns the JDBC URL, password included, of a new database whose owner is no superuser. */
    public static String newDatabase() {
        return newDatabase("template1");
    }

    /** The same for a copy of one of these databases, to which nobody may be connected. */
    public static String copyOf(String url) {
        return newDatabase(url.substring(url.lastIndexOf('/', url.indexOf('?')) + 1, url.indexOf('?')));
    }

    private static String newDatabase(String template) {
        String name = "test_" + DATABASES.incrementAndGet();
        administer(SERVER, "CREATE DATABASE " + name + " OWNER " + EmbeddedServer.USER + " TEMPLATE " + template);
        return url(SERVER, name, EmbeddedServer.USER);
    }

    private static void administer(Server server, String sql) {
        try (Connection connection = DriverManager.getConnection(url(server, "postgres", "postgres"));
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        } catch (SQLException e) {
            throw new IllegalStateException(sql + " failed", e);
        }
    }

    private static String url(Server server, String database, String user) {
        return "jdbc:postgresql://127.0.0.1:%d/%s?user=%s&password=%s"
                .formatted(server.port(), database, user, server.password());
    }

    private static Server start() {
        Server server = PostgresContainer.start().orElseGet(TestPostgres::startEmbedded);
        Runtime.getRuntime().addShutdownHook(new Thread(server.discard()));
        // Nothing here outlives the tests, so these would only cost time.
        administer(server, "ALTER SYSTEM SET synchronous_commit = off");
        administer(server, "ALTER SYSTEM SET fsync = off");
        administer(server, "ALTER SYSTEM SET full_page_writes = off");
        administer(server, "ALTER SYSTEM SET autovacuum = off");
        administer(server, "SELECT pg_reload_conf()");
        return server;
    }

    private static Server startEmbedded() {
        try {
            Path folder = Files.createTempDirectory("gaiasel-test-");
            EmbeddedServer server = EmbeddedServer.open(folder);
            return new Server(server.port(), server.password(), () -> discard(server, folder));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void discard(EmbeddedServer server, Path folder) {
        server.close();
        try {
            Folders.delete(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
