package org.gaiasel.e2e.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.gaiasel.cli.InProcess;
import org.gaiasel.db.embedded.EmbeddedServer;
import org.gaiasel.tap.TapService;
import org.gaiasel.testing.Effort;
import org.gaiasel.testing.ReadyFolder;
import org.gaiasel.testing.Run;
import org.gaiasel.testing.Service;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * {@code kill -9} of a command, the service or PostgreSQL, while a {@link Load} and a {@link KnownJob} are each at a
 * seeded step. Only a command that is to be killed has a process of its own.
 */
@EnabledOnOs(OS.LINUX)
class KillTest {
    private static final int KILLS = Effort.of(4, 1000);
    /** The service's own transactions end soon too, so this waits for all that write. */
    private static final String WRITING = "backend_xid IS NOT NULL";

    private static final String BLOCKED = "wait_event_type = 'Lock'";

    @TempDir
    private Path files;

    /** A command that runs in this process takes over {@code System.err}. */
    private final PrintStream log = System.err;

    private final Random random = Effort.random();
    private final JobLedger jobs = new JobLedger();
    private final Map<Load, Edition> stored = new EnumMap<>(Load.class);
    private final Map<Enum<?>, Integer> steps = new HashMap<>();
    private final Set<Integer> killsThatCutWork = new TreeSet<>();
    private Home home;
    private Jdbi database;
    private Wires ofCommand;
    private Wires ofService;
    private Service service;
    private Tap tap;

    private enum Victim {
        COMMAND,
        SERVICE,
        POSTGRESQL
    }

    @Test
    void everythingIsWhollyOldOrWhollyNewAndTheNextCommandWorks() throws IOException {
        home = new Home(ReadyFolder.at(files.resolve("home")));
        try (TapService archive = FarStars.serve(files);
                Wires commandWires = new Wires(home, archive.tapUrl());
                Wires serviceWires = new Wires(home, archive.tapUrl())) {
            ofCommand = commandWires;
            ofService = serviceWires;
            try {
                rehearse();
                for (int kill = 0; kill < KILLS; kill++) {
                    play(kill, inTurn(kill, Victim.values()), inTurn(kill, Load.values()), job(kill));
                }
                jobs.checkAll(tap);
            } finally {
                if (service != null) {
                    service.close();
                }
            }
        }
        Await.until("PostgreSQL to end", () -> home.processes().isEmpty());
        log.printf("%d of %d kills cut a load or a job short%n", killsThatCutWork.size(), KILLS);
        assertThat(killsThatCutWork).hasSizeGreaterThanOrEqualTo(KILLS / 2);
    }

    private static <T> T inTurn(int kill, T[] choices) {
        return choices[kill % choices.length];
    }

    /** Every 24 kills have each victim with each load and each job. */
    private static KnownJob job(int kill) {
        return (kill + kill / 12) % 2 == 1 ? KnownJob.GATEWAY_JOB : KnownJob.LOCAL_JOB;
    }

    /** Does all the work unharmed, to learn how many steps it has. */
    private void rehearse() throws IOException {
        try (EmbeddedServer ignored = EmbeddedServer.open(home.folder())) {
            database = home.database("postgres").jdbi();
            run(List.of("install"), "--data-dir", home.folder()).output();
            for (Load load : Load.values()) {
                KillPoint point = ofCommand.watch(KillPoint.never());
                run(command(load, Edition.A), "--db", ofCommand.databaseUrl()).output();
                steps.put(load, point.steps());
                stored.put(load, Edition.A);
            }
            serve();
        }
        for (KnownJob job : KnownJob.values()) {
            KillPoint point = ofService.watch(KillPoint.never());
            String path = job.submit(tap);
            tap.awaitEnd(path);
            steps.put(job, point.steps());
            jobs.add(job, path, hasResult -> assertThat(hasResult).isTrue());
        }
        log.println("Steps: " + steps);
    }

    private void play(int kill, Victim victim, Load load, KnownJob job) throws IOException {
        if (load == Load.NEW_TABLE) {
            run(List.of("catalog", "drop", Load.NEW_NAME), "--data-dir", home.folder())
                    .output();
            stored.remove(load);
        }
        Optional<Edition> old = Optional.ofNullable(stored.get(load));
        Edition next = old.map(Edition::other).orElse(Edition.B);
        List<Object> command = command(load, next);
        jobs.checkEnded(tap);

        KillPoint loadPoint = ofCommand.watch(new KillPoint(1 + random.nextInt(steps.get(load))));
        Optional<Process> process = victim == Victim.COMMAND
                ? Optional.of(home.gaiasel().spawn(words(command, "--db", ofCommand.databaseUrl())))
                : Optional.empty();
        CompletableFuture<Run> outcome = process.map(own -> own.onExit().thenApply(p -> new Run(p.exitValue(), "", "")))
                .orElseGet(() -> CompletableFuture.supplyAsync(() -> run(command, "--db", ofCommand.databaseUrl())));
        Await.until("the load's step", () -> loadPoint.isReached() || outcome.isDone());
        KillPoint jobPoint = ofService.watch(new KillPoint(1 + random.nextInt(steps.get(job))));
        String path = job.submit(tap);
        try (Handle handle = database.open()) {
            Await.until(
                    "the job's step",
                    () -> jobPoint.isReached() || tap.hasEnded(path) || Home.connections(handle, BLOCKED) > 0);
        }

        // Half of the kills come at the very step, and half up to 32 ms into whatever follows it.
        Runnable release = () -> Stream.of(loadPoint, jobPoint).forEach(KillPoint::release);
        if (random.nextBoolean()) {
            release.run();
            Await.millis(1L << random.nextInt(6));
        }
        kill(victim, process, release);
        Run ended = outcome.join();
        Await.until("the service to be available", tap::isAvailable);
        Await.until("the load's transaction to end", () -> home.connections(WRITING) == 0);

        String round = "kill %d: %s, %s at %s, %s at %s".formatted(kill + 1, victim, load, loadPoint, job, jobPoint);
        Optional<Edition> found = load.find(database, tap);
        assertThat(found).as(round).isIn(Optional.of(next), ended.status() == 0 ? Optional.of(next) : old);
        assertThat(ended.err()).as(round).doesNotContain(home.password(), "\tat ");
        if (victim == Victim.SERVICE) {
            assertThat(ended.status()).as("%s: %s", round, ended.err()).isZero();
        }
        if (ended.status() != 0) {
            killsThatCutWork.add(kill);
        }
        jobs.add(job, path, hasResult -> {
            if (!hasResult) {
                assertThat(victim).as("%s: the job failed", round).isNotEqualTo(Victim.COMMAND);
                killsThatCutWork.add(kill);
                log.printf("The job of kill %d was cut short%n", kill + 1);
            }
        });

        Run again = run(command, "--data-dir", home.folder());
        assertThat(again.status()).as("after %s: %s", round, again.err()).isZero();
        stored.put(load, next);
        for (Load each : Load.values()) {
            assertThat(each.find(database, tap)).as("after " + round).contains(stored.get(each));
        }
        checkArchive();
        assertThat(service.printed()).doesNotContain(home.password(), "\tat ");
        log.printf("%s; status %d, %s%n", round, ended.status(), found.equals(old) ? "old" : "new");
    }

    private void kill(Victim victim, Optional<Process> command, Runnable release) {
        switch (victim) {
            case COMMAND -> {
                command.orElseThrow().destroyForcibly().onExit().join();
                release.run();
            }
            case SERVICE -> {
                service.process().destroyForcibly().onExit().join();
                release.run();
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
                release.run();
                Await.until("the service to start PostgreSQL again", () -> revivals() > revivals);
            }
        }
    }

    /** A job whose creation was never answered cannot be known, and so is never started. */
    private void checkArchive() {
        Await.until(
                "every job that was started at the archive to be deleted",
                () -> ofService.archive().jobs.values().stream().allMatch("PENDING"::equals));
    }

    private int revivals() {
        return service.printed().split("has been started again", -1).length;
    }

    private void serve() {
        service = home.gaiasel()
                .with("GAIASEL_QUERY_DB", ofService.databaseUrl())
                .start("serve", "--archive", ofService.archive().tapUrl());
        tap = Tap.of(service);
    }

    private List<Object> command(Load load, Edition edition) throws IOException {
        return load.command(edition, files, ofCommand.archive().tapUrl());
    }

    private static Run run(List<Object> command, Object... options) {
        return InProcess.run(words(command, options));
    }

    private static Object[] words(List<Object> command, Object... options) {
        return Stream.concat(command.stream(), Stream.of(options)).toArray();
    }
}
