package org.gaiasel.tap.uws;

import java.time.Duration;
import java.time.Instant;
import org.gaiasel.tap.query.Parameters;
import org.jspecify.annotations.Nullable;

/** A job as it was at one moment. It has a result once COMPLETED, and a failure once in ERROR. Its client is the one that created it. */
public record Job(
        String id,
        String client,
        Phase phase,
        Parameters parameters,
        Duration allowedTime,
        Instant created,
        @Nullable Instant started,
        @Nullable Instant ended,
        Instant destruction,
        @Nullable Result result,
        @Nullable Failure failure) {

    public record Result(String mediaType, long bytes) {}

    /** A failure is transient if the same job may succeed when it is sent again. */
    public record Failure(String message, boolean isTransient) {}

    /** What the job list shows of a job. */
    public record Summary(String id, Phase phase, @Nullable String runId, Instant created) {}

    public @Nullable String runId() {
        return parameters.all("RUNID").stream().findFirst().orElse(null);
    }
}
