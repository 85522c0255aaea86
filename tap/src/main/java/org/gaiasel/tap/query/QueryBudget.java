package org.gaiasel.tap.query;

import java.util.Optional;
import org.gaiasel.db.internal.Database;
import org.gaiasel.db.internal.DatabaseFaults;
import org.jdbi.v3.core.Handle;
import org.postgresql.PGConnection;

/** Enforces the {@link DatabaseLimits} on one database. Without any it costs nothing. */
public final class QueryBudget {
    static final QueryBudget UNLIMITED = new QueryBudget(Optional.empty(), Optional.empty());

    private final Optional<MemoryLimit> memory;
    private final Optional<TemporaryFileLimit> files;

    private QueryBudget(Optional<MemoryLimit> memory, Optional<TemporaryFileLimit> files) {
        this.memory = memory;
        this.files = files;
    }

    /** Throws if a limit cannot be had at all, and warns of one that is not hard. */
    public static QueryBudget on(Database database, DatabaseLimits limits) {
        return new QueryBudget(
                limits.memoryBytes().stream()
                        .mapToObj(bytes -> new MemoryLimit(bytes, limits.processes(), database))
                        .findAny(),
                limits.temporaryBytes().stream()
                        .mapToObj(bytes -> new TemporaryFileLimit(bytes, database))
                        .findAny());
    }

    void begin(Handle handle, PGConnection connection) {
        memory.ifPresent(limit -> limit.begin(handle, connection));
        files.ifPresent(limit -> limit.begin(handle));
    }

    /** Call before each statement that was translated from a user's query. */
    void fit(String sql, Handle handle) {
        memory.ifPresent(limit -> limit.fit(sql, handle));
    }

    /** Whether the connection may serve another query. */
    boolean leavesRoom(PGConnection connection) {
        return memory.map(limit -> limit.leavesRoom(connection)).orElse(true);
    }

    /** As {@link TapFault#of}, but names the limit if the query has passed one. */
    TapFault explain(Throwable fault) {
        return DatabaseFaults.find(fault)
                .flatMap(sql -> memory.flatMap(limit -> limit.explain(sql))
                        .or(() -> files.flatMap(limit -> limit.explain(sql))))
                .orElseGet(() -> TapFault.of(fault));
    }
}
