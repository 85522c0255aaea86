package org.gaiasel.tap.query;

import java.util.Optional;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.db.internal.Database;
import org.gaiasel.db.internal.DatabaseFaults;
import org.gaiasel.db.internal.Schema;
import org.gaiasel.db.internal.tables.PublishedTables;
import org.gaiasel.udf.GaiaselException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.JdbiException;

/** What the role and the server that run the queries can do. */
public final class QueryRole {
    private static final String INSUFFICIENT_PRIVILEGE = "42501";

    private QueryRole() {}

    /** Fails, with what the operator must do, unless queries can run there. */
    public static void require(Database queries) {
        try {
            if (new Schema(queries).problem().isPresent()) {
                throw new GaiaselException(queries + " does not hold this version of gaiasel; --query-db must name the"
                        + " database of --db, or a replica of it that has caught up");
            }
            queries.jdbi().useHandle(PublishedTables::revision);
        } catch (JdbiException e) {
            String cause = DatabaseFaults.find(e)
                    .map(sql -> INSUFFICIENT_PRIVILEGE.equals(sql.getSQLState())
                            ? "make a query role of its user with: gaiasel install --grant ROLE"
                            : DatabaseFaults.describe(sql))
                    .orElseThrow(() -> e);
            throw new GaiaselException("queries cannot run on " + queries + "; " + cause, e);
        }
    }

    /** Says why the service takes no uploads, if it does not. */
    public static Optional<String> uploadObstacle(Handle handle) {
        return handle.select(Sql.file(QueryRole.class, "upload_obstacle.sql"))
                .mapTo(String.class)
                .findOne()
                .map(cause -> "This service takes no uploads: " + cause + ".");
    }
}
