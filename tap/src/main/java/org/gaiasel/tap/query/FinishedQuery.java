package org.gaiasel.tap.query;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What the operator learns of one query.
 *
 * @param time for a synchronous query, with its wait for a place
 * @param error the words that its client was given
 */
public record FinishedQuery(
        Source source,
        Parameters parameters,
        Duration time,
        long rows,
        Status status,
        @Nullable String error) {

    /** How a query ended. */
    public enum Status {
        OK,
        OVERFLOW,
        ERROR
    }

    /**
     * Where a query came from.
     *
     * @param route {@code sync}, {@code scs} or {@code async}
     * @param job the start of the job's id, since all of it would open the job
     */
    public record Source(
            String route, String client, @Nullable String job) {
        public static Source ofJob(String id, String client) {
            return new Source("async", client, id.substring(0, 8));
        }
    }
}
