package org.gaiasel.remote;

import java.io.IOException;
import java.net.UnknownHostException;
import java.nio.file.FileSystemException;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.net.ssl.SSLHandshakeException;
import org.gaiasel.common.IoFaults;
import org.gaiasel.udf.GaiaselException;

/**
 * Repeats a step whose fault may pass, with pauses that double.
 *
 * @param checkpoint throws if the work is to stop
 */
record Retries(Duration firstPause, Consumer<String> warnings, Runnable checkpoint) {
    static final int ATTEMPTS = 6;
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(5);
    private static final long MILLIS_BETWEEN_CHECKS = 50;

    interface Step<T> {
        T run() throws IOException;
    }

    <T> T run(Step<T> step) throws IOException {
        return run(step, Retries::mayPass);
    }

    /** A server that asks for a longer pause than we would wait is not asked again. */
    <T> T run(Step<T> step, Predicate<IOException> mayPass) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                return step.run();
            } catch (IOException e) {
                checkpoint.run();
                long asked = e instanceof Refusal refusal ? refusal.retryAfter.toMillis() : 0;
                if (attempt == ATTEMPTS || !mayPass.test(e) || asked > LONGEST_PAUSE.toMillis()) {
                    throw e;
                }
                long millis = Math.max(firstPause.toMillis() << (attempt - 1), asked);
                warnings.accept(
                        String.format(Locale.ROOT, "%s; trying again in %.0f s", describe(e), Math.ceil(millis / 1e3)));
                pause(millis);
            }
        }
    }

    static String describe(IOException e) {
        return IoFaults.describe(e) + (e instanceof Refusal r && !r.reason.isEmpty() ? ": " + r.reason : "");
    }

    void pause(long millis) {
        try {
            for (long left = millis; left > 0; left -= MILLIS_BETWEEN_CHECKS) {
                Thread.sleep(Math.min(left, MILLIS_BETWEEN_CHECKS));
                checkpoint.run();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new GaiaselException("interrupted", e);
        }
    }

    static boolean mayPass(IOException e) {
        return e instanceof Refusal refusal
                ? refusal.mayPass()
                : !(e.getCause() instanceof UnknownHostException
                        || e instanceof SSLHandshakeException
                        || e instanceof FileSystemException);
    }
}
