package org.gaiasel.tap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.gaiasel.tap.http.BaseUrl;
import org.gaiasel.tap.query.Limits;
import org.gaiasel.tap.upload.UploadHosts;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JobsTest {
    private static final String THREE = "SELECT x FROM test.three ORDER BY x";
    private static final byte[] NAMES = "Name\nVega\n".getBytes(UTF_8);

    private static Archive archive;

    @TempDir
    private Path folder;

    private TapService service;
    private Visitor visitor;

    @BeforeAll
    static void install() {
        archive = Archive.create();
    }

    @BeforeEach
    void start() {
        serve(Limits.DEFAULT);
    }

    @AfterEach
    void stop() {
        service.close();
        archive.execute("DELETE FROM gaiasel_internal.jobs");
    }

    @Test
    void aJobCreatedWithRunFinishesWithNoFurtherRequest() {
        String byForm = visitor.submit(THREE, "PHASE=RUN", "FORMAT=csv", "RUNID=<mine> & 'yours'");
        String byUrl = visitor.post("/async?PHASE=RUN", Visitor.query(THREE)).location();
        String byPart = visitor.upload("/async", NAMES, Visitor.query(THREE, "PHASE=RUN"))
                .location();

        assertThat(List.of(byForm, byUrl, byPart))
                .map(job -> visitor.awaitEnd(job).text("phase"))
                .containsOnly("COMPLETED");
        assertThat(visitor.get(byForm).text("runId")).isEqualTo("<mine> & 'yours'");
        assertThat(visitor.get(byForm + "/phase").body()).isEqualTo("COMPLETED");
        assertThat(visitor.get(byForm + "/results/result").lines()).containsExactly("x", "1", "2", "3");
        assertThat(visitor.get(byForm + "/error").status()).isEqualTo(404);
    }

    @Test
    void parametersCanBeGivenAndReplacedOnlyWhilePending() {
        String job = visitor.post("/async").location();
        visitor.post(job + "/parameters", Visitor.query("SELECT nonsense", "FORMAT=csv"));
        String query = "QUERY=SELECT TAP_UPLOAD.m.Name FROM TAP_UPLOAD.m";
        assertThat(visitor.upload(job + "/parameters", NAMES, query).location()).isEqualTo(job);
        visitor.post(job + "/phase", "PHASE=RUN");
        visitor.awaitEnd(job);

        assertThat(visitor.get(job + "/results/result").lines()).containsExactly("Name", "Vega");
        assertThat(visitor.post(job + "/parameters", "MAXREC=1").error(403)).contains("COMPLETED");
    }

    @Test
    void pendingUploadsAndFinishedResultsSurviveARestart() {
        String finished = visitor.submit(THREE, "PHASE=RUN", "FORMAT=csv");
        visitor.awaitEnd(finished);
        String pending = visitor.upload("/async", NAMES, Visitor.query("SELECT * FROM TAP_UPLOAD.m", "FORMAT=csv"))
                .location();
        String running = visitor.submit(Archive.ENDLESS, "PHASE=RUN");
        service.close();
        serve(Limits.DEFAULT);

        assertThat(visitor.get(path(finished) + "/results/result").lines()).hasSize(4);
        assertThat(visitor.get(path(running)).text("message")).contains("service was stopped");
        visitor.post(path(pending) + "/phase", "PHASE=RUN");
        visitor.awaitEnd(path(pending));
        assertThat(visitor.get(path(pending) + "/results/result").lines()).containsExactly("Name", "Vega");
    }

    @Test
    void aFaultInTheLastRowEndsTheJobInError() throws IOException {
        String job = visitor.submit("SELECT 1 / x FROM test.many", "PHASE=RUN");
        Answer document = visitor.awaitEnd(job);
        assertThat(document.text("phase")).isEqualTo("ERROR");
        assertThat(document.text("message")).isEqualTo("division by zero");
        assertThat(visitor.get(job + "/error").error(200)).isEqualTo("division by zero");
        assertThat(visitor.get(job + "/results/result").error(404)).isEqualTo("division by zero");
        assertThat(files()).isEmpty();
    }

    @Test
    void abortDeleteAndTimeoutCancelTheStatement() {
        String aborted = runEndless();
        visitor.post(aborted + "/phase", "PHASE=ABORT");
        archive.awaitRunningQueries(0);
        assertThat(visitor.get(aborted).text("phase")).isEqualTo("ABORTED");

        String deleted = runEndless();
        visitor.post(deleted, "ACTION=DELETE");
        archive.awaitRunningQueries(0);
        assertThat(visitor.get(deleted).status()).isEqualTo(404);

        String late = visitor.submit(Archive.ENDLESS, "PHASE=RUN", "EXECUTIONDURATION=1");
        assertThat(visitor.awaitEnd(late).text("message")).contains("time limit of 1 s");
        archive.awaitRunningQueries(0);
    }

    @Test
    void twoServicesShareTheQueueAndCancelEachOthersJobs() {
        service.close();
        serve(Archive.tightLimits(Duration.ofMinutes(1)));
        String first = runEndless();
        String second = visitor.submit(THREE, "PHASE=RUN", "FORMAT=csv");
        assertThat(visitor.get(second).text("phase")).isEqualTo("QUEUED");
        assertThat(visitor.post("/async", Visitor.query(THREE, "PHASE=RUN")).error(503))
                .contains("1 jobs are queued");

        try (TapService other = archive.serve(folder)) {
            visitor.awaitEnd(second);
            assertThat(visitor.get(second + "/results/result").lines()).hasSize(4);
            Visitor.to(other).post(path(first) + "/phase", "PHASE=ABORT");
            archive.awaitRunningQueries(0);
        }
    }

    @Test
    void aJobWhoseWorkerFellSilentEndsInError() {
        String job = visitor.submit(THREE);
        archive.execute(
                "UPDATE gaiasel_internal.jobs SET phase = 'EXECUTING', heartbeat_at = now() - interval '1 min'");
        Answer document = visitor.awaitEnd(job);
        assertThat(document.text("message")).contains("died");
        assertThat(document.attributes("errorSummary", "type")).containsExactly("transient");
    }

    @Test
    void anExpiredJobGoesAwayWithItsFiles() throws IOException {
        String job = visitor.submit(THREE, "PHASE=RUN");
        visitor.awaitEnd(job);
        Path result = files().get(0);
        visitor.post(job + "/destruction", "DESTRUCTION=2001-01-01T00:00:00.123456Z");
        assertThat(visitor.get(job).status()).isEqualTo(404);
        Archive.await("the files to go", () -> !Files.exists(result.getParent()));
    }

    @Test
    void theServiceSubstitutesItsOwnLimits() {
        String job = visitor.submit(THREE);
        visitor.post(job + "/destruction", "DESTRUCTION=2999-01-01");
        visitor.post(job + "/executionduration", "EXECUTIONDURATION=60.0");
        assertThat(visitor.get(job + "/executionduration").body()).isEqualTo("60");
        visitor.post(job + "/executionduration", "EXECUTIONDURATION=0");

        Answer document = visitor.get(job);
        assertThat(document.text("executionDuration")).isEqualTo("21600");
        assertThat(Instant.parse(document.text("destruction")))
                .isEqualTo(Instant.parse(document.text("creationTime")).plus(Duration.ofDays(7)));
        assertThat(visitor.post(job + "/destruction", "DESTRUCTION=soon").error(400))
                .contains("soon");
        assertThat(visitor.post(job + "/phase", "PHASE=GO").error(400)).contains("RUN or ABORT");
    }

    @Test
    void waitBlocksUntilThePhaseChanges() {
        String job = visitor.submit(THREE);
        CompletableFuture<Answer> waiting = CompletableFuture.supplyAsync(() -> visitor.get(job + "?WAIT=-1"));
        assertThat(visitor.get(job + "?WAIT=-1&PHASE=QUEUED").text("phase")).isEqualTo("PENDING");
        assertThat(visitor.get(job + "?WAIT=1").text("phase")).isEqualTo("PENDING");
        assertThat(waiting).isNotDone();
        visitor.post(job + "/phase", "PHASE=ABORT");
        assertThat(waiting.join().text("phase")).isEqualTo("ABORTED");
    }

    @Test
    void theListShowsOnlyTheCallersOwnJobsAndCanBeFiltered() {
        String first = visitor.submit(THREE, "RUNID=first", "PHASE=RUN");
        String created = visitor.awaitEnd(first).text("creationTime");
        visitor.submit(THREE, "RUNID=second", "PHASE=ABORT");
        visitor.submit(THREE, "RUNID=third");
        Visitor stranger = Visitor.to(service);
        assertThat(stranger.get("/async").texts("jobref")).isEmpty();
        stranger.submit(THREE, "RUNID=theirs");

        assertThat(stranger.get("/async").texts("runId")).containsExactly("theirs");
        assertThat(visitor.get("/async").texts("runId")).containsExactly("third", "second", "first");
        assertThat(visitor.get("/async?PHASE=PENDING&PHASE=COMPLETED").texts("runId"))
                .containsExactly("third", "first");
        assertThat(visitor.get("/async?AFTER=" + created).texts("runId")).containsExactly("third", "second");
        assertThat(visitor.get("/async?LAST=1&PHASE=ABORTED").texts("runId")).containsExactly("second");
    }

    @Test
    void deletingOneOfTenThousandJobsLeadsToAShortList() {
        String job = visitor.submit(THREE);
        archive.execute("""
                INSERT INTO gaiasel_internal.jobs (id, owner, parameter_names, parameter_values, allowed_seconds, destroy_at)
                SELECT md5(i::text), owner, '{}', '{}', 1, destroy_at FROM gaiasel_internal.jobs, generate_series(1, 10000) i
                """);
        assertThat(visitor.get(visitor.delete(job).location()).texts("jobref")).hasSize(20);
    }

    @Test
    void oneJobTooManyIsRefusedAndLeavesNoFiles() throws IOException {
        service.close();
        serve(Archive.tightLimits(Duration.ofMinutes(1)));
        Stream.generate(() -> THREE).limit(5).forEach(visitor::submit);
        assertThat(visitor.upload("/async", NAMES).error(403)).contains("5 jobs");
        assertThat(files()).isEmpty();
    }

    @Test
    void thePublicUrlIsUsedEvenForARequestSentStraightToTheBackEnd() {
        BaseUrl url = new BaseUrl("https://archive.example/gaia/");
        try (TapService behind = archive.serve(new ServiceSettings(url, folder, Limits.DEFAULT, UploadHosts.NONE))) {
            Visitor direct = Visitor.to(behind);
            assertThat(direct.submit(THREE)).matches("https://archive.example/gaia/tap/async/[0-9a-f]{32}");
            assertThat(direct.get("/capabilities").texts("accessURL"))
                    .allMatch(each -> each.startsWith("https://archive.example/gaia/tap"));
        }
    }

    @Test
    void withNoMapTheServiceSaysThatItIsNotAvailable() {
        Answer availability = visitor.get("/availability");
        assertThat(availability.text("available")).isEqualTo("false");
        assertThat(availability.text("note")).contains("gaiasel map load");
    }

    private void serve(Limits limits) {
        service = archive.serve(folder, limits);
        visitor = Visitor.to(service);
    }

    private String runEndless() {
        String job = visitor.submit(Archive.ENDLESS, "PHASE=RUN");
        assertThat(visitor.get(job).text("phase")).isEqualTo("EXECUTING");
        archive.awaitRunningQueries(1);
        return job;
    }

    private static String path(String job) {
        return job.substring(job.indexOf("/async"));
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).toList();
        }
    }
}
