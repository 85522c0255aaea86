package org.gaiasel.tap.query;

import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Objects;
import java.util.Optional;
import org.gaiasel.db.internal.DatabaseFaults;
import org.gaiasel.remote.ArchiveFault;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Why a request got no answer, in words that its sender may see. */
public final class TapFault extends GaiaselException {
    private final Kind kind;

    /** Whose fault it is, with the HTTP status that says so (DALI 4.2). */
    public enum Kind {
        BAD_REQUEST(400),
        REFUSED(403),
        NOT_FOUND(404),
        TOO_LARGE(413),
        /** The client has too much in hand already. */
        TOO_MANY(429),
        INTERNAL(500),
        /** The same request may succeed later. */
        UNAVAILABLE(503);

        private final int status;

        Kind(int status) {
            this.status = status;
        }

        public int status() {
            return status;
        }
    }

    public TapFault(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    private TapFault(Kind kind, @Nullable String message, Throwable cause) {
        super(Objects.toString(message, "the query failed"), cause);
        this.kind = kind;
    }

    public static TapFault badRequest(String message) {
        return new TapFault(Kind.BAD_REQUEST, message);
    }

    /** Explains any fault. One that is not the user's is logged, and its details are kept from them. */
    public static TapFault of(Throwable fault) {
        if (fault instanceof TapFault explained) {
            return explained;
        }
        if (fault instanceof OutOfMemoryError) {
            return new TapFault(
                    Kind.UNAVAILABLE, "the service is short of memory; try again later, or ask for less", fault);
        }
        if (fault instanceof ArchiveFault theirs) {
            return new TapFault(
                    theirs.kind() == ArchiveFault.Kind.UNAVAILABLE ? Kind.UNAVAILABLE : Kind.BAD_REQUEST,
                    theirs.getMessage(),
                    fault);
        }
        Optional<SQLException> sql = DatabaseFaults.find(fault);
        // The pool's time ran out, and it knows of no failure to give as the cause.
        if (sql.isPresent() && sql.get() instanceof SQLTransientConnectionException) {
            return new TapFault(Kind.UNAVAILABLE, "the database is busy, or slow to connect; try again later", fault);
        }
        if (sql.isPresent() && isOutage(sql.get())) {
            return new TapFault(Kind.UNAVAILABLE, "the database cannot be reached; try again later", fault);
        }
        if (fault instanceof GaiaselException) {
            return new TapFault(Kind.BAD_REQUEST, fault.getMessage(), fault);
        }
        if (sql.isPresent()) {
            return new TapFault(kindOf(sql.get()), DatabaseFaults.describe(sql.get()), fault);
        }
        LoggerFactory.getLogger(TapFault.class).error("A request failed", fault);
        return new TapFault(Kind.INTERNAL, "the service failed; its log has the cause", fault);
    }

    public Kind kind() {
        return kind;
    }

    public String words() {
        return String.valueOf(getMessage());
    }

    /** The connection failed or was refused (08, 28, 3D, too many), or the server is stopping or starting (57P). */
    private static boolean isOutage(SQLException e) {
        return state(e).matches("(08|28|3D|57P|53300).*");
    }

    private static Kind kindOf(SQLException e) {
        if (state(e).matches("(40|53).*")) { // a conflict with another transaction, or no room
            return Kind.UNAVAILABLE;
        }
        return state(e).matches("(58|XX).*|") ? Kind.INTERNAL : Kind.BAD_REQUEST;
    }

    private static String state(SQLException e) {
        return Objects.toString(e.getSQLState(), "");
    }
}
