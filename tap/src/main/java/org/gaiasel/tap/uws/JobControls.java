package org.gaiasel.tap.uws;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.gaiasel.tap.query.Parameters;
import org.gaiasel.tap.query.Parameters.Parameter;
import org.gaiasel.tap.query.TapFault;

/** The parameters by which UWS steers a job, as against those of the job's query. All are checked before any applies. */
public record JobControls(OptionalLong seconds, Optional<Instant> destruction, Optional<String> phase) {
    private static final Set<String> NAMES = Set.of("EXECUTIONDURATION", "DESTRUCTION", "PHASE");

    public static JobControls of(Parameters parameters) {
        Optional<String> phase =
                parameters.single("PHASE").map(value -> value.strip().toUpperCase(Locale.ROOT));
        if (phase.isPresent() && !phase.get().matches("RUN|ABORT")) {
            throw TapFault.badRequest("PHASE must be RUN or ABORT, not " + phase.get());
        }
        // pyvo sends a duration with a decimal point.
        List<Parameter> whole = parameters.all("EXECUTIONDURATION").stream()
                .map(value -> new Parameter(
                        "EXECUTIONDURATION",
                        value.replaceFirst("^0*\\.0*[1-9]\\d*$", "1").replaceFirst("\\.\\d*$", "")))
                .toList();
        return new JobControls(
                new Parameters(whole).number("EXECUTIONDURATION", 0), time(parameters, "DESTRUCTION"), phase);
    }

    /** Reads a POST to the child of a job that has this name. */
    public static JobControls only(String child, Parameters parameters) {
        String name = child.toUpperCase(Locale.ROOT);
        String value =
                parameters.single(name).orElseThrow(() -> TapFault.badRequest("the parameter " + name + " is missing"));
        return of(new Parameters(List.of(new Parameter(name, value))));
    }

    /** Returns the parameters that belong to the query. */
    public static Parameters others(Parameters parameters) {
        return parameters.without(NAMES);
    }

    public void applyTo(Jobs jobs, Job job) {
        seconds.ifPresent(value -> jobs.setAllowedSeconds(job, value));
        destruction.ifPresent(time -> jobs.setDestruction(job, time));
        phase.filter("RUN"::equals).ifPresent(run -> jobs.run(job));
        phase.filter("ABORT"::equals).ifPresent(abort -> jobs.abort(job));
    }

    /** Reads a time in ISO 8601, which is in UTC unless it says otherwise (DALI 3.3.3). */
    static Optional<Instant> time(Parameters parameters, String name) {
        return parameters.single(name).map(String::strip).map(text -> {
            try {
                // A plus sign that was not escaped arrives as a space.
                String full = text.contains("T") ? text.replace(' ', '+') : text + "T00:00";
                if (full.matches("\\d{4}-.*")) {
                    return OffsetDateTime.parse(full.matches(".*T.*[-+Z].*") ? full : full + "Z")
                            .toInstant();
                }
            } catch (DateTimeException ignored) {
                // The advice below covers it.
            }
            throw TapFault.badRequest(name + " must be a time such as 2030-01-31T12:00:00Z, not " + text);
        });
    }
}
