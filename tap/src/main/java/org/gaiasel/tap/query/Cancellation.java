package org.gaiasel.tap.query;

import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;

/** The means by which any thread stops one query, before or while it runs. */
public final class Cancellation {
    private static final int MILLIS_BETWEEN_REQUESTS = 200;

    private volatile @Nullable TapFault reason;
    private @Nullable PGConnection connection;

    /** Returns at once. The query fails with the first reason that is given. */
    public synchronized void cancel(TapFault why) {
        if (reason == null) {
            reason = why;
            requestAfter(0);
        }
    }

    /** Cancels when the time is up, unless the returned alarm has been completed with false. Zero is never. */
    public CompletableFuture<Boolean> cancelAfter(Duration time, TapFault why) {
        CompletableFuture<Boolean> isLate = new CompletableFuture<>();
        if (!time.isZero()) {
            var unused = isLate.completeOnTimeout(true, time.toMillis(), TimeUnit.MILLISECONDS)
                    .thenAccept(late -> {
                        if (late) {
                            cancel(why);
                        }
                    });
        }
        return isLate;
    }

    /** Returns once PostgreSQL has been asked, for a process that is about to end. */
    public void cancelAndWait(TapFault why) {
        cancel(why);
        request();
    }

    /** Throws the reason, if there is one. */
    public void check() {
        TapFault why = reason;
        if (why != null) {
            throw why;
        }
    }

    Optional<TapFault> reason() {
        return Optional.ofNullable(reason);
    }

    synchronized void attach(PGConnection running) {
        check();
        connection = running;
    }

    /** Returns whether the connection may serve another query, which it may not if a request could still reach it. */
    synchronized boolean detach() {
        connection = null;
        return reason == null;
    }

    private void requestAfter(int millis) {
        CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS).execute(this::request);
    }

    /** PostgreSQL ignores a request that arrives between two statements, so it is repeated until the query ends. */
    private void request() {
        PGConnection running;
        synchronized (this) {
            running = connection;
        }
        if (running != null) {
            try {
                running.cancelQuery();
                requestAfter(MILLIS_BETWEEN_REQUESTS);
            } catch (SQLException ignored) {
                // The connection is closed, so nothing runs on it.
            }
        }
    }
}
