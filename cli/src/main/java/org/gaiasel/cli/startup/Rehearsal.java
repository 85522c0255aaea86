package org.gaiasel.cli.startup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.gaiasel.cli.Main;
import org.gaiasel.db.embedded.EmbeddedServer;

/** Runs the commands that people wait for, on a few simulated rows, so that Java loads their classes. */
final class Rehearsal {
    private static final String QUERY = """
            SELECT TOP 1 source_id, gaiasel_completeness(ra, dec, phot_g_mean_mag) AS p FROM rehearsal.stars
            WHERE 1 = CONTAINS(POINT('ICRS', ra, dec), CIRCLE('ICRS', 270, -30, 20)) AND parallax > 0 ORDER BY p
            """;

    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final Path folder;
    private volatile boolean hasFailed;

    private Rehearsal(Path folder) {
        this.folder = folder;
    }

    /** Works in the folder named, and exits with 1 if any command failed. */
    public static void main(String[] args) throws InterruptedException {
        Rehearsal rehearsal = new Rehearsal(Path.of(args[0]));
        rehearsal.run("--version");
        rehearsal.run("--help");
        rehearsal.withFiles();
        try {
            rehearsal.withDatabase();
        } catch (IOException | RuntimeException e) {
            System.err.println(e);
            rehearsal.hasFailed = true;
        }
        System.exit(rehearsal.hasFailed ? 1 : 0);
    }

    private void withFiles() {
        run("simulate", "--rows", 300, file("stars.csv"), "--true-map", file("map.hdf5"));
        run("annotate", file("stars.csv"), file("out.csv"), "--map", file("map.hdf5"));
        run("simulate", "--rows", 300, file("stars.fits"), "--true-map", file("map.fits"));
        run("annotate", file("stars.fits"), file("out.fits"), "--map", file("map.fits"));
        for (String ending : List.of("vot", "ecsv")) {
            run("simulate", "--rows", 300, file("stars." + ending));
            run("annotate", file("stars." + ending), file("out." + ending), "--map", file("map.fits"));
        }
    }

    private void withDatabase() throws IOException, InterruptedException {
        Path home = file("home");
        // This keeps the server running from one command to the next.
        try (EmbeddedServer ignored = EmbeddedServer.open(home)) {
            run("map", "load", file("map.fits"), "--data-dir", home);
            run("catalog", "load", file("stars.csv"), "--table", "rehearsal.stars", "--data-dir", home);
            run("query", QUERY, "--format", "csv", "--data-dir", home);
            run("annotate", file("stars.csv"), file("out.fits"), "--data-dir", home);
            run("status", "--data-dir", home);
            serve(home);
        }
    }

    /** Leaves the service running until Java exits. */
    private void serve(Path home) throws IOException, InterruptedException {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Thread service = new Thread(() -> run("serve", "--port", port, "--data-dir", home));
        service.start();
        String query = "/tap/sync?LANG=ADQL&QUERY=" + URLEncoder.encode(QUERY, UTF_8);
        while (service.isAlive() && !answers(URI.create("http://127.0.0.1:" + port + query))) {
            service.join(100);
        }
    }

    private static boolean answers(URI request) throws InterruptedException, IOException {
        HttpClient client =
                HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
        try {
            client.send(HttpRequest.newBuilder(request).timeout(PATIENCE).build(), BodyHandlers.discarding());
            return true;
        } catch (ConnectException notYet) {
            return false;
        }
    }

    private Path file(String name) {
        return folder.resolve(name);
    }

    private void run(Object... words) {
        if (Main.run(Stream.of(words).map(String::valueOf).toArray(String[]::new)) != 0) {
            hasFailed = true;
        }
    }
}
