package org.gaiasel.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** DaCHS on loopback, with a database of its own. It publishes one table, which the caller fills. */
public record Dachs(Process process, String tapUrl, String databaseUri) implements AutoCloseable {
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

    /**
     * Starts DaCHS in a subfolder, and returns once it answers.
     *
     * @param table is made empty, with {@code source_id}, {@code ra}, {@code dec} and {@code phot_g_mean_mag}
     * @param variables are added to the environment of DaCHS and its workers
     */
    public static Dachs start(
            Path folder, ScratchServer server, String schema, String table, Map<String, String> variables)
            throws IOException, InterruptedException {
        return start(folder, server, schema, table, descriptor().formatted(schema, table), variables);
    }

    /** Makes the empty tables of a resource descriptor, of which this one must have a column {@code ra}. */
    public static Dachs start(
            Path folder,
            ScratchServer server,
            String schema,
            String table,
            String descriptor,
            Map<String, String> variables)
            throws IOException, InterruptedException {
        String dachs = Outside.program("dachs");
        Path root = Files.createDirectories(folder.resolve("dachs"));
        int port = ScratchServer.freePort();
        PosixFileAttributes mine = Files.readAttributes(root, PosixFileAttributes.class);
        Path settings = Files.writeString(
                root.resolve("gavo.rc"),
                SETTINGS.formatted(
                        root, mine.group().getName(), port, mine.owner().getName()));
        Map<String, String> environment = new HashMap<>(variables);
        environment.put("GAVOSETTINGS", settings.toString());
        environment.put("GAVOCUSTOM", settings.toString());

        String database = server.newDatabase();
        String dsn = "host=127.0.0.1 port=" + server.port() + " user=postgres dbname=" + database;
        Run.of(List.of(dachs, "init", "-d", dsn), environment).output();
        Path resource = Files.createDirectories(root.resolve("inputs").resolve(schema));
        Files.writeString(resource.resolve("q.rd"), descriptor);
        Run.of(List.of(dachs, "import", schema + "/q"), environment).output();

        Path log = root.resolve("serve.log");
        ProcessBuilder serve = new ProcessBuilder(dachs, "serve", "start", "--foreground")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        serve.environment().putAll(environment);
        Dachs service = new Dachs(serve.start(), "http://127.0.0.1:" + port + "/tap", server.uri(database));
        service.awaitAnswer(schema + "." + table, log);
        return service;
    }

    private static String descriptor() throws IOException {
        try (InputStream in = Objects.requireNonNull(Dachs.class.getResourceAsStream("dachs.rd"))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    private void awaitAnswer(String table, Path log) throws IOException, InterruptedException {
        URI query = URI.create(tapUrl + "/sync?REQUEST=doQuery&LANG=ADQL&QUERY=SELECT+TOP+1+ra+FROM+" + table);
        long deadline = System.nanoTime() + Duration.ofMinutes(2).toNanos();
        while (true) {
            try (InputStream in = query.toURL().openStream()) {
                in.readAllBytes();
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

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
