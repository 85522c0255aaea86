package org.gaiasel.tap.query;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import org.gaiasel.db.internal.Database;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.postgresql.PGConnection;

/** A pool of connections, which finds the database again by itself after an outage. */
public final class Connections implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private final HikariDataSource pool;
    private final Jdbi jdbi;
    private final QueryBudget budget;

    interface Work<T> {
        T run(Handle handle, PGConnection connection) throws SQLException, IOException;
    }

    public Connections(Database database, int most) {
        this(database, most, QueryBudget.UNLIMITED);
    }

    public Connections(Database database, int most, QueryBudget budget) {
        this.budget = budget;
        HikariConfig config = new HikariConfig();
        config.setDataSource(database.dataSource());
        config.setMaximumPoolSize(most);
        config.setMinimumIdle(0);
        config.setIdleTimeout(Duration.ofMinutes(1).toMillis());
        config.setConnectionTimeout(PATIENCE.toMillis());
        config.setInitializationFailTimeout(-1);
        pool = new HikariDataSource(config);
        jdbi = Jdbi.create(pool);
    }

    public Jdbi jdbi() {
        return jdbi;
    }

    public int active() {
        return pool.getHikariPoolMXBean().getActiveConnections();
    }

    public int idle() {
        return pool.getHikariPoolMXBean().getIdleConnections();
    }

    QueryBudget budget() {
        return budget;
    }

    /** Works in a transaction that keeps to the budget, can be cancelled, and is always rolled back. */
    <T> T withoutTrace(Cancellation cancellation, Work<T> work) throws SQLException, IOException {
        try (Handle handle = jdbi.open()) {
            PGConnection connection = handle.getConnection().unwrap(PGConnection.class);
            cancellation.attach(connection);
            try {
                handle.getConnection().setAutoCommit(false);
                // Under a host's stricter default, the tables could show another map than the functions read.
                handle.execute("SET TRANSACTION ISOLATION LEVEL READ COMMITTED");
                budget.begin(handle, connection);
                return work.run(handle, connection);
            } finally {
                if (!cancellation.detach() || !rollBack(handle.getConnection())) {
                    discard(connection);
                } else if (!budget.leavesRoom(connection)) {
                    pool.evictConnection(handle.getConnection());
                    handle.getConnection().close();
                }
            }
        }
    }

    private static boolean rollBack(Connection connection) {
        try {
            connection.rollback();
            connection.setAutoCommit(true);
            return true;
        } catch (SQLException e) {
            return false;
        }
    }

    /** The pool replaces a connection that it finds closed. */
    private static void discard(PGConnection connection) throws SQLException {
        Connection physical = (Connection) connection;
        if (!physical.isClosed()) {
            connection.cancelQuery();
            physical.abort(Runnable::run);
        }
    }

    @Override
    public void close() {
        pool.close();
    }
}
