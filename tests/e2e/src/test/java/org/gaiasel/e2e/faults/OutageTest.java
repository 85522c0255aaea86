package org.gaiasel.e2e.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.gaiasel.db.embedded.EmbeddedServer;
import org.gaiasel.testing.Gaiasel;
import org.gaiasel.testing.ReadyFolder;
import org.gaiasel.testing.Run;
import org.gaiasel.testing.Service;
import org.gaiasel.testing.TestPostgres;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an operator meets: a database that goes away, a full or read-only disk, a wrong password, a race to start. */
@EnabledOnOs(OS.LINUX)
class OutageTest {
    private static final String LOOKUP = "SELECT gaiasel_m10(45, 45) FROM gaiasel.maps";
    private static final String COUNT = "SELECT COUNT(*) FROM gaiadr3.gaia_source";

    @TempDir
    private Path files;

    @Test
    void twoFirstStartsAtOnceShareOneServerThatIsRevivedEvenIfAWorkerOutlivesIt() throws IOException {
        Home home = new Home(files.resolve("home"));
        Process loader = home.gaiasel().spawn("map", "load", Edition.A.map(files));
        try (Service service = home.gaiasel().start("serve")) {
            Tap tap = Tap.of(service);
            assertThat(loader.onExit().join().exitValue()).isZero();
            assertThat(Tap.rows(tap.sync(LOOKUP))).containsExactly("20.25");

            String job = Tap.jobOf(tap.post("/async", "PHASE=RUN&" + Tap.form(Tap.ENDLESS)));
            Await.until("the job to run", () -> home.connections("state = 'active' AND query LIKE 'COPY (%'") == 1);
            home.postmaster().destroyForcibly();

            assertThat(tap.awaitEnd(job)).isEqualTo("ERROR");
            Await.until("an answer", () -> tap.sync(LOOKUP).statusCode() == 200);
        }
        assertThat(home.processes()).isEmpty();
    }

    @Test
    void theServiceSaysThatItsDatabaseIsAwayAndRecoversByItself() throws IOException {
        EmbeddedServer server = EmbeddedServer.open(ReadyFolder.at(files.resolve("archive")));
        Gaiasel gaiasel = Gaiasel.on(server.jdbcUrl() + "&password=" + server.password(), files);
        try (Service service = gaiasel.start("serve", "--map", Edition.A.map(files))) {
            Tap tap = Tap.of(service);
            assertThat(tap.isAvailable()).isTrue();

            server.close();
            CompletableFuture<HttpResponse<String>> job =
                    CompletableFuture.supplyAsync(() -> tap.upload("/async", LOOKUP, "x\n1\n"));
            assertThat(tap.get("/availability").body()).contains("<available>false</available>", "cannot be reached");
            assertThat(job.join().statusCode()).isEqualTo(503);
            assertThat(job.join().headers().firstValue("Retry-After")).isPresent();
            assertThat(new Home(files).jobFiles()).isEmpty();

            server = EmbeddedServer.open(files.resolve("archive"));
            Await.until("the service to be available", tap::isAvailable);
            assertThat(tap.awaitEnd(Tap.jobOf(tap.upload("/async", LOOKUP, "x\n1\n"))))
                    .isEqualTo("COMPLETED");
            assertThat(service.printed()).doesNotContain(server.password(), "\tat ");
        } finally {
            server.close();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "postgresql://gaiasel:hunter2@SERVER/postgres, password authentication failed",
        "jdbc:postgresql://SERVER/postgres?user=gaiasel&password=hunter2, password authentication failed",
        "jdbc:postgresql://SERVER/postgres?port=x&password=hunter2&PGPORT=hunter2, the database URL is not of the form"
    })
    void aWrongPasswordIsNeverRepeated(String url, String message) {
        String server = TestPostgres.newDatabase().replaceFirst(".*//([^/]*)/.*", "$1");
        Run run = new Home(files)
                .gaiasel()
                .with("GAIASEL_DEBUG", "1")
                .run("serve", "--port", 0, "--db", url.replace("SERVER", server));

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out() + run.err()).contains(message).doesNotContain("hunter2");
    }

    @Test
    void aFullOrReadOnlyDiskIsExplainedAndLosesNothing() throws IOException {
        try (Disk disk = Disk.mount(files.resolve("disk"), 200)) {
            ReadyFolder.at(disk.fromOutside("home"));
            Gaiasel gaiasel = disk.gaiasel();
            Path map = Edition.A.map(files);
            try (Service service = gaiasel.start("serve", "--map", map, "--catalog", Edition.A.stars(files))) {
                Tap tap = Tap.of(service);
                String finished = Tap.jobOf(tap.upload("/async", COUNT, "x\n1\n"));
                tap.awaitEnd(finished);
                String pending = Tap.jobOf(tap.post("/async", Tap.form("SELECT * FROM gaiadr3.gaia_source")));
                Files.writeString(disk.fromOutside("out.csv"), "old");

                disk.fill();
                assertThat(tap.upload("/sync", LOOKUP, "x\n" + "1\n".repeat(9000)))
                        .satisfies(answer -> assertThat(answer.statusCode())
                                .as(answer.body())
                                .isEqualTo(503));
                tap.post(pending + "/phase", "PHASE=RUN");
                assertFails(
                        gaiasel.run("catalog", "load", Edition.B.stars(files), "--replace"), "No space left on device");
                assertFails(
                        gaiasel.run(
                                "annotate",
                                Edition.B.stars(files),
                                disk.mountPoint().resolve("out.csv"),
                                "--map",
                                map),
                        "out.csv: No space left on device");

                disk.makeRoom();
                Await.until("an answer", () -> tap.sync(COUNT).statusCode() == 200);
                assertThat(Tap.rows(tap.sync(COUNT))).containsExactly("20000");
                assertThat(Tap.rows(tap.get(finished + "/results/result"))).containsExactly("20000");
                assertThat(tap.awaitEnd(pending)).isEqualTo("ERROR");
                assertThat(disk.fromOutside("out.csv")).hasContent("old");
            }
            disk.fill();
            assertFails(gaiasel.run("status"), "is full");
            disk.makeRoom();
            gaiasel.run("catalog", "load", Edition.B.stars(files), "--replace").output();

            disk.makeReadOnly();
            assertFails(gaiasel.run("status"), "cannot use the data folder", "Read-only file system");
            assertThat(new Home(disk.mountPoint()).processes()).isEmpty();
        }
    }

    private static void assertFails(Run run, String... words) {
        assertThat(run.err()).contains(words).doesNotContain("Exception");
        assertThat(run.status()).isEqualTo(1);
    }
}
