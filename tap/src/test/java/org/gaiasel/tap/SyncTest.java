package org.gaiasel.tap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SyncTest {
    private static final String THREE = "SELECT x FROM test.three ORDER BY x";
    private static final String FAILS_LATE = "SELECT 1 / x FROM test.many";

    @TempDir
    private static Path jobs;

    private static Archive archive;
    private static TapService service;
    private static Visitor visitor;

    @BeforeAll
    static void start() {
        archive = Archive.create();
        archive.loadMap("real", false);
        archive.loadMap("invented", true);
        service = archive.serve(jobs);
        visitor = Visitor.to(service);
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @ParameterizedTest
    @CsvSource({
        "'', 2, 2, OK OVERFLOW",
        "'', 3, 3, OK",
        "'', 0, 0, OK OVERFLOW",
        "TOP 2, 2, 2, OK",
        "'', 99999999999999999999, 3, OK"
    })
    void overflowIsFlaggedOnlyIfRowsWereCut(String top, String maxrec, int rows, String statuses) {
        Answer answer = visitor.sync("SELECT " + top + " x FROM test.three", "MAXREC=" + maxrec, "FORMAT=votable/td");
        assertThat(answer.texts("TR")).hasSize(rows);
        assertThat(answer.attributes("FIELD", "unit")).containsExactly("m");
        assertThat(answer.infos("QUERY_STATUS")).containsExactly(statuses.split(" "));
    }

    @ParameterizedTest
    @CsvSource({"b, ORDER BY a", "a, ORDER BY b", "a, ORDER BY RAND()", "b, GROUP BY x ORDER BY a"})
    void aRandomSortKeyLeavesOtherRandomColumnsAlone(String column, String end) {
        String query = "SELECT AVG(%s) FROM (SELECT TOP 1000 RAND() AS a, 0 + RAND() AS b FROM test.many %s) AS t";

        String mean =
                visitor.sync(query.formatted(column, end), "FORMAT=csv").lines().get(1);

        assertThat(Double.parseDouble(mean)).isCloseTo(0.5, within(0.1)); // eleven standard errors
    }

    @Test
    void aRandomColumnIsNotDrawnAgainForAGroupOrASort() {
        String groups =
                "SELECT FLOOR(3 * RAND()) AS r, 1 + FLOOR(3 * RAND()) AS s FROM test.many GROUP BY r ORDER BY s";
        assertThat(visitor.sync(groups, "FORMAT=csv").lines()).containsExactly("r,s", "0.0,1.0", "1.0,2.0", "2.0,3.0");
        assertThat(visitor.sync("SELECT RAND() AS a FROM test.three ORDER BY -a")
                        .error(400))
                .contains("sort key only by itself");
    }

    @Test
    void getTakesNamesInAnyCaseAndStraySlashes() {
        String parameters = Visitor.encode("lang=ADQL-2.1", "Query=" + THREE, "responseFormat=csv", "unknown=1");
        assertThat(visitor.get("//sync/?" + parameters).lines()).containsExactly("x", "1", "2", "3");
    }

    @ParameterizedTest
    @CsvSource({
        "text/xml, text/xml",
        "votable_gzip, application/x-votable+xml",
        "csv, text/csv;header=present",
        "application/fits, application/fits"
    })
    void theContentTypeIsTheOneAskedFor(String format, String type) {
        assertThat(visitor.sync(THREE, "FORMAT=" + format, "format=json").header("Content-Type"))
                .startsWith(type);
    }

    @ParameterizedTest
    @CsvSource({
        "FORMAT=nonsense, 'csv, tsv'",
        "MAXREC=-1, MAXREC must be a whole number",
        "QUERY=SELECT 2, QUERY is given more than once",
        "UPLOAD=m, a name and a URI",
        "'UPLOAD=m,param:absent', no such part",
        "'UPLOAD=a-b,param:x', a letter followed by"
    })
    void aBadParameterIsExplained(String parameter, String words) {
        assertThat(visitor.sync(THREE, parameter).error(400)).contains(words);
    }

    @Test
    void theLanguageMustBeAdql() {
        assertThat(visitor.post("/sync", "QUERY=" + THREE).error(400)).contains("LANG is missing");
        assertThat(visitor.post("/sync", "QUERY=" + THREE, "LANG=SQL").error(400))
                .contains("unknown query language");
    }

    @Test
    void anEarlyFaultIsToldByTheStatus() {
        assertThat(visitor.sync(FAILS_LATE + " WHERE x < 50000").error(400)).contains("division by zero");
        assertThat(visitor.sync("SELECT gaiasel_completeness(-90, 200, 20) FROM test.three")
                        .error(400))
                .contains("200");
    }

    @Test
    void aLateFaultEndsTheOneVotableWithAnError() {
        Answer answer = visitor.sync(FAILS_LATE);
        assertThat(answer.infos("QUERY_STATUS")).containsExactly("OK", "ERROR");
        assertThat(answer.texts("INFO")).last().isEqualTo("division by zero");
    }

    @Test
    void aLateFaultInCsvBreaksTheConnection() throws IOException {
        assertThatThrownBy(() -> visitor.sync(FAILS_LATE, "FORMAT=csv")).isInstanceOf(UncheckedIOException.class);
        // Such a client takes an orderly close for the end of the answer.
        try (Socket old = ask(service, FAILS_LATE, "HTTP/1.0")) {
            assertThatThrownBy(() -> old.getInputStream().readAllBytes()).isInstanceOf(IOException.class);
        }
    }

    @Test
    void resultsAreCompressedOnRequest() throws IOException {
        String path = "/sync?" + Visitor.encode(Visitor.query(THREE, "FORMAT=csv"));
        Answer answer = visitor.send(visitor.request(path).header("Accept-Encoding", "br, gzip"));
        assertThat(answer.header("Content-Encoding")).isEqualTo("gzip");
        byte[] plain =
                new GZIPInputStream(new ByteArrayInputStream(answer.response().body())).readAllBytes();
        assertThat(plain).isEqualTo(visitor.get(path).response().body());
        assertThat(visitor.send(visitor.request(path).header("Accept-Encoding", "gzip;q=0"))
                        .lines())
                .hasSize(4);
    }

    @Test
    void aVotableNamesTheMapThatItUsedAndCitesThePaper() {
        Answer answer =
                visitor.sync("SELECT TOP 1 gaiasel_completeness(0, 90, 21) FROM test.three", "FORMAT=votable/td");
        // gaiaunlimited's documentation prints this value for that M10.
        assertThat(Double.parseDouble(answer.text("TD"))).isCloseTo(0.72350425, within(1e-5));
        assertThat(answer.infos("gaiasel_map")).containsExactly("real");
        assertThat(answer.infos("citation")).containsExactly("2023A&A...669A..55C");
        assertThat(answer.infos("gaiasel_simulated")).isEmpty();
    }

    @Test
    void whatIsSimulatedIsFlaggedAndATableLoadedWhileServingAppears() {
        String query = "SELECT gaiasel_m10(x, x, 'invented') FROM simulated.sky";
        assertThat(visitor.sync(query).status()).isEqualTo(400);
        archive.execute("CREATE SCHEMA simulated");
        archive.publish("simulated", "sky", "SELECT 1 AS x");

        assertThat(visitor.sync(query).infos("gaiasel_simulated")).containsExactly("invented", "simulated.sky");
        assertThat(visitor.get("").body()).contains("SIMULATED", "the map invented", "the table simulated.sky");
        assertThat(visitor.get("/tables/simulated.sky").texts("name")).containsExactly("simulated.sky", "x");
    }

    @Test
    void theTransactionIsReadOnlyEvenIfAPublishedViewWouldWrite() {
        archive.publish("test", "writer", "SELECT 1 AS x");
        archive.execute("DROP TABLE test.writer");
        archive.execute("CREATE SEQUENCE test.counter");
        archive.execute("CREATE VIEW test.writer AS SELECT nextval('test.counter')::integer AS x");
        assertThat(visitor.sync("SELECT x FROM test.writer").error(400)).contains("read-only transaction");
    }

    @Test
    void hangingUpCancelsTheStatement() throws IOException {
        try (Socket client = ask(service, Archive.ENDLESS, "HTTP/1.1")) {
            archive.awaitRunningQueries(1);
        }
        archive.awaitRunningQueries(0);
        try (Socket reader = ask(service, "SELECT a.x FROM test.many a, test.many b", "HTTP/1.1")) {
            assertThat(reader.getInputStream().readNBytes(12)).asString(UTF_8).isEqualTo("HTTP/1.1 200");
        }
        archive.awaitRunningQueries(0);
        assertThat(visitor.sync(THREE, "FORMAT=csv").lines()).hasSize(4);
    }

    @Test
    void rowsTimeLengthAndNestingAreLimitedAsDeclared() {
        try (TapService tight = archive.serve(jobs, Archive.tightLimits(Duration.ofSeconds(1)))) {
            Visitor limited = Visitor.to(tight);
            assertThat(limited.sync(Archive.ENDLESS).error(400)).contains("time limit of 1 s");
            archive.awaitRunningQueries(0);
            assertThat(limited.sync("SELECT x FROM test.many", "FORMAT=csv").lines())
                    .hasSize(1 + 2);
            assertThat(limited.sync("SELECT x FROM test.many", "FORMAT=csv", "MAXREC=9")
                            .lines())
                    .hasSize(1 + 3);
            assertThat(limited.sync(THREE + ", x".repeat(400)).error(400)).containsPattern("1,?000");
            assertThat(limited.sync(THREE + " ".repeat(70_000)).error(413)).contains("1000 characters");
            assertThat(limited.sync("SELECT " + "(".repeat(11) + "x" + ")".repeat(11) + " FROM test.three")
                            .error(400))
                    .contains("10");

            Answer capabilities = limited.get("/capabilities");
            assertThat(capabilities.texts("hard")).containsExactly("604800", "1", "3", "100000");
            assertThat(capabilities.text("description")).contains("1000 characters", "10 levels");
        }
    }

    @Test
    void aQueryWaitsItsTurnAndOneTooManyIsToldToRetry() throws IOException {
        try (TapService tight = archive.serve(jobs, Archive.tightLimits(Duration.ofMinutes(1)))) {
            Visitor limited = Visitor.to(tight);
            List<CompletableFuture<Answer>> two;
            try (Socket running = ask(tight, Archive.ENDLESS, "HTTP/1.1")) {
                archive.awaitRunningQueries(1);
                two = List.of(later(limited), later(limited));
                Answer refused =
                        two.get(0).applyToEither(two.get(1), answer -> answer).join();
                assertThat(refused.error(503)).contains("busy");
                assertThat(refused.header("Retry-After")).isEqualTo("10");
            }
            assertThat(two).map(answer -> answer.join().status()).containsExactlyInAnyOrder(200, 503);
        }
    }

    @Test
    void stoppingTheServiceTellsTheClientsThatWait() {
        CompletableFuture<Answer> answer;
        try (TapService brief = archive.serve(jobs)) {
            answer = CompletableFuture.supplyAsync(() -> Visitor.to(brief).sync(Archive.ENDLESS));
            archive.awaitRunningQueries(1);
        }
        assertThat(answer.join().error(503)).contains("stopping");
        archive.awaitRunningQueries(0);
    }

    @Test
    void theServiceRecoversWhenItsConnectionsAreLost() {
        CompletableFuture<Answer> answer = CompletableFuture.supplyAsync(() -> visitor.sync(Archive.ENDLESS));
        archive.awaitRunningQueries(1);
        archive.execute("SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database()"
                + " AND usename = current_user AND backend_type = 'client backend' AND pid <> pg_backend_pid()");
        assertThat(answer.join().error(503)).contains("database");
        Archive.await("an answer", () -> visitor.sync(THREE).status() == 200);
        Archive.await(
                "availability",
                () -> visitor.get("/availability").text("available").equals("true"));
    }

    private static CompletableFuture<Answer> later(Visitor from) {
        return CompletableFuture.supplyAsync(() -> from.sync(THREE), task -> new Thread(task).start());
    }

    private static Socket ask(TapService of, String adql, String protocol) throws IOException {
        URI url = URI.create(of.tapUrl());
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), url.getPort());
        String parameters = Visitor.encode(Visitor.query(adql, "FORMAT=csv"));
        socket.getOutputStream()
                .write("GET /tap/sync?%s %s\r\nHost: here\r\n\r\n"
                        .formatted(parameters, protocol)
                        .getBytes(UTF_8));
        return socket;
    }
}
