package org.gaiasel.tap.query;

import java.io.IOException;
import java.sql.SQLException;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.regex.Pattern;
import org.gaiasel.common.IoFaults;
import org.gaiasel.common.ProcessMemory;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.db.internal.Database;
import org.gaiasel.db.internal.DatabaseFaults;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.JdbiException;
import org.postgresql.PGConnection;
import org.slf4j.LoggerFactory;

/**
 * Keeps a query within {@code --query-memory}. Any role can share out what sorts and hashes take. Strings, arrays and
 * plans obey no setting, and only the system can stop them.
 */
final class MemoryLimit {
    private static final String SETTINGS = Sql.file(MemoryLimit.class, "limit_memory.sql");
    /** Where translated SQL can need a sort or a hash: each table or subquery in a FROM, and each of these clauses. */
    private static final Pattern STEP =
            Pattern.compile(" t\\d+\\b(?!\\.)|\\b(DISTINCT|GROUP BY|ORDER BY|UNION|EXCEPT|INTERSECT)\\b");
    /** A hash may take twice {@code work_mem}, and half of the limit is left for all that is no sort or hash. */
    private static final int WORK_MEMS_IN_A_STEP = 4;

    private static final long LEAST_WORK_MEM_BYTES = 64 << 10;
    private static final int STEPS_OF_UNSEEN_SQL = 4;
    private static final int PROBE_BYTES = 32 << 20;

    private final long bytes;
    private final String usualWorkMem;
    private final Optional<ProcessMemory> processes;
    private final Set<PGConnection> limited =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    /** Tries whether the system enforces a limit, and warns if it does not. */
    MemoryLimit(long bytes, Optional<ProcessMemory> offered, Database database) {
        this.bytes = bytes;
        try (Handle handle = database.jdbi().open()) {
            usualWorkMem = handle.select("SHOW work_mem").mapTo(String.class).one();
            Optional<String> obstacle = offered.isPresent()
                    ? probe(offered.get(), handle)
                    : Optional.of("the server is not the embedded one; give its service LimitDATA=" + bytes);
            obstacle.ifPresent(why -> LoggerFactory.getLogger(MemoryLimit.class)
                    .warn("--query-memory bounds sorts and hashes, but not long strings or arrays: {}", why));
            processes = offered.filter(unused -> obstacle.isEmpty());
        }
    }

    private static Optional<String> probe(ProcessMemory processes, Handle handle) {
        try {
            processes.limit(
                    handle.select("SELECT pg_backend_pid()").mapTo(int.class).one(), PROBE_BYTES);
            handle.execute("SELECT length(repeat('x', ?))", PROBE_BYTES);
            return Optional.of("this system does not enforce a limit on a process's data");
        } catch (IOException e) {
            return Optional.of("that needs Linux and its program prlimit (" + IoFaults.describe(e) + ")");
        } catch (JdbiException e) {
            if (DatabaseFaults.find(e).filter(MemoryLimit::isExceeded).isEmpty()) {
                throw e;
            }
            return Optional.empty();
        }
    }

    /** Call first in each transaction. No query runs on a connection that could not be limited. */
    void begin(Handle handle, PGConnection connection) {
        if (processes.isPresent() && !limited.contains(connection)) {
            try {
                processes.get().limit(connection.getBackendPID(), bytes);
            } catch (IOException e) {
                throw new TapFault(
                        TapFault.Kind.UNAVAILABLE,
                        "the query's memory could not be limited (" + IoFaults.describe(e) + "); try again later");
            }
            limited.add(connection);
        }
        shareAmong(STEPS_OF_UNSEEN_SQL, handle);
    }

    /** Gives each sort and hash of a statement so little that all of them fit. What is more goes to temporary files. */
    void fit(String sql, Handle handle) {
        shareAmong(Math.max(1, STEP.matcher(sql).results().count()), handle);
    }

    private void shareAmong(long steps, Handle handle) {
        long workMem = Math.max(LEAST_WORK_MEM_BYTES, bytes / WORK_MEMS_IN_A_STEP / steps);
        handle.createUpdate(SETTINGS)
                .bind("usualWorkMem", usualWorkMem)
                .bind("workKilobytes", workMem / 1024)
                .bind("indexKilobytes", bytes / 4 / 1024)
                .execute();
    }

    /** What a connection keeps from earlier queries counts against the next, which is promised three quarters. */
    boolean leavesRoom(PGConnection connection) {
        try {
            return processes.isEmpty() || processes.get().used(connection.getBackendPID()) <= bytes / 4;
        } catch (IOException gone) {
            return false;
        }
    }

    Optional<TapFault> explain(SQLException fault) {
        return isExceeded(fault)
                ? Optional.of(TapFault.badRequest("the query needs more memory than the limit of " + bytes
                        + " bytes (--query-memory); ask for fewer or shorter columns, or join fewer tables"))
                : Optional.empty();
    }

    /** A full table of locks has the same state, and is not the query's doing. One value cannot pass 1 GB on any server. */
    private static boolean isExceeded(SQLException fault) {
        String words = DatabaseFaults.describe(fault);
        return ("53200".equals(fault.getSQLState()) && !words.contains("max_"))
                || words.startsWith("invalid memory alloc request size");
    }
}
