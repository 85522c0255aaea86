package org.gaiasel.tap.uws;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.gaiasel.tap.query.TapFault;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What is done for jobs though nobody asks: heartbeats, taking up the queue, and clearing away what has ended. */
final class Housekeeping implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Housekeeping.class);
    private static final Duration BEAT = Duration.ofSeconds(1);
    /** A worker that has missed this many beats is taken for dead. */
    private static final int MISSED_BEATS = 15;
    /** No request takes so long to send its uploads. */
    private static final Duration AGE_OF_STRAYS = Duration.ofDays(1);

    /** A thread a chore, so that a slow disk cannot hold up the heartbeat. */
    private final ScheduledExecutorService clock =
            Executors.newScheduledThreadPool(4, task -> new Thread(task, "housekeeping"));

    private interface Chore {
        void run() throws IOException;
    }

    Housekeeping(JobStore store, JobFiles files, Workers workers) {
        every(BEAT, "Running jobs", () -> {
            workers.heartbeat();
            workers.takeJobs();
        });
        every(BEAT, "Clearing away old jobs", () -> {
            store.failAbandoned(BEAT.multipliedBy(MISSED_BEATS)).forEach(files::delete);
            store.deleteExpired().forEach(files::delete);
        });
        every(Duration.ofMinutes(1), "Measuring the jobs folder", files::measure);
        every(Duration.ofHours(1), "Clearing away stray files", () -> files.deleteStrays(store.ids(), AGE_OF_STRAYS));
    }

    /** A chore that fails is tried again, and logged only when it begins to fail. */
    private void every(Duration period, String name, Chore chore) {
        Runnable attempt = new Runnable() {
            private boolean isFailing;

            @Override
            public void run() {
                try {
                    chore.run();
                    isFailing = false;
                } catch (IOException | RuntimeException | OutOfMemoryError e) {
                    if (!isFailing && !clock.isShutdown()) {
                        LOG.warn("{} has paused: {}", name, TapFault.of(e).words());
                    }
                    isFailing = true;
                }
            }
        };
        var unused = clock.scheduleWithFixedDelay(attempt, 0, period.toMillis(), TimeUnit.MILLISECONDS);
    }

    @Override
    public void close() {
        clock.shutdown();
        try {
            clock.awaitTermination(BEAT.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
