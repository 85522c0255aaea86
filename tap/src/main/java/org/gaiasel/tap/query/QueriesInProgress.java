package org.gaiasel.tap.query;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Counts the queries in progress, so that a service that is stopping can let them finish. */
public final class QueriesInProgress {
    private int count;
    private volatile boolean isDraining;

    synchronized void begin() {
        count++;
    }

    synchronized void end() {
        count--;
        notifyAll();
    }

    /** Whether no more queries are to be started. */
    public boolean isDraining() {
        return isDraining;
    }

    /** Returns when none runs, or when the time is up. */
    public synchronized void drain(Duration time) {
        isDraining = true;
        long deadline = System.nanoTime() + time.toNanos();
        try {
            for (long left = time.toNanos(); count > 0 && left > 0; left = deadline - System.nanoTime()) {
                TimeUnit.NANOSECONDS.timedWait(this, left);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
