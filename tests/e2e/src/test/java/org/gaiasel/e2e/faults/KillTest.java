package org.gaiasel.e2e.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.gaiasel.testing.Effort;
import org.gaiasel.testing.Service;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code kill -9} of the loader, the service and PostgreSQL, while a load and a job are both under way. */
@EnabledOnOs(OS.LINUX)
class KillTest {
    private static final String JOB = "SELECT hpx + x AS n FROM gaiasel.m10_hpx7, TAP_UPLOAD.m";
    private static final long JOB_ROWS = 2 * 196_608;

    /** Of the service's own transactions, only those of uploads write for long. */
    private static final String LOADING = "backend_xid IS NOT NULL AND query !~ 'upload_|gaiasel_internal.jobs'";

    @TempDir
    private Path files;

    private final Random random = Effort.random();
    private final Map<String, Integer> tally = new TreeMap<>();
    private final Map<String, Boolean> wasCompleted = new LinkedHashMap<>();
    private final Map<Work, Edition> current = new EnumMap<>(Work.class);
    private final Map<Work, Long> millis = new EnumMap<>(Work.class);
    private Home home;
    private Service service;
    private Tap tap;

    private enum Victim {
        SERVICE,
        LOADER,
        POSTGRESQL
    }

    private enum Work {
        NEW_TABLE,
        REPLACED_TABLE,
        REPLACED_MAP
    }

    @BeforeEach
    void chooseHome() {
        home = new Home(files.resolve("home"));
    }

    @AfterEach
    void nothingIsLeftRunning() {
        if (service != null) {
            service.close();
        }
        Await.until("PostgreSQL to end", () -> home.processes().isEmpty());
    }

    @Test
    void everythingIsWhollyOldOrWhollyNewAndTheNextCommandWorks() throws IOException {
        serve("--map", Files.copy(Edition.A.map(files), files.resolve("sky")), "--catalog", Edition.A.stars(files));
        current.putAll(Map.of(Work.REPLACED_MAP, Edition.A, Work.REPLACED_TABLE, Edition.A));
        assertThat(tap.awaitEnd(submitJob())).isEqualTo("COMPLETED");

        for (int round = 0; round < Effort.of(3, 54); round++) {
            play(round, Victim.values()[round % 3], Work.values()[(round + round / 3) % 3]);
        }

        wasCompleted.forEach(this::checkJob);
        assertThat(service.printed()).doesNotContain(home.password(), "\tat ");
        System.err.println("Kills: " + tally);
        assertThat(tally.keySet()).as("some kill must cut a load short").anyMatch(key -> key.endsWith("old"));
    }

    @Test
    void aFirstStartThatIsKilledLeavesAFolderThatTheNextCommandCanUse() throws IOException {
        for (int round = 0; round < Effort.of(1, 4); round++) {
            home = new Home(files.resolve("home" + round));
            // While the cluster is made, or while the server starts and the schema is installed.
            Path sign = home.folder().resolve(round % 2 == 0 ? "pgdata.new" : "pgdata");
            Process first = home.gaiasel().spawn("status");
            Await.until(sign.toString(), () -> Files.exists(sign));
            Await.millis(random.nextInt(round % 2 == 0 ? 500 : 2000));
            first.destroyForcibly().onExit().join();

            home.gaiasel().run("map", "load", Edition.A.map(files)).output();
            nothingIsLeftRunning();
        }
    }

    private void play(int round, Victim victim, Work work) throws IOException {
        String table = work == Work.NEW_TABLE ? "simulated.t" + round : "gaiadr3.gaia_source";
        Edition old = work == Work.NEW_TABLE ? null : current.get(work);
        Edition next = old == null ? Edition.B : old.other();
        Object[] command = switch (work) {
            case NEW_TABLE -> new Object[] {"catalog", "load", next.stars(files), "--table", table};
            case REPLACED_TABLE -> new Object[] {"catalog", "load", next.stars(files), "--replace"};
            case REPLACED_MAP -> new Object[] {"map", "load", next.map(files), "--name", "sky", "--replace"};
        };

        wasCompleted.replaceAll(
                (job, was) -> was || tap.get(job + "/phase").body().equals("COMPLETED"));
        Process loader = begin(command);
        submitJob();
        Await.millis((long) (random.nextDouble() * 1.2 * millis.getOrDefault(work, 100L)));
        kill(victim, loader);
        boolean succeeded = loader.onExit().join().exitValue() == 0;
        Await.until("the service to be available", tap::isAvailable);
        Await.until("the loader's transaction to end", () -> home.connections(LOADING) == 0);

        Edition found = work == Work.REPLACED_MAP ? wholeMap() : wholeTable(table);
        assertThat(found).as("round %d", round).isIn(succeeded ? Arrays.asList(next) : Arrays.asList(old, next));
        assertThat(succeeded || victim != Victim.SERVICE)
                .as("a load outlives the service")
                .isTrue();
        tally.merge(victim + " " + work + (found == next ? " new" : " old"), 1, Integer::sum);

        Process again = begin(command);
        long start = System.nanoTime();
        assertThat(again.onExit().join().exitValue())
                .as("the next command, in round %d", round)
                .isZero();
        if (found != next) {
            millis.put(work, TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
        }
        current.put(work, next);
        assertThat(wholeMap()).isEqualTo(current.get(Work.REPLACED_MAP));
        assertThat(wholeTable(table)).isEqualTo(work == Work.NEW_TABLE ? next : current.get(Work.REPLACED_TABLE));
    }

    /** Returns once the command has begun to write, or has ended. */
    private Process begin(Object... command) {
        Process loader = home.gaiasel().spawn(command);
        home.database("postgres")
                .jdbi()
                .useHandle(handle -> Await.until(
                        "the load to begin", () -> !loader.isAlive() || Home.connections(handle, LOADING) > 0));
        return loader;
    }

    private void kill(Victim victim, Process loader) {
        switch (victim) {
            case LOADER -> loader.destroyForcibly();
            case SERVICE -> {
                service.process().destroyForcibly().onExit().join();
                serve();
            }
            case POSTGRESQL -> {
                ProcessHandle postmaster = home.postmaster();
                List<ProcessHandle> workers = postmaster.children().toList();
                int revivals = revivals();
                postmaster.destroyForcibly();
                if (random.nextBoolean()) {
                    workers.forEach(ProcessHandle::destroyForcibly);
                }
                Await.until("the service to start PostgreSQL again", () -> revivals() > revivals);
            }
        }
    }

    private int revivals() {
        return service.printed().split("has been started again", -1).length;
    }

    private void serve(Object... options) {
        service = home.gaiasel()
                .start(Stream.concat(Stream.of("serve"), Stream.of(options)).toArray());
        tap = Tap.of(service);
    }

    private String submitJob() {
        String job = Tap.jobOf(tap.upload("/async", JOB, "x\n0\n196608\n"));
        wasCompleted.put(job, false);
        return job;
    }

    private void checkJob(String job, boolean mustBeThere) {
        if (tap.awaitEnd(job).equals("COMPLETED")) {
            LongSummaryStatistics numbers = Tap.rows(tap.get(job + "/results/result")).stream()
                    .mapToLong(Long::parseLong)
                    .summaryStatistics();
            assertThat(numbers.getCount()).isEqualTo(JOB_ROWS);
            assertThat(numbers.getSum()).isEqualTo(JOB_ROWS * (JOB_ROWS - 1) / 2);
        } else {
            assertThat(mustBeThere).as("a finished result is lost").isFalse();
            assertThat(tap.get(job).body()).contains("type=\"transient\"");
            assertThat(tap.get(job + "/results/result").statusCode()).isEqualTo(404);
            tally.merge("jobs cut short", 1, Integer::sum);
        }
    }

    /** The map's record, its cells, its order-7 table and its functions must tell one story. */
    private Edition wholeMap() {
        String found = one("""
                SELECT n_cells, c.n, c.lo, c.hi, h.lo, h.hi, gaiasel_m10(45, 45), gaiasel_m10(300, -80, 'sky')
                FROM gaiasel.maps,
                    (SELECT COUNT(*) AS n, MIN(m10) AS lo, MAX(m10) AS hi FROM gaiasel.m10_cells) AS c,
                    (SELECT MIN(COALESCE(m10, 0)) AS lo, MAX(m10) AS hi FROM gaiasel.m10_hpx7) AS h""");
        Edition edition = found.endsWith("," + Edition.A.m10) ? Edition.A : Edition.B;
        assertThat(found).isEqualTo(edition.cells() + "," + edition.cells() + ("," + edition.m10).repeat(6));
        return edition;
    }

    /** Returns null if there is no trace of the table. Its rows and the record of it must agree. */
    private Edition wholeTable(String table) {
        Optional<Integer> recorded = home.database("postgres").jdbi().withHandle(handle -> {
            Optional<Integer> rows = handle.select(
                            "SELECT n_rows FROM gaiasel_internal.catalogues WHERE schema_name || '.' || table_name = ?",
                            table)
                    .mapTo(int.class)
                    .findOne();
            assertThat(handle.select("SELECT to_regclass(?) IS NOT NULL", table)
                            .mapTo(boolean.class)
                            .one())
                    .isEqualTo(rows.isPresent());
            return rows;
        });
        String query = "SELECT COUNT(*), MIN(phot_g_mean_mag), MAX(phot_g_mean_mag) FROM " + table;
        if (recorded.isEmpty()) {
            assertThat(one("SELECT COUNT(*) FROM TAP_SCHEMA.tables WHERE table_name = '" + table + "'"))
                    .isEqualTo("0");
            return null;
        }
        Edition edition = recorded.get() == Edition.A.rows ? Edition.A : Edition.B;
        assertThat(one(query)).isEqualTo(recorded.get() + "," + edition.m10 + "," + edition.m10);
        return edition;
    }

    /** A connection that died with PostgreSQL may cost one answer. */
    private String one(String adql) {
        HttpResponse<String> answer = tap.sync(adql);
        return Tap.rows(answer.statusCode() == 503 ? tap.sync(adql) : answer).get(0);
    }
}
