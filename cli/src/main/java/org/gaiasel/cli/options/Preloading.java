package org.gaiasel.cli.options;

import java.util.function.Supplier;

/** Has another core load the classes that a command will need next, while it waits for the database. */
public final class Preloading {
    private Preloading() {}

    /**
     * Returns the result of the work, once both are done. The two must initialise different classes, as two threads that
     * initialise the same ones in another order can wait for each other for ever.
     */
    public static <T> T during(Supplier<T> work, Runnable trial) {
        Thread thread = new Thread(trial, "preloading");
        thread.setDaemon(true);
        // Whatever fails here fails again, and is reported, when it is really needed.
        thread.setUncaughtExceptionHandler((same, fault) -> {});
        thread.start();
        T result = work.get();
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return result;
    }
}
