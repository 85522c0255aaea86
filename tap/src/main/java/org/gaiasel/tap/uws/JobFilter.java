package org.gaiasel.tap.uws;

import java.time.Instant;
import java.util.List;
import org.gaiasel.tap.query.Parameters;
import org.jspecify.annotations.Nullable;

/**
 * Which of an owner's jobs to list (UWS 2.2.2.1).
 *
 * @param phases none for any phase
 * @param last how many of the newest
 */
public record JobFilter(
        String owner, List<Phase> phases, @Nullable Instant after, long last) {
    public static JobFilter of(String owner, Parameters parameters) {
        return new JobFilter(
                owner,
                parameters.all("PHASE").stream().map(Phase::named).toList(),
                JobControls.time(parameters, "AFTER").orElse(null),
                parameters.number("LAST", 1).orElse(Long.MAX_VALUE));
    }
}
