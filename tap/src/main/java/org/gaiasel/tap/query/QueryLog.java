package org.gaiasel.tap.query;

import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The operator's one line for each query: where it came from, its RUNID, its time, its rows and how it ended. */
public final class QueryLog {
    private static final Logger LOG = LoggerFactory.getLogger(QueryLog.class);
    private static final int LONGEST_TEXT = 200;

    private QueryLog() {}

    /** Runs a query, and throws any fault as a {@link TapFault}. */
    public static Outcome record(String source, Parameters parameters, Supplier<Outcome> query) {
        long start = System.nanoTime();
        String runId = oneLine(String.join(",", parameters.all("RUNID")));
        try {
            Outcome outcome = query.get();
            String status = outcome.isCut() ? "OVERFLOW" : "OK";
            LOG.info("{} runid=\"{}\" ms={} rows={} {}", source, runId, millisSince(start), outcome.rows(), status);
            return outcome;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            TapFault fault = TapFault.of(e);
            LOG.info(
                    "{} runid=\"{}\" ms={} rows=0 ERROR {}", source, runId, millisSince(start), oneLine(fault.words()));
            throw fault;
        }
    }

    private static long millisSince(long start) {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    }

    private static String oneLine(String text) {
        return text.substring(0, Math.min(text.length(), LONGEST_TEXT)).replaceAll("[\\p{Cc}\\v\"]", " ");
    }
}
