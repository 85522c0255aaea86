package org.gaiasel.tap.query;

import org.gaiasel.adql.Translation;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.db.internal.DatabaseFaults;
import org.jdbi.v3.core.Handle;

/**
 * Keeps a query to one state of the maps. PostgreSQL binds each call to a version of its map as it plans that call, so
 * a change that commits during the planning could leave two calls with different maps. The guard is an OFFSET, which is
 * computed after the planning and before any row: it is 0, or an error on which the query is run again.
 */
final class MapsGuard {
    private static final String STATE = "40000";

    private MapsGuard() {}

    /** Returns the expression. What the result says of its maps must be read after this. */
    static String offset(Translation translation, Handle handle) {
        if (translation.maps().isEmpty()) {
            return "0";
        }
        String stamp = handle.select("SELECT gaiasel_internal.maps_stamp()")
                .mapTo(String.class)
                .one();
        return Sql.file(MapsGuard.class, "maps_guard.sql").formatted(Sql.literal(stamp), Sql.literal(STATE));
    }

    static boolean raised(Exception fault) {
        return DatabaseFaults.find(fault)
                .filter(e -> STATE.equals(e.getSQLState()))
                .isPresent();
    }
}
