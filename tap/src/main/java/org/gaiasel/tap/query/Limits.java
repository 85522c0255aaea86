package org.gaiasel.tap.query;

import java.time.Duration;
import org.gaiasel.adql.QueryLimits;

/**
 * What one user may ask of the service.
 *
 * @param defaultRows the MAXREC of a query that gives none
 * @param uploadBytes for all the tables of a query, as sent and once decompressed
 * @param syncQueries how many run at once on {@code /sync}
 * @param runningJobs how many run at once on {@code /async}, in one process
 * @param queued how many may wait for their turn, on each of the two
 * @param storedJobs how many jobs may exist, in any phase
 * @param storedBytes for all uploads and results together
 */
public record Limits(
        long defaultRows,
        long maxRows,
        Duration syncTime,
        Duration jobTime,
        Duration jobRetention,
        long uploadBytes,
        QueryLimits text,
        int syncQueries,
        int runningJobs,
        int queued,
        int storedJobs,
        long storedBytes) {

    public static final Limits DEFAULT = new Limits(
            100_000_000,
            2_000_000_000,
            Duration.ofMinutes(10),
            Duration.ofHours(6),
            Duration.ofDays(7),
            1_000_000_000,
            QueryLimits.DEFAULT,
            16,
            4,
            200,
            100_000,
            100_000_000_000L);

    /** Room for all of a request but its uploads: the longest query with every character escaped, and the rest. */
    public int parameterBytes() {
        return (int) Math.min(Integer.MAX_VALUE / 2, 3L * text.maxLength() + 65_536);
    }
}
