package org.gaiasel.tap.query;

import java.util.Optional;
import java.util.OptionalLong;
import org.gaiasel.common.ProcessMemory;

/**
 * What one query may make PostgreSQL use.
 *
 * @param temporaryBytes for the files of its sorts and hashes, at one time
 * @param processes the means to make the limit on memory hard, if the server is ours
 */
public record DatabaseLimits(OptionalLong memoryBytes, OptionalLong temporaryBytes, Optional<ProcessMemory> processes) {
    public static final DatabaseLimits NONE =
            new DatabaseLimits(OptionalLong.empty(), OptionalLong.empty(), Optional.empty());

    /** With less, a query could not hold an all-sky map of order 7 beside its own work. */
    public static final long LEAST_MEMORY_BYTES = 64_000_000;
}
