package org.gaiasel.e2e.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import org.gaiasel.db.internal.maps.MapStore;
import org.gaiasel.db.internal.maps.NewMap;
import org.gaiasel.testing.Effort;
import org.gaiasel.testing.ReadyFolder;
import org.gaiasel.testing.Service;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** 64 clients against a service that has room for 40, while its map is swapped again and again. */
@EnabledOnOs(OS.LINUX)
class SoakTest {
    private static final int CLIENTS = 64;
    /** The brief run does not wait for idle threads to end, and each of them holds buffers. */
    private static final long HEAP_SLACK = Effort.of(32, 8) * (1L << 20);

    private static final Set<String> MUST_HAPPEN = Set.of(
            "LOOKUP served",
            "CONE served",
            "UPLOAD served",
            "JOB served",
            "SLOW_READER served",
            "SLOW_READER refused",
            "swaps");

    @TempDir
    private Path files;

    private final Map<String, Integer> tally = new ConcurrentSkipListMap<>();

    @Test
    void noAnswerIsWrongAndTheServiceEndsAsItBegan() throws IOException {
        Home home = new Home(ReadyFolder.at(files.resolve("home")));
        Path temporary = Files.createDirectory(files.resolve("tmp"));
        try (Service service = home.gaiasel()
                // By default a full collection leaves some dead objects, which would count as live.
                .withJavaOptions("-Xmx256m -XX:MarkSweepDeadRatio=0 -Djava.io.tmpdir=" + temporary)
                .start(
                        "serve",
                        "--max-queries",
                        8,
                        "--max-queued",
                        32,
                        "--map",
                        Files.copy(Edition.A.map(files), files.resolve("sky")),
                        "--catalog",
                        Edition.A.stars(files))) {
            Tap tap = Tap.of(service);
            for (Habit habit : EnumSet.complementOf(EnumSet.of(Habit.HANG_UP))) {
                assertThat(habit.act(tap, new Random(1))).isTrue();
            }
            Footprint footprint = new Footprint(service);
            long heap = footprint.liveHeap();
            int threads = footprint.threads();
            int openFiles = footprint.openFiles();
            int connections = home.connections("true");

            soak(home, tap, Duration.ofSeconds(Effort.of(6, 60)));

            System.err.println("Soak: " + tally);
            assertThat(tally.keySet()).containsAll(MUST_HAPPEN);
            Await.until("every query to end", () -> home.connections("state <> 'idle'") == 0);
            Await.until("the jobs folder to empty", () -> isEmpty(home));
            assertThat(temporary).isEmptyDirectory();
            assertThat(service.printed()).doesNotContain("\tat ", "WARN");
            if (Effort.of(0, 1) == 1) {
                // Idle threads and connections are kept for a minute or so. The JVM adds a few threads of its own.
                Await.until("idle connections to close", () -> home.connections("true") <= connections + 1);
                Await.until("idle threads to end", () -> footprint.threads() <= threads + 4);
                Await.until("sockets to close", () -> footprint.openFiles() <= openFiles + 4);
            }
            long heapAfter = footprint.liveHeap();
            System.err.printf(
                    "Before and after: heap %d, %d; threads %d, %d; connections %d, %d%n",
                    heap, heapAfter, threads, footprint.threads(), connections, home.connections("true"));
            assertThat(heapAfter).isLessThan(heap + HEAP_SLACK);
        }
        assertThat(home.processes()).isEmpty();
    }

    /** On a slow machine it goes on for longer, until everything has happened once. */
    private void soak(Home home, Tap tap, Duration time) {
        long end = System.nanoTime() + time.toNanos();
        BooleanSupplier goesOn = () ->
                System.nanoTime() < end + (tally.keySet().containsAll(MUST_HAPPEN) ? 0 : Await.PATIENCE.toNanos());
        List<Habit> habits = List.of(Habit.values());
        Random seeds = Effort.random();
        ExecutorService threads = Executors.newCachedThreadPool();
        List<CompletableFuture<Void>> clients = new ArrayList<>();
        for (int i = 0; i < CLIENTS; i++) {
            Habit habit = habits.get(i % habits.size());
            Random random = new Random(seeds.nextLong());
            clients.add(CompletableFuture.runAsync(() -> keepAt(habit, tap, random, goesOn), threads));
        }
        clients.add(CompletableFuture.runAsync(() -> keepSwapping(home, goesOn), threads));
        threads.shutdown();
        CompletableFuture.allOf(clients.toArray(CompletableFuture[]::new)).join();
    }

    private void keepAt(Habit habit, Tap tap, Random random, BooleanSupplier goesOn) {
        try {
            while (goesOn.getAsBoolean()) {
                boolean isServed = habit.act(tap, random);
                tally.merge(habit + (isServed ? " served" : " refused"), 1, Integer::sum);
                Await.millis(isServed ? 0 : 200);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void keepSwapping(Home home, BooleanSupplier goesOn) {
        MapStore store = new MapStore(home.database("gaiasel").jdbi());
        for (Edition map = Edition.B; goesOn.getAsBoolean(); map = map.other()) {
            M10Map.Builder cells = M10Map.builder(Model.CG23);
            for (int cell = 0; cell < map.cells(); cell++) {
                cells.add(map.order, cell, map.m10);
            }
            store.store(new NewMap("sky", cells.build(), "a soak", null, true), true, true);
            tally.merge("swaps", 1, Integer::sum);
        }
    }

    private static boolean isEmpty(Home home) {
        try {
            return home.jobFiles().isEmpty();
        } catch (UncheckedIOException stillChanging) {
            return false;
        }
    }
}
