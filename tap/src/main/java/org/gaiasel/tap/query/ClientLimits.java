package org.gaiasel.tap.query;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * How much of the service one client may take.
 *
 * @param atOnce queries, and as many jobs; if absent, half of the places, and no limit for a client on this machine
 * @param header in which a proxy names the client; without one, a client is its address
 */
public record ClientLimits(OptionalInt atOnce, Optional<String> header) {
    public static final ClientLimits DEFAULT = new ClientLimits(OptionalInt.empty(), Optional.empty());

    /** The name of a client that has no limit of its own. */
    public static final String UNLIMITED = "";

    public int syncQueries(Limits all) {
        return atOnce.orElse(half(all.syncQueries()));
    }

    public int runningJobs(Limits all) {
        return atOnce.orElse(half(all.runningJobs()));
    }

    public int queuedJobs(Limits all) {
        return half(all.queued());
    }

    private static int half(int places) {
        return Math.max(1, places / 2);
    }
}
