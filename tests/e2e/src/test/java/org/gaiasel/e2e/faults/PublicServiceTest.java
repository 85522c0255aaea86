package org.gaiasel.e2e.faults;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaiasel.cli.InProcess;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.ReadyFolder;
import org.gaiasel.testing.Run;
import org.gaiasel.testing.Service;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's options for a public service, with small numbers, on the embedded server. */
@EnabledOnOs(OS.LINUX)
class PublicServiceTest {
    private static final String MEMORY = "more memory than the limit of 64000000 bytes (--query-memory)";
    private static final String LONG_TEXT = "s\n" + "x".repeat(400_000) + "\n";
    private static final String LOOKUP = "SELECT gaiasel_m10_by_id(hpx * 35184372088832), gaiasel_m10(hpx, 0)"
            + " FROM gaiasel.m10_hpx7 WHERE hpx = 7";

    @TempDir
    private static Path files;

    private static Home home;
    private static Service service;
    private static Tap tap;

    @BeforeAll
    static void start() throws IOException {
        home = new Home(ReadyFolder.at(files.resolve("home")));
        service = home.gaiasel()
                // Should the limit not work, this one keeps the machine alive.
                .through(List.of(Outside.program("prlimit"), "--data=3000000000"))
                .withJavaOptions("-Xmx256m")
                .with("GAIASEL_QUERY_TEMP_FILES", "100MB")
                .with("GAIASEL_METRICS", "true")
                .start(
                        "serve",
                        "--query-memory=64MB",
                        "--max-per-client=2",
                        "--max-stored-bytes=1.5GiB",
                        "--client-header=X-Forwarded-For",
                        "--log-format=json",
                        "--map",
                        Edition.A.map(files));
        tap = Tap.of(service);
    }

    @AfterAll
    static void stop() throws IOException {
        service.close();
        assertThat(service.printed()).doesNotContain("WARN", "\tat ");
        assertThat(Files.readString(home.folder().resolve("postgresql.log")))
                .doesNotContain("terminated by signal", "reinitializing");
    }

    static Stream<Named<List<String>>> greedyQueries() {
        String array = """
                <VOTABLE><RESOURCE><TABLE><FIELD name="s" datatype="double" arraysize="*"/>
                <DATA><TABLEDATA><TR><TD>%s</TD></TR></TABLEDATA></DATA></TABLE></RESOURCE></VOTABLE>""".formatted("1 ".repeat(200_000));
        return Stream.of(
                Named.of(
                        "a long string",
                        List.of("SELECT " + repeated(400, "s", " || ") + " FROM TAP_UPLOAD.m", LONG_TEXT)),
                Named.of(
                        "a wide join",
                        List.of("SELECT * FROM " + repeated(300, "TAP_UPLOAD.m AS t%d", ", "), LONG_TEXT)),
                Named.of(
                        "big arrays",
                        List.of("SELECT " + repeated(100, "s AS a%d", ", ") + " FROM TAP_UPLOAD.m", array)),
                Named.of(
                        "many sorts of long rows",
                        List.of(
                                repeated(200, "SELECT COUNT(DISTINCT s || '%d') FROM TAP_UPLOAD.m", " UNION ALL "),
                                LONG_TEXT)));
    }

    @ParameterizedTest
    @MethodSource("greedyQueries")
    void aQueryPastTheLimitFailsAloneAndItsConnectionServesTheNext(List<String> queryAndUpload) {
        CompletableFuture<HttpResponse<String>> beside =
                CompletableFuture.supplyAsync(() -> tap.sync("SELECT COUNT(DISTINCT hpx) FROM gaiasel.m10_hpx7"));
        HttpResponse<String> answer = tap.upload("/sync", queryAndUpload.get(0), queryAndUpload.get(1));

        assertThat(answer.statusCode()).isEqualTo(400);
        assertThat(answer.body()).contains(MEMORY);
        assertThat(Tap.rows(beside.join())).containsExactly("196608");
        assertThat(Tap.rows(tap.sync(LOOKUP))).containsExactly("20.25,20.25");
    }

    @Test
    void aJobPastTheLimitEndsInAnErrorThatIsNotTransient() {
        String job = Tap.jobOf(
                tap.upload("/async", "SELECT " + repeated(400, "s", " || ") + " FROM TAP_UPLOAD.m", LONG_TEXT));

        assertThat(tap.awaitEnd(job)).isEqualTo("ERROR");
        assertThat(tap.get(job).body()).contains(MEMORY, "type=\"fatal\"");
    }

    /** With the server's own work_mem, these hashes would pass the limit. */
    @Test
    void manyHashesShareTheMemoryAndGoOnDisk() {
        String joins = repeated(5, "JOIN (SELECT DISTINCT hpx + 1 AS k FROM gaiasel.m10_hpx7) AS t%d USING (k)", " ");

        assertThat(Tap.rows(tap.sync("SELECT COUNT(*) FROM (SELECT hpx AS k FROM gaiasel.m10_hpx7) AS a " + joins)))
                .containsExactly("196607");
    }

    @Test
    void aSortPastTheLimitOnTemporaryFilesFailsAndLeavesNone() throws IOException {
        HttpResponse<String> answer = tap.upload(
                "/sync",
                "SELECT s FROM TAP_UPLOAD.m, gaiasel.m10_hpx7 ORDER BY hpx + m10",
                "s\n" + "x".repeat(1000) + "\n");

        assertThat(answer.statusCode()).isEqualTo(400);
        assertThat(answer.body()).contains("temporary files than the limit of 100000000 bytes (--query-temp-files)");
        assertThat(home.folder().resolve("pgdata/base/pgsql_tmp")).isEmptyDirectory();
    }

    @Test
    void eachQueryLeavesOneLineOfJsonAndTheMetricsAreServed() throws IOException {
        String form = Tap.form("SELECT 'é\"'\nFROM nowhere") + "&RUNID=line%0Atwo";
        tap.send(tap.request("/sync?" + form).header("X-Forwarded-For", "made-up, 192.0.2.7"));
        List<String> lines = service.printed()
                .lines()
                .filter(line -> line.contains("nowhere"))
                .toList();
        assertThat(lines).hasSize(1);

        String read = "import json, sys; q = json.loads(sys.argv[1]); print(ascii([q[k] for k in sys.argv[2:]]))";
        assertThat(Run.of(
                                Outside.python("json"),
                                "-c",
                                read,
                                lines.get(0),
                                "client",
                                "runid",
                                "status",
                                "rows",
                                "query")
                        .output())
                .isEqualToIgnoringNewLines(
                        "['192.0.2.7', 'line\\ntwo', 'ERROR', 0, 'SELECT \\'\\xe9\"\\'\\nFROM nowhere']");
        assertThat(new Tap(tap.url().replace("/tap", ""), tap.client())
                        .get("/metrics")
                        .body())
                .contains("gaiasel_query_duration_seconds_count{route=\"sync\",status=\"ERROR\"}");
    }

    @Test
    void theCapabilitiesDeclareTheLimits() {
        assertThat(tap.get("/capabilities").body())
                .contains(
                        "One client may run 2 synchronous queries and 2 jobs",
                        "64000000 bytes of memory",
                        "100000000 bytes of temporary files",
                        "in 1610612736 bytes");
    }

    @ParameterizedTest
    @CsvSource({
        "--query-memory=1000, give at least 64MB",
        "--query-memory=1e9x, is not a size",
        "--query-temp-files=0, is not a size",
        "--client-header=X-Real-IP:, is not a header"
    })
    void aMistakeInAnOptionIsNamed(String option, String message) {
        Run run = InProcess.run("serve", option, "--data-dir", home.folder(), "--port", 0);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    private static String repeated(int count, String pattern, String separator) {
        return IntStream.range(0, count).mapToObj(pattern::formatted).collect(joining(separator));
    }
}
