package org.gaiasel.tap;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.gaiasel.tap.http.BaseUrl;
import org.gaiasel.tap.monitor.Monitoring;
import org.gaiasel.tap.query.ClientLimits;
import org.gaiasel.tap.query.DatabaseLimits;
import org.gaiasel.tap.query.Limits;
import org.gaiasel.tap.upload.UploadHosts;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A service with places for 3 queries and 2 jobs, and for 4 of each in line. */
class FairnessTest {
    private static final Archive ARCHIVE = Archive.create();
    private static final String HEADER = "X-Forwarded-For";
    private static final String LOOKUP = "SELECT SUM(x) FROM test.three";
    private static final String WAITS = "SELECT COUNT(*) FROM test.slow";

    static {
        // It takes a place, and no processor.
        ARCHIVE.publish("test", "slow", "SELECT 1 AS x");
        ARCHIVE.execute("DROP TABLE test.slow; CREATE VIEW test.slow AS SELECT 1 AS x FROM pg_sleep(600)");
    }

    @TempDir
    private Path jobs;

    @AfterEach
    void forgetJobs() {
        ARCHIVE.execute("DELETE FROM gaiasel_internal.jobs");
        ARCHIVE.awaitRunningQueries(0);
    }

    @Test
    void aClientThatFillsTheLineLosesItsOwnQueriesAndNobodyElses() {
        List<CompletableFuture<Answer>> greedy;
        try (TapService service = serve(OptionalInt.of(2))) {
            // Two run, four wait and one is refused. All of an IPv6 network is one client, whatever it says of itself.
            greedy = Stream.iterate(1, i -> i + 1)
                    .limit(7)
                    .map(i -> later(service, "192.0.2." + i + ", 2001:db8::" + i, WAITS))
                    .toList();
            Answer refusal = (Answer) CompletableFuture.anyOf(greedy.toArray(CompletableFuture[]::new))
                    .join();
            assertThat(refusal.error(429)).contains("at most 2 of one client's", "--max-per-client");
            assertThat(refusal.header("Retry-After")).isEqualTo("10");
            ARCHIVE.awaitRunningQueries(2);

            // With every place taken and the line full, a newcomer still gets into the line, and out of it first.
            var unused = later(service, "192.0.2.8", "SELECT x FROM test.slow");
            ARCHIVE.awaitRunningQueries(3);
            CompletableFuture<Answer> lookup = later(service, "192.0.2.1", LOOKUP);
            Archive.await(
                    "a second refusal",
                    () -> greedy.stream().filter(CompletableFuture::isDone).count() == 2);
            assertThat(lookup).isNotDone();
            ARCHIVE.count("(SELECT pg_cancel_backend(pid) FROM pg_stat_activity WHERE datname = current_database()"
                    + " AND query LIKE 'COPY (%count(%' AND state = 'active' LIMIT 1) AS cancelled");
            assertThat(lookup.join().status()).isEqualTo(200);
        }
    }

    @Test
    void byDefaultAClientElsewhereGetsHalfOfThePlacesAndOfTheQueue() {
        try (TapService service = serve(OptionalInt.empty())) {
            Stream.of("192.0.2.1:50001", "192.0.2.1:50002", "192.0.2.1:50003")
                    .forEach(client -> send(service, client, "/async", WAITS).location());
            assertThat(ARCHIVE.count("gaiasel_internal.jobs WHERE phase = 'EXECUTING'"))
                    .isEqualTo(1);
            assertThat(send(service, "192.0.2.1", "/async", WAITS).error(429)).contains("2 are queued");
            assertThat(send(service, "192.0.2.2", "/async", WAITS).status()).isEqualTo(303);
        }
    }

    @Test
    void aJobPassesThoseOfAClientThatIsAtItsLimitEvenAfterARestart() {
        String second;
        try (TapService service = serve(OptionalInt.of(1))) {
            // Without the header a client is its address, and the option holds for this machine too.
            send(service, "", "/async", WAITS).location();
            second = send(service, "", "/async", WAITS).location().replaceFirst(".*/async", "/async");
            send(service, "", "/async", WAITS).location();
            assertThat(Visitor.to(service).get(second).text("phase")).isEqualTo("QUEUED");
        }
        try (TapService service = serve(OptionalInt.of(1))) {
            Visitor visitor = Visitor.to(service);
            Answer other =
                    visitor.awaitEnd(send(service, "anne", "/async", LOOKUP).location());

            assertThat(other.text("phase")).isEqualTo("COMPLETED");
            assertThat(other.body()).doesNotContain("anne");
            assertThat(visitor.get(second).text("phase")).isEqualTo("EXECUTING");
            assertThat(ARCHIVE.count("gaiasel_internal.jobs WHERE phase = 'QUEUED'"))
                    .isEqualTo(1);
        }
    }

    private static CompletableFuture<Answer> later(TapService service, String client, String adql) {
        return CompletableFuture.supplyAsync(
                () -> send(service, client, "/sync", adql), task -> new Thread(task).start());
    }

    private static Answer send(TapService service, String client, String path, String adql) {
        Visitor visitor = Visitor.to(service);
        return visitor.send(visitor.request(path)
                .header(HEADER, client)
                .POST(BodyPublishers.ofString(Visitor.encode(Visitor.query(adql, "PHASE=RUN")))));
    }

    private TapService serve(OptionalInt perClient) {
        Limits usual = Limits.DEFAULT;
        Duration time = Duration.ofMinutes(1);
        return ARCHIVE.serve(new ServiceSettings(
                new BaseUrl(null),
                jobs,
                new Limits(9, 9, time, time, time, 1000, usual.text(), 3, 2, 4, 99, usual.storedBytes()),
                UploadHosts.NONE,
                Duration.ZERO,
                Optional.empty(),
                DatabaseLimits.NONE,
                new ClientLimits(perClient, Optional.of(HEADER)),
                Monitoring.DEFAULT));
    }
}
