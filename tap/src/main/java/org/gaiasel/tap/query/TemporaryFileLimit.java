package org.gaiasel.tap.query;

import java.sql.SQLException;
import java.util.Optional;
import org.gaiasel.db.internal.Database;
import org.gaiasel.db.internal.DatabaseFaults;
import org.gaiasel.udf.GaiaselException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.JdbiException;

/** Keeps a query within {@code --query-temp-files}, by a setting that an ordinary role may change only by leave. */
final class TemporaryFileLimit {
    private static final String INSUFFICIENT_PRIVILEGE = "42501";
    private static final String LIMIT_EXCEEDED = "53400";

    private final int kilobytes;
    private final long bytes;
    private final boolean isServersOwn;

    /** Throws unless the role may set the limit, or has one already that is no higher. */
    TemporaryFileLimit(long wantedBytes, Database database) {
        kilobytes = (int) Math.min(wantedBytes / 1024, Integer.MAX_VALUE);
        try (Handle handle = database.jdbi().open()) {
            long usual = handle.select("SELECT pg_size_bytes(current_setting('temp_file_limit'))")
                    .mapTo(long.class)
                    .one();
            isServersOwn = usual >= 0 && usual <= wantedBytes;
            bytes = isServersOwn ? usual : wantedBytes;
            requireLeave(handle);
        }
    }

    private void requireLeave(Handle handle) {
        String role = handle.select("SELECT quote_ident(current_user)")
                .mapTo(String.class)
                .one();
        try {
            begin(handle);
        } catch (JdbiException e) {
            if (DatabaseFaults.find(e)
                    .filter(sql -> INSUFFICIENT_PRIVILEGE.equals(sql.getSQLState()))
                    .isEmpty()) {
                throw e;
            }
            throw new GaiaselException(
                    "--query-temp-files needs a superuser's help, once: ALTER ROLE " + role + " SET temp_file_limit = '"
                            + kilobytes + "kB'",
                    e);
        }
    }

    /** Call first in each transaction. */
    void begin(Handle handle) {
        if (!isServersOwn) {
            handle.execute("SELECT set_config('temp_file_limit', ?, true)", String.valueOf(kilobytes));
        }
    }

    Optional<TapFault> explain(SQLException fault) {
        return LIMIT_EXCEEDED.equals(fault.getSQLState())
                ? Optional.of(TapFault.badRequest("the query needs more temporary files than the limit of " + bytes
                        + " bytes (--query-temp-files); sort, group or join fewer rows"))
                : Optional.empty();
    }
}
