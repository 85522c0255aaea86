package org.gaiasel.db.internal;

import java.sql.SQLException;
import java.util.Objects;
import java.util.Optional;
import org.postgresql.util.PSQLException;
import org.postgresql.util.ServerErrorMessage;

/** What PostgreSQL said, without the wrapping that Jdbi, Flyway and the driver put around it. */
public final class DatabaseFaults {
    private DatabaseFaults() {}

    /** Returns the innermost database error among a fault's causes. */
    public static Optional<SQLException> find(Throwable fault) {
        SQLException found = null;
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException e) {
                found = e;
            }
        }
        return Optional.ofNullable(found);
    }

    /** Returns the server's message and hint, or the driver's words if the server said nothing. */
    public static String describe(SQLException e) {
        ServerErrorMessage said = e instanceof PSQLException psql ? psql.getServerErrorMessage() : null;
        if (said == null) {
            return Objects.requireNonNullElse(e.getMessage(), "the database failed");
        }
        return said.getMessage() + (said.getHint() == null ? "" : ". " + said.getHint());
    }
}
