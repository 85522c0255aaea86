package org.gaiasel.e2e.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.gaiasel.testing.Effort;
import org.gaiasel.testing.ReadyFolder;
import org.gaiasel.testing.Run;
import org.gaiasel.testing.Service;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The limits of {@code docs/reference/limits.md} that protect memory, each exceeded in a service that has a heap of 256 MB. */
@EnabledOnOs(OS.LINUX)
class SmallHeapTest {
    private static final int UPLOAD_BYTES = Effort.of(30_000_000, 1_000_000_000);
    private static final String SMALL = "-Xmx256m";
    private static final String COUNT = "SELECT COUNT(*) FROM TAP_UPLOAD.m";
    private static final String ANY = "SELECT COUNT(*) FROM gaiadr3.gaia_source WHERE ";

    @TempDir
    private static Path files;

    private static Home home;
    private static Service service;
    private static Tap tap;

    @BeforeAll
    static void start() throws IOException {
        home = new Home(ReadyFolder.at(files.resolve("home")));
        service = home.gaiasel()
                .withJavaOptions(SMALL)
                .start(
                        "serve",
                        "--max-upload",
                        UPLOAD_BYTES,
                        "--map",
                        Edition.A.map(files),
                        "--catalog",
                        Edition.A.stars(files));
        tap = Tap.of(service);
    }

    @AfterAll
    static void stop() {
        service.close();
        assertThat(service.printed()).doesNotContain("OutOfMemoryError", "short of memory", "\tat ");
        assertThat(home.jobFiles()).isEmpty();
    }

    static Stream<Arguments> excesses() {
        String votable = "<VOTABLE><RESOURCE><TABLE><FIELD name='x' datatype='char' arraysize='*'/><DATA><TABLEDATA>";
        String entities = IntStream.range(0, 30)
                .mapToObj(i -> "<!ENTITY e%d '&e%d;&e%2$d;'>".formatted(i, i + 1))
                .collect(joining("", "<!DOCTYPE VOTABLE [", "<!ENTITY e30 'x'>]>"));
        return Stream.of(
                excess("the limit is 2000000", () -> tap.sync("SELECT 1" + " ".repeat(2_000_000))),
                excess("at most 2000000 characters", () -> tap.sync(" ".repeat(7_000_000))),
                excess("more than 250000 words", () -> tap.sync("SELECT 1" + "+1".repeat(900_000))),
                excess("nested more than 100 deep", () -> tap.sync("SELECT " + "(".repeat(100_000))),
                excess("more than 500 operations", () -> tap.sync("SELECT 1" + "+1".repeat(100_000))),
                excess(
                        "at most 1600 columns",
                        () -> tap.sync("SELECT *" + ",*".repeat(100_000) + " FROM gaiasel.models")),
                excess(
                        "more than 1000 tables",
                        () -> tap.sync(repeated(30_000, "SELECT 1 FROM ", "gaiasel.maps t%d", ","))),
                excess(
                        "too complex",
                        () -> tap.sync("SELECT " + "CENTROID(CIRCLE(".repeat(45) + "POINT(1, 2)" + ", 1))".repeat(45))),
                excess(
                        "at most 64 characters",
                        () -> tap.post("/sync", Tap.form(ANY) + "&RUNID=" + "r".repeat(5_000_000))),
                excess("at most 1000 parameters", () -> tap.post("/sync", "a=b&".repeat(1_000_000))),
                excess(
                        "at most 100 uploads",
                        () -> tap.post("/sync", Tap.form(COUNT) + repeated(100_000, "&UPLOAD=", "t%d,param:m", ";"))),
                excess("URI Too Long", () -> tap.get("/sync?" + "a".repeat(70_000))),
                excess(
                        "limit of " + UPLOAD_BYTES,
                        () -> tap.upload(
                                "/sync",
                                COUNT,
                                BodyPublishers.ofByteArrays(
                                        Collections.nCopies(UPLOAD_BYTES / 10_000 + 1, new byte[10_000])))),
                excess("limit of " + UPLOAD_BYTES, () -> inflating("x\n", "1\n", 20L * UPLOAD_BYTES)),
                excess("limit of 4 MiB", () -> inflating("", "# no table\n", UPLOAD_BYTES / 2)),
                excess("limit of 8 MiB", () -> inflating("a,b\n1,2\n3,\"", "x", UPLOAD_BYTES / 2)),
                excess("limit of 8 MiB", () -> inflating(votable + "<TR><TD>", "x", UPLOAD_BYTES / 2)),
                excess("10,000 columns", () -> inflating("a,b\n1,2\n", ",", UPLOAD_BYTES / 2)),
                excess("1600 columns", () -> tap.upload("/sync", COUNT, repeated(2000, "", "c%d", ",") + "\n")),
                excess(
                        "TAP_UPLOAD.m",
                        () -> tap.upload("/sync", COUNT, entities + votable + "<TR><TD>&e0;</TD></TR>")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("excesses")
    void anExcessIsRefusedAndTheServiceCarriesOn(String words, Supplier<HttpResponse<String>> request) {
        Duration before = new Footprint(service).cpuTime();
        HttpResponse<String> answer = request.get();
        System.err.printf(
                "Refused with %d ms of CPU: %s%n",
                new Footprint(service).cpuTime().minus(before).toMillis(), words);

        assertThat(answer.body()).contains(words);
        assertThat(answer.statusCode()).isBetween(400, 499);
        assertThat(Tap.rows(tap.sync(ANY + "source_id = 7"))).containsExactly("1");
    }

    @Test
    void aRushOfTheLongestQueriesIsAnsweredOrToldToRetry() {
        String longest = idList(90_000);
        ExecutorService threads = Executors.newCachedThreadPool();
        List<CompletableFuture<HttpResponse<String>>> answers = Stream.generate(
                        () -> CompletableFuture.supplyAsync(() -> tap.sync(longest), threads))
                .limit(64)
                .toList();
        threads.shutdown();

        assertThat(answers).map(answer -> answer.join().statusCode()).containsOnly(200, 503);
    }

    @Test
    void aMapThatIsTooDetailedIsRefused() throws IOException {
        Path map = Files.writeString(
                files.resolve("simulated-detailed.csv"),
                IntStream.range(0, 80_000)
                        .mapToObj(i -> "12," + 1024 * i + ",20.5\n")
                        .collect(joining("", "order,cell,m10\n", "")));

        Run load = home.gaiasel().withJavaOptions(SMALL).run("map", "load", map);

        assertThat(load.err()).contains("the most is 80,000,000");
        assertThat(load.status()).isEqualTo(1);
    }

    private static String repeated(int times, String start, String each, String separator) {
        return IntStream.range(0, times).mapToObj(each::formatted).collect(joining(separator, start, ""));
    }

    private static String idList(int count) {
        return LongStream.range(1, count)
                .mapToObj(i -> String.valueOf(4295806720123456789L + i))
                .collect(joining(",", ANY + "source_id IN (7,", ")"));
    }

    /** Gzip members may follow each other, so one of them repeated inflates to any size. */
    private static HttpResponse<String> inflating(String start, String repeated, long bytes) {
        int each = 1_000_000;
        List<byte[]> members = new ArrayList<>(List.of(gzipped(start)));
        members.addAll(Collections.nCopies((int) (bytes / each), gzipped(repeated.repeat(each / repeated.length()))));
        return tap.upload("/sync", COUNT, BodyPublishers.ofByteArrays(members));
    }

    private static byte[] gzipped(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static Arguments excess(String words, Supplier<HttpResponse<String>> request) {
        return Arguments.of(words, request);
    }
}
