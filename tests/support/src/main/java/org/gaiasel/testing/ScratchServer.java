package org.gaiasel.testing;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** A server of a {@link ScratchInstallation}, on loopback, which trusts its superuser {@code postgres}. */
public final class ScratchServer implements AutoCloseable {
    private final ScratchInstallation installation;
    private final Path cluster;
    private final int port;
    private final AtomicInteger databases = new AtomicInteger();
    private final Thread stopAtExit = new Thread(this::stop);

    private ScratchServer(ScratchInstallation installation, Path cluster, int port) {
        this.installation = installation;
        this.cluster = cluster;
        this.port = port;
    }

    static ScratchServer start(ScratchInstallation installation, Path cluster, List<String> settings)
            throws IOException {
        ScratchServer server = new ScratchServer(installation, cluster, freePort());
        Files.write(cluster.resolve("postgresql.conf"), settings, StandardOpenOption.APPEND);
        String options = "-p " + server.port + " -c listen_addresses=127.0.0.1 -c unix_socket_directories=''";
        installation.run(
                "pg_ctl",
                "start",
                "--wait",
                "--pgdata=" + cluster,
                "--log=" + server.logFile(),
                "--options=" + options);
        Runtime.getRuntime().addShutdownHook(server.stopAtExit);
        return server;
    }

    /** Returns the name of a new, empty database. */
    public String newDatabase() {
        String name = "scratch_" + databases.incrementAndGet();
        installation.run("createdb", "--maintenance-db=" + uri("postgres"), name);
        return name;
    }

    /** Returns a database's address in the form that both libpq and {@code --db} take. */
    public String uri(String database) {
        return "postgresql://postgres@127.0.0.1:" + port + "/" + database;
    }

    public int port() {
        return port;
    }

    public String log() throws IOException {
        return Files.readString(logFile());
    }

    @Override
    public void close() {
        Runtime.getRuntime().removeShutdownHook(stopAtExit);
        stop();
    }

    private void stop() {
        installation.run("pg_ctl", "stop", "--wait", "--pgdata=" + cluster, "--mode=immediate");
    }

    private Path logFile() {
        return Path.of(cluster + ".log");
    }

    public static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
