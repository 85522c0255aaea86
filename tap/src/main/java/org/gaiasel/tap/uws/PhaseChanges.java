package org.gaiasel.tap.uws;

import java.util.concurrent.TimeUnit;

/** Wakes the requests that wait for a job, when this process changes any job's phase. */
final class PhaseChanges {
    private long count;

    synchronized long count() {
        return count;
    }

    synchronized void announce() {
        count++;
        notifyAll();
    }

    /** Returns once the count is no longer the one seen, or the time is up. */
    synchronized void awaitAfter(long seen, long nanos) throws InterruptedException {
        long deadline = System.nanoTime() + nanos;
        for (long left = nanos; count == seen && left > 0; left = deadline - System.nanoTime()) {
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
    }
}
