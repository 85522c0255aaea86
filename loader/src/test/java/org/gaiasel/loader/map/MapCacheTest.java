package org.gaiasel.loader.map;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.assertj.core.api.AbstractThrowableAssert;
import org.gaiasel.common.Progress;
import org.gaiasel.db.internal.maps.NewMap;
import org.gaiasel.formats.map.MapExport;
import org.gaiasel.remote.Downloader;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Downloads from a loopback server, of a stand-in that has the published map's known cells and 21 in all others. */
class MapCacheTest {
    private static final String FILE = "allsky_M10_hpx7.hdf5";
    private static final int[] KNOWN = {0, 1, 2, 16383, 32767, 49151, 147456, 163840, 180224, 196605, 196606, 196607};
    private static final double[] M10S = {
        21.0278, 20.9157, 20.9398, 20.9985, 20.9956, 20.9864, 20.9821, 21.0054, 20.9739, 20.9378, 21.1231, 21.0904
    };

    private static byte[] standIn;

    @TempDir
    Path folder;

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> stages = new ArrayList<>();
    private volatile HttpHandler answer = exchange -> send(exchange, standIn);
    private Duration patience = Downloader.PATIENCE;
    private Map<String, String> environment = Map.of();
    private HttpServer server;
    private String baseUrl;

    @BeforeAll
    static void makeStandIn(@TempDir Path scratch) throws IOException {
        standIn = hpx7(scratch, 0);
    }

    @BeforeEach
    void startServer() throws IOException {
        server = serve(exchange -> {
            requests.add(exchange.getRequestURI().toString());
            answer.handle(exchange);
        });
        baseUrl = urlOf(server) + "/files";
    }

    @AfterEach
    void stopServer() {
        server.stop(0);
    }

    @Test
    void aMapIsDownloadedOnce() throws Exception {
        NewMap map = load("hpx7");

        assertThat(load("hpx7").fileSha256()).isEqualTo(map.fileSha256());
        assertThat(requests).containsExactly("/files/" + FILE);
        assertThat(stages).containsExactly("Downloading " + FILE + " " + standIn.length + "/" + standIn.length);
        assertThat(cached()).containsExactly(FILE);
        assertThat(map.name()).isEqualTo("hpx7");
        assertThat(map.map().cells()).hasSize(196_608);
        assertThat(map.fileSha256())
                .isEqualTo(HexFormat.of()
                        .formatHex(MessageDigest.getInstance("SHA-256").digest(standIn)));
    }

    @Test
    void multiMayHaveHoles() throws IOException {
        Path file = folder.resolve("served.fits");
        // As many rows as make the published size, with cell 0 a hole.
        M10Map.Builder cells = M10Map.builder(Model.CG23);
        for (int cell = 1; cell < 196_608; cell++) {
            int order = cell >= 100_000 && cell < 132_900 ? 10 : 7;
            int parts = 1 << (2 * (order - 7));
            for (int part = 0; part < parts; part++) {
                cells.add(order, (long) cell * parts + part, 21);
            }
        }
        M10Map multi = cells.build();
        new MapExport("multi", multi, false, null).write(file);
        answer = exchange -> send(exchange, Files.readAllBytes(file));

        assertThat(load("multi").map().cells().equals(multi.cells())).isTrue();
        assertThat(requests).containsExactly("/files/allsky_uniq_10.fits");
    }

    @Test
    void aDownloadThatIsCutOffLeavesNothingAndTheNextSucceeds() throws IOException {
        for (long promised : new long[] {standIn.length, 0}) {
            answer = exchange -> {
                exchange.sendResponseHeaders(200, promised);
                exchange.getResponseBody().write(standIn, 0, standIn.length / 2);
                throw new IOException("this drops the connection");
            };
            refusal().hasMessageContaining("the download was cut off");
            assertThat(cached()).isEmpty();
        }

        answer = exchange -> send(exchange, standIn);
        assertThat(load("hpx7").map().cells()).hasSize(196_608);
    }

    @Test
    void aServerThatStallsIsGivenUpOn() throws IOException {
        patience = Duration.ofSeconds(1);
        answer = exchange -> {
            exchange.sendResponseHeaders(200, standIn.length);
            exchange.getResponseBody().write(standIn, 0, 100_000);
        };

        refusal().hasMessageContaining("no answer for 1 s");
        assertThat(cached()).isEmpty();
    }

    @Test
    void otherContentIsNotCached() throws IOException {
        answer = exchange -> send(exchange, "<!DOCTYPE html><html>Please log in</html>".getBytes(UTF_8));
        refusal().hasMessageContaining("the download is a web page");

        byte[] shifted = hpx7(folder, 0.01);
        answer = exchange -> send(exchange, shifted);
        refusal().hasMessageContaining("not the published map: cell 0 of order 7 holds 21.0378, not 21.0278");

        answer = exchange -> exchange.sendResponseHeaders(404, -1);
        refusal().hasMessageContaining("HTTP status 404");
        assertThat(cached()).isEmpty();
    }

    @Test
    void theRightValuesInAnotherSizeOrLayoutAreNotCached() throws IOException {
        answer = exchange -> send(exchange, Arrays.copyOf(standIn, 6_000_000));
        refusal().hasMessageContaining("it has 6.0 MB, not 4.7");

        Path array = folder.resolve("same.npy");
        new MapExport(
                        "same",
                        load(Files.write(folder.resolve(FILE), standIn).toString())
                                .map(),
                        false,
                        null)
                .write(array);
        answer = exchange -> send(exchange, Files.readAllBytes(array));
        refusal().hasMessageContaining("not [HDF5, order, cell, m10]");

        assertThat(cached()).isEmpty();
    }

    @Test
    void redirectsAreFollowedButNotForEver() {
        answer = exchange -> redirect(exchange, "again");
        refusal().hasMessageContaining("redirects more than 10 times");

        answer = exchange -> redirect(exchange, folder.toUri().toString());
        refusal().hasMessageContaining("is not an http or https URL");

        answer = exchange -> {
            if (exchange.getRequestURI().getPath().equals("/moved")) {
                send(exchange, standIn);
            } else {
                redirect(exchange, "/moved");
            }
        };
        assertThat(load("hpx7").map().cells()).hasSize(196_608);
    }

    @Test
    void offlineItSaysWhereToGetTheFileAndHowToLoadIt() {
        server.stop(0);

        refusal()
                .hasMessageContainingAll(
                        "cannot connect",
                        "https://zenodo.org/record/8063930/files/" + FILE,
                        "gaiasel map load " + FILE + " --name hpx7");
    }

    @Test
    void gaiaunlimitedsCopyIsUsed() throws IOException {
        Files.write(Files.createDirectories(folder.resolve("gaiaunlimited")).resolve(FILE), standIn);

        assertThat(load("hpx7").map().cells()).hasSize(196_608);
        assertThat(requests).isEmpty();
    }

    @Test
    void damagedCopiesArePassedOverAndOnlyOursIsReplaced() throws IOException {
        byte[] half = Arrays.copyOf(standIn, standIn.length / 2);
        Path theirs = Files.write(
                Files.createDirectories(folder.resolve("gaiaunlimited")).resolve(FILE), half);
        Path ours = Files.write(Files.createDirectories(folder.resolve("cache")).resolve(FILE), half);

        load("hpx7");

        assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("cut off"));
        assertThat(theirs).hasSize(half.length);
        assertThat(ours).hasSize(standIn.length);
    }

    @Test
    void aProxyIsUsedWithItsPassword() throws IOException {
        String login = "Basic " + Base64.getEncoder().encodeToString("me:p@ss".getBytes(UTF_8));
        List<String> proxied = new CopyOnWriteArrayList<>();
        HttpServer proxy = serve(exchange -> {
            if (login.equals(exchange.getRequestHeaders().getFirst("Proxy-Authorization"))) {
                proxied.add(exchange.getRequestURI().toString());
                send(exchange, standIn);
            } else {
                exchange.getResponseHeaders().add("Proxy-Authenticate", "Basic realm=\"test\"");
                exchange.sendResponseHeaders(407, -1);
            }
        });
        try {
            environment = Map.of("HTTP_PROXY", urlOf(proxy).replace("//", "//me:wrong@"));
            refusal().hasMessageContaining("407").hasMessageNotContaining("wrong");

            environment = Map.of("http_proxy", urlOf(proxy).replace("//", "//me:p%40ss@"));
            load("hpx7");
            assertThat(proxied).containsExactly(baseUrl + "/" + FILE);
            assertThat(requests).isEmpty();

            Files.delete(folder.resolve("cache").resolve(FILE));
            environment = Map.of("http_proxy", urlOf(proxy), "no_proxy", "localhost, 127.0.0.1");
            load("hpx7");
            assertThat(requests).hasSize(1);
        } finally {
            proxy.stop(0);
        }
    }

    @Test
    void aFilesMapIsNamedForItsStemAndKeepsItsFolderToItself() throws IOException {
        Path file = folder.resolve("my.map.v1.5.csv.gz");
        new MapExport("m", M10Map.builder(Model.CG23).add(0, 0, 21).build(), false, null).write(file);

        NewMap map = load(file.toString());

        assertThat(map.name()).isEqualTo("my.map.v1.5");
        assertThat(map.origin()).isEqualTo("my.map.v1.5.csv.gz");
        assertThatThrownBy(() -> load("hpx8")).hasMessageContaining("the published maps are hpx7 and multi");
        assertThat(requests).isEmpty();
    }

    private NewMap load(String source) {
        Downloader downloader = new Downloader(environment, patience);
        PublishedFiles cache =
                new PublishedFiles(folder.resolve("cache"), folder.resolve("gaiaunlimited"), baseUrl, downloader);
        Progress progress = new Progress() {
            @Override
            public Stage begin(String what, long totalBytes) {
                stages.add(what);
                return bytes -> stages.set(stages.size() - 1, what + " " + bytes + "/" + totalBytes);
            }

            @Override
            public void warn(String message) {
                warnings.add(message);
            }
        };
        return new MapSources(cache, progress).read(source);
    }

    private AbstractThrowableAssert<?, ?> refusal() {
        return assertThatThrownBy(() -> load("hpx7")).isInstanceOf(GaiaselException.class);
    }

    private List<String> cached() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("cache"))) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }

    private static byte[] hpx7(Path scratch, double offset) throws IOException {
        M10Map.Builder map = M10Map.builder(Model.CG23);
        for (int cell = 0; cell < 196_608; cell++) {
            int known = Arrays.binarySearch(KNOWN, cell);
            map.add(7, cell, offset + (known >= 0 ? M10S[known] : 21));
        }
        new MapExport("stand-in", map.build(), false, null).write(scratch.resolve(FILE));
        return Files.readAllBytes(scratch.resolve(FILE));
    }

    @SuppressWarnings("AddressSelection") // a literal address has only one
    private static HttpServer serve(HttpHandler handler) throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", handler);
        server.start();
        return server;
    }

    private static String urlOf(HttpServer server) {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    private static void send(HttpExchange exchange, byte[] body) throws IOException {
        exchange.sendResponseHeaders(200, body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    }

    private static void redirect(HttpExchange exchange, String location) throws IOException {
        exchange.getResponseHeaders().add("Location", location);
        exchange.sendResponseHeaders(302, -1);
    }
}
