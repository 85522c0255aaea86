package org.gaiasel.bench;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.gaiasel.db.internal.Database;
import org.gaiasel.db.internal.Sql;
import org.gaiasel.db.internal.tables.RowCopy;
import org.gaiasel.db.internal.tables.TableName;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.Run;
import org.gaiasel.udf.internal.table.Column;
import org.gaiasel.udf.internal.table.Rows;

/** DaCHS on loopback, serving a {@link Sample} as {@code simulated.streamed} from the benchmarks' PostgreSQL. */
record Dachs(Process process, String tapUrl) implements AutoCloseable {
    private static final String SETTINGS = """
            [general]
            rootDir: %s
            group: %s
            [web]
            bindAddress: 127.0.0.1
            serverPort: %d
            serverURL: http://127.0.0.1:%3$d
            user: %s
            """;

    static Dachs start(Bench bench, int rows) throws IOException, InterruptedException {
        String dachs = Outside.program("dachs");
        Path root = Files.createDirectories(bench.folder.resolve("dachs"));
        int port = freePort();
        PosixFileAttributes mine = Files.readAttributes(root, PosixFileAttributes.class);
        Path settings = Files.writeString(
                root.resolve("gavo.rc"),
                SETTINGS.formatted(
                        root, mine.group().getName(), port, mine.owner().getName()));
        Map<String, String> environment =
                Map.of("GAVOSETTINGS", settings.toString(), "GAVOCUSTOM", settings.toString());

        String database = bench.server().newDatabase();
        String dsn = "host=127.0.0.1 port=" + bench.server().port() + " user=postgres dbname=" + database;
        Run.of(List.of(dachs, "init", "-d", dsn), environment).output();
        Path resource = Files.createDirectories(root.resolve("inputs/simulated"));
        Files.writeString(resource.resolve("q.rd"), Sql.file(Dachs.class, "dachs.rd"));
        Run.of(List.of(dachs, "import", "simulated/q"), environment).output();
        fill(Database.at(bench.server().uri(database)), bench, rows);

        Path log = root.resolve("serve.log");
        ProcessBuilder serve = new ProcessBuilder(dachs, "serve", "start", "--foreground")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        serve.environment().putAll(environment);
        Dachs service = new Dachs(serve.start(), "http://127.0.0.1:" + port + "/tap");
        service.awaitAnswer(log);
        return service;
    }

    private static void fill(Database database, Bench bench, int size) {
        database.jdbi().useHandle(handle -> {
            try (Rows rows = Sample.rows(bench.sky, size)) {
                List<String> names = rows.columns().stream().map(Column::name).toList();
                RowCopy.into(handle.getConnection(), new TableName("simulated", "streamed"), names, rows);
            }
            Sql.run(handle, "VACUUM ANALYZE simulated.streamed");
        });
    }

    private void awaitAnswer(Path log) throws IOException, InterruptedException {
        long deadline = System.nanoTime() + Duration.ofMinutes(2).toNanos();
        while (true) {
            try {
                new SyncClient(tapUrl, "csv").fetch("SELECT TOP 1 ra FROM simulated.streamed");
                return;
            } catch (IOException e) {
                if (!process.isAlive() || System.nanoTime() > deadline) {
                    close();
                    throw new IOException("DaCHS did not start:\n" + Files.readString(log), e);
                }
                Thread.sleep(200);
            }
        }
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
