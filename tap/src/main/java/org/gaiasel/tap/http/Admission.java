package org.gaiasel.tap.http;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.gaiasel.tap.query.Limits;
import org.gaiasel.tap.query.TapFault;

/** Lets so many synchronous queries run, lets so many more wait a while in order, and refuses the rest. */
final class Admission {
    private static final int LONGEST_WAIT_SECONDS = 20;

    private final Semaphore admitted;
    private final Semaphore running;

    Admission(Limits limits) {
        admitted = new Semaphore(limits.syncQueries() + limits.queued());
        running = new Semaphore(limits.syncQueries(), true);
    }

    /** Returns when it is the caller's turn, which lasts until {@link #leave}. */
    void enter() {
        if (!admitted.tryAcquire()) {
            throw busy();
        }
        try {
            if (running.tryAcquire(LONGEST_WAIT_SECONDS, TimeUnit.SECONDS)) {
                return;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        admitted.release();
        throw busy();
    }

    void leave() {
        running.release();
        admitted.release();
    }

    private static TapFault busy() {
        return new TapFault(
                TapFault.Kind.UNAVAILABLE,
                "the service is busy; try again later, or send the query as an asynchronous job");
    }
}
