package org.gaiasel.e2e.faults;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Counts the steps of one piece of work, and holds it at a chosen one. A step is an exchange with the database or the
 * archive, so the same number means the same moment of the work however busy the machine is.
 */
final class KillPoint {
    private final AtomicInteger steps = new AtomicInteger();
    private final CompletableFuture<Void> released = new CompletableFuture<>();
    private final int heldAt;

    KillPoint(int heldAt) {
        this.heldAt = heldAt;
    }

    static KillPoint never() {
        return new KillPoint(Integer.MAX_VALUE);
    }

    /** Blocks from the chosen step on, until the work is released. */
    void step() {
        if (steps.incrementAndGet() >= heldAt) {
            released.join();
        }
    }

    boolean isReached() {
        return steps.get() >= heldAt;
    }

    int steps() {
        return steps.get();
    }

    void release() {
        released.complete(null);
    }

    @Override
    public String toString() {
        return "step " + heldAt;
    }
}
