package org.gaiasel.db.internal.maps;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.gaiasel.db.internal.Database;
import org.gaiasel.db.internal.Statements;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** On every tier, each statement sees one whole map, and the next transaction sees the new one. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class ReplacementContract {
    static final String ONLY_WORKERS = "SET parallel_setup_cost = 0; SET parallel_tuple_cost = 0;"
            + " SET min_parallel_table_scan_size = 0; SET parallel_leader_participation = off";

    /** At G = 21, S gives away the M10 of a flat map. Rows wait while a test holds lock 1. */
    private static final String SEEN = """
            SELECT DISTINCT round(unnest(ARRAY[gaiasel.completeness(ra, de, 21), gaiasel.completeness_by_id(id, 21),
                CASE n % 100 WHEN 0 THEN gaiasel.region_completeness(ra, de, 0, 21)
                    ELSE gaiasel.mean_completeness(ra, de, 21, 21) END])::numeric, 7)::float8
            FROM stars WHERE gate(n)""";

    private Jdbi jdbi;
    private MapStore store;
    private String defaultName = "sky";
    private double m10 = 20.5;

    enum Change {
        REPLACE,
        CHOOSE_ANOTHER_DEFAULT
    }

    abstract Database newDatabase();

    @BeforeAll
    void createStars() {
        jdbi = newDatabase().jdbi();
        store = new MapStore(jdbi);
        jdbi.useHandle(handle -> Statements.run(handle, """
                CREATE TABLE stars AS
                SELECT n, n::bigint << 50 AS id, n * 0.07::float8 AS ra, 89 * sin(n) AS de FROM generate_series(1, 5000) AS n;
                CREATE FUNCTION gate(n integer) RETURNS boolean PARALLEL SAFE LANGUAGE plpgsql AS $$
                BEGIN
                    WHILE n % 1000 = 0 AND EXISTS (SELECT FROM pg_locks WHERE locktype = 'advisory' AND objid = 1) LOOP
                        PERFORM pg_sleep(0.01);
                    END LOOP;
                    RETURN true;
                END $$"""));
        store.store(TestMaps.named(defaultName, nextMap()), true, true);
    }

    @ParameterizedTest
    @EnumSource
    void aPreparedStatementAnswersFromTheNewMap(Change change) throws SQLException {
        try (Handle handle = jdbi.open();
                PreparedStatement statement = handle.getConnection().prepareStatement(SEEN)) {
            for (int i = 0; i < 12; i++) { // past the thresholds of both the driver and the server
                assertThat(values(statement)).containsExactly(expected());
            }
            make(change);
            assertThat(values(statement)).containsExactly(expected());
        }
    }

    @ParameterizedTest
    @EnumSource
    void aParallelScanKeepsTheMapThatItBeganWith(Change change) {
        assertScanKeepsItsMap(ONLY_WORKERS, change);
    }

    @Test
    void aSerialScanKeepsTheMapThatItBeganWith() {
        assertScanKeepsItsMap("SET max_parallel_workers_per_gather = 0", Change.REPLACE);
    }

    @ParameterizedTest
    @EnumSource
    void aRepeatableReadTransactionSeesOneWholeMapInEachStatement(Change change) {
        try (Handle handle = jdbi.open()) {
            Statements.run(handle, "BEGIN ISOLATION LEVEL REPEATABLE READ");
            double old = expected();
            assertThat(seen(handle)).containsExactly(old);
            make(change);
            assertThat(seen(handle)).singleElement().isIn(old, expected());
            // A lock on a table that is new to the transaction brings in the new functions, under the old snapshot.
            Statements.run(handle, "SELECT FROM gaiasel.models; " + ONLY_WORKERS);
            assertThat(seen(handle)).singleElement().isIn(old, expected());
            Statements.run(handle, "COMMIT");
            assertThat(seen(handle)).containsExactly(expected());
        }
    }

    @Test
    void aUsersViewFollowsTheMap() {
        try (Handle handle = jdbi.open()) {
            Statements.run(handle, "CREATE VIEW seen AS " + SEEN);
            make(Change.REPLACE);
            assertThat(handle.select("TABLE seen").mapTo(double.class).list()).containsExactly(expected());
        }
    }

    private void assertScanKeepsItsMap(String settings, Change change) {
        try (Handle reader = jdbi.open();
                Handle gate = jdbi.open()) {
            double old = expected();
            Statements.run(reader, settings);
            Statements.run(gate, "SELECT pg_advisory_lock(1)");
            CompletableFuture<List<Double>> scan = CompletableFuture.supplyAsync(() -> seen(reader));
            String isWaiting = "SELECT EXISTS (SELECT FROM pg_stat_activity WHERE wait_event = 'PgSleep')";
            while (!scan.isDone()
                    && !gate.select(isWaiting).mapTo(boolean.class).one()) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
            }
            make(change);
            assertThat(scan).isNotDone();
            Statements.run(gate, "SELECT pg_advisory_unlock(1)");
            assertThat(scan.join()).containsExactly(old);
            assertThat(seen(reader)).containsExactly(expected());
        }
    }

    private void make(Change change) {
        if (change == Change.REPLACE) {
            store.store(TestMaps.named(defaultName, nextMap()), true, false);
        } else {
            defaultName = defaultName.equals("sky") ? "other" : "sky";
            store.store(TestMaps.named(defaultName, nextMap()), true, false);
            store.use(defaultName);
        }
    }

    private M10Map nextMap() {
        m10 += 0.03;
        return TestMaps.flat(1, m10);
    }

    private double expected() {
        return Math.round(Model.CG23.completeness(21, m10) * 1e7) / 1e7;
    }

    private static List<Double> seen(Handle handle) {
        return handle.select(SEEN).mapTo(double.class).list();
    }

    private static List<Double> values(PreparedStatement statement) throws SQLException {
        List<Double> values = new ArrayList<>();
        try (ResultSet rows = statement.executeQuery()) {
            while (rows.next()) {
                values.add(rows.getDouble(1));
            }
        }
        return values;
    }
}
