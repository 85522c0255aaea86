package org.gaiasel.tap.uws;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gaiasel.tap.query.TapFault;

/** The phases of UWS 2.1.3. No job here is ever in the last four, but a client may ask for them. */
public enum Phase {
    PENDING,
    QUEUED,
    EXECUTING,
    COMPLETED,
    ERROR,
    ABORTED,
    UNKNOWN,
    HELD,
    SUSPENDED,
    ARCHIVED;

    /** Returns the phases that a job of ours can have. */
    public static Set<Phase> ofJobs() {
        return EnumSet.range(PENDING, ABORTED);
    }

    public static Phase named(String name) {
        return Stream.of(values())
                .filter(phase -> phase.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> TapFault.badRequest("PHASE must be one of " + List.of(values()) + ", not " + name));
    }

    public boolean isActive() {
        return this == PENDING || this == QUEUED || this == EXECUTING;
    }
}
