package org.gaiasel.remote;

import java.io.IOException;
import java.net.UnknownHostException;
import java.nio.file.FileSystemException;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Consumer;
import javax.net.ssl.SSLHandshakeException;
import org.gaiasel.common.IoFaults;
import org.gaiasel.udf.GaiaselException;

/** Repeats a step whose fault may pass, with pauses that double. */
record Retries(Duration firstPause, Consumer<String> warnings) {
    static final int ATTEMPTS = 6;

    private static final long LONGEST_PAUSE_MILLIS = 300_000;

    interface Step<T> {
        T run() throws IOException;
    }

    <T> T run(Step<T> step) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                return step.run();
            } catch (IOException e) {
                if (attempt == ATTEMPTS || !mayPass(e)) {
                    throw e;
                }
                long asked = e instanceof Refusal refusal ? refusal.retryAfter.toMillis() : 0;
                long millis = Math.min(Math.max(firstPause.toMillis() << (attempt - 1), asked), LONGEST_PAUSE_MILLIS);
                warnings.accept(String.format(Locale.ROOT, "%s; trying again in %.0f s", describe(e), millis / 1e3));
                pause(millis);
            }
        }
    }

    static String describe(IOException e) {
        return IoFaults.describe(e) + (e instanceof Refusal r && !r.reason.isEmpty() ? ": " + r.reason : "");
    }

    static void pause(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new GaiaselException("interrupted", e);
        }
    }

    private static boolean mayPass(IOException e) {
        return e instanceof Refusal refusal
                ? refusal.mayPass()
                : !(e.getCause() instanceof UnknownHostException
                        || e instanceof SSLHandshakeException
                        || e instanceof FileSystemException);
    }
}
