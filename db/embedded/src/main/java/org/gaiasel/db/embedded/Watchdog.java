package org.gaiasel.db.embedded;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.gaiasel.udf.GaiaselException;

/** Starts an embedded server again whenever it has died, for a user that runs for long. */
public final class Watchdog implements AutoCloseable {
    private final ScheduledExecutorService clock =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "watchdog"));
    private final EmbeddedServer server;
    private final Consumer<String> news;
    private boolean isFailing;

    public Watchdog(EmbeddedServer server, Consumer<String> news) {
        this.server = server;
        this.news = news;
        var unused = clock.scheduleWithFixedDelay(this::look, 1, 1, TimeUnit.SECONDS);
    }

    private void look() {
        try {
            if (server.revive()) {
                news.accept("The embedded PostgreSQL had stopped, and has been started again.");
            }
            isFailing = false;
        } catch (GaiaselException e) {
            if (!isFailing) {
                news.accept("Trying again until this passes: " + e.getMessage());
            }
            isFailing = true;
        }
    }

    @Override
    public void close() {
        clock.shutdown();
    }
}
