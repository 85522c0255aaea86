package org.gaiasel.e2e.maps;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.gaiasel.cli.InProcess;
import org.gaiasel.testing.Gaiasel;
import org.gaiasel.testing.Run;
import org.gaiasel.testing.TestPostgres;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapCommandsTest {
    @TempDir
    Path folder;

    private final String database = TestPostgres.newDatabase();
    private Gaiasel gaiasel;

    @BeforeEach
    void useAnEmptyDatabase() {
        gaiasel = Gaiasel.on(database, folder);
    }

    @Test
    void mapsAreLoadedChosenAndDroppedAndOneThatIsRefusedChangesNothing() throws IOException {
        Path first = Files.writeString(folder.resolve("first.csv"), "order,cell,m10\n0,0,21\n");
        Path second = Files.writeString(folder.resolve("second.csv"), "order,cell,m10\n0,0,20\n1,4,19\n");

        assertThat(map("load", first).err()).contains("Loaded the map first", "It is the default");
        assertRefused(map("load", second, "--name", "first"), "--replace");
        map("load", second).output();
        assertThat(m10OfTheFirstCell()).isEqualTo(21);

        map("use", "second").output();
        assertThat(m10OfTheFirstCell()).isEqualTo(20);

        map("drop", "first").output();
        assertThat(map("list").output()).isEqualTo("""
                        name    default  simulated  release  orders  cells  sky     origin
                        second  yes      no         DR3      0 to 1  2      10.41%  second.csv
                        """);
    }

    @Test
    void aSimulatedSkyStaysLabelledFromItsFilesThroughTheDatabaseToAnExport() throws IOException {
        Path rows = folder.resolve("rows.csv");
        Path truth = folder.resolve("truth.fits");
        Path export = folder.resolve("export.csv");

        InProcess.run("simulate", "--rows", 5, "--true-map", truth, rows).output();
        map("load", truth).output();
        map("export", "truth", export, "--g", 21).output();

        assertThat(Files.readAllLines(rows)).hasSize(6).allMatch(line -> line.matches(".*,(is_simulated|true)"));
        assertThat(map("info", "truth").output()).containsPattern("simulated +yes");
        assertThat(Files.readAllLines(export)).hasSize(196_609).startsWith("hpx_order,hpx,completeness,is_simulated");
    }

    @Test
    void aMapIsPlottedWithoutTheFontsOfTheMachine() throws IOException {
        Path picture = folder.resolve("one.png");
        Path loaded = folder.resolve("classes.txt");
        map("load", Files.writeString(folder.resolve("one.csv"), "order,cell,m10\n0,0,21\n"))
                .output();

        gaiasel.withJavaOptions("-Xlog:class+load:file=" + loaded)
                .run("map", "plot", "one", picture, "--g", 21, "--zoom", 45, -1, 5, "--width", 400)
                .output();

        assertThat(ImageIO.read(picture.toFile()).getWidth()).isEqualTo(400);
        assertThat(loaded).content().contains("plots.Typeface").doesNotContain("FontManager", "FontConfiguration");
    }

    @Test
    @SuppressWarnings("AddressSelection") // a literal address has only one
    void thePublishedMapIsAskedForAtTheBaseUrlThatIsSet() throws IOException {
        List<String> requests = new CopyOnWriteArrayList<>();
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", exchange -> {
            requests.add(exchange.getRequestURI().getPath());
            exchange.sendResponseHeaders(503, -1);
        });
        server.start();
        try {
            Run run = gaiasel.with(
                            "GAIASEL_MAP_URL",
                            "http://127.0.0.1:" + server.getAddress().getPort() + "/mirror")
                    .with("GAIASEL_CACHE", folder.resolve("cache").toString())
                    .with("GAIAUNLIMITED_DATADIR", folder.toString())
                    .with("no_proxy", "*")
                    .run("map", "load", "hpx7");

            assertRefused(run, "HTTP status 503");
            assertThat(requests).containsExactly("/mirror/allsky_M10_hpx7.hdf5");
        } finally {
            server.stop(0);
        }
    }

    @Test
    void aNameThatGivesNoFormatIsWrongUsage() {
        Run run = InProcess.run("simulate", "--rows", 5, folder.resolve("rows.dat"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("rows.dat", ".csv", ".fits");
    }

    private Run map(Object... arguments) {
        return InProcess.run(Stream.of(Stream.of("map"), Stream.of(arguments), Stream.of("--db", database))
                .flatMap(words -> words)
                .toArray());
    }

    private double m10OfTheFirstCell() {
        return Jdbi.create(database)
                .withHandle(handle -> handle.select("SELECT gaiasel.m10_by_id(1)")
                        .mapTo(double.class)
                        .one());
    }

    private static void assertRefused(Run run, String advice) {
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains(advice).doesNotContain("Exception");
    }
}
