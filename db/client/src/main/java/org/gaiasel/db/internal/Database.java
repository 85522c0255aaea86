package org.gaiasel.db.internal;

import java.util.Map;
import javax.sql.DataSource;
import org.jdbi.v3.core.Jdbi;
import org.postgresql.ds.PGSimpleDataSource;

/** A PostgreSQL database. It holds no connection: each use opens its own. */
public final class Database {
    private final PGSimpleDataSource dataSource;
    private final Jdbi jdbi;

    private Database(PGSimpleDataSource dataSource) {
        this.dataSource = dataSource;
        this.jdbi = Jdbi.create(dataSource);
    }

    /**
     * Takes a {@code postgresql://} or {@code jdbc:postgresql://} URL. A password that it lacks comes from
     * {@code PGPASSWORD} or {@code ~/.pgpass}.
     */
    public static Database at(String url) {
        return new Database(DatabaseUrl.parse(url, System.getenv()));
    }

    public static Database at(String url, String password) {
        return new Database(DatabaseUrl.parse(url, Map.of("PGPASSWORD", password)));
    }

    /** Names no prepared statement, since a pooler may give each transaction another session. */
    public static Database shared(String url) {
        PGSimpleDataSource source = DatabaseUrl.parse(url, System.getenv());
        if (!url.contains("prepareThreshold=")) {
            source.setPrepareThreshold(0);
        }
        return new Database(source);
    }

    public boolean isReplica() {
        return jdbi().withHandle(handle ->
                handle.select("SELECT pg_is_in_recovery()").mapTo(boolean.class).one());
    }

    public DataSource dataSource() {
        return dataSource;
    }

    public Jdbi jdbi() {
        return jdbi;
    }

    /** Names the database for a message. Never holds the password. */
    @Override
    public String toString() {
        int port = dataSource.getPortNumbers()[0];
        return "postgresql://%s@%s:%d/%s"
                .formatted(
                        dataSource.getUser(),
                        dataSource.getServerNames()[0],
                        port == 0 ? 5432 : port,
                        dataSource.getDatabaseName());
    }
}
