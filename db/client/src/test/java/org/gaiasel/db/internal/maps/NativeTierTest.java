package org.gaiasel.db.internal.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.gaiasel.db.internal.Database;
import org.gaiasel.db.internal.Schema;
import org.gaiasel.db.internal.Statements;
import org.gaiasel.db.internal.maps.Tiers.Choice;
import org.gaiasel.db.internal.maps.Tiers.Extension;
import org.gaiasel.testing.ScratchInstallation;
import org.gaiasel.testing.ScratchServer;
import org.jdbi.v3.core.Handle;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The C extension, under the address and undefined-behaviour sanitizers, on the machine's own PostgreSQL. */
class NativeTierTest {
    private static final String LOOKUP = "SELECT gaiasel.m10(10, 20)";

    @TempDir
    private static Path folder;

    private static ScratchInstallation installation;
    private static ScratchServer server;

    @BeforeAll
    static void buildAndStart() throws IOException {
        installation = ScratchInstallation.in(folder, ScratchInstallation.Build.SANITIZED);
        server = installation.start("fsync = off", "jit = off", "autovacuum = off");
    }

    @AfterAll
    static void stopAndReadTheLog() throws IOException {
        if (server != null) {
            server.close();
            assertThat(server.log()).doesNotContain("Sanitizer", "runtime error", "terminated by", "WARNING");
        }
    }

    @Nested
    class Functions extends FunctionsContract {
        @Override
        Database newDatabase() {
            return installed(server.newDatabase());
        }
    }

    @Nested
    class Subsamples extends SamplesContract {
        @Override
        Database newDatabase() {
            return installed(server.newDatabase());
        }
    }

    @Nested
    class Replacement extends ReplacementContract {
        @Override
        Database newDatabase() {
            return installed(server.newDatabase());
        }
    }

    @Test
    void theTierCanBeTakenOutAndPutBack() {
        Database database = withMap(server.newDatabase());
        Tiers tiers = new Tiers(database.jdbi());
        try (Handle handle = database.jdbi().open()) {
            assertThat(plan(handle)).contains("gaiasel_native");

            tiers.choose(Choice.SQL);
            tiers.choose(Choice.BEST);
            assertThat(tiers.extension()).isEqualTo(Extension.NOT_USED);
            assertThat(plan(handle)).doesNotContain("gaiasel_native");
            Statements.run(handle, "DROP EXTENSION gaiasel_native; CREATE EXTENSION gaiasel_native SCHEMA public");
            assertThat(lookup(handle)).isEqualTo(20.5);

            tiers.choose(Choice.NATIVE);
            assertThat(plan(handle)).contains("gaiasel_native");
            assertThat(lookup(handle)).isEqualTo(20.5);

            Statements.run(
                    handle,
                    "CREATE TABLE own (cell bigint GENERATED ALWAYS AS (gaiasel.healpix_index(0, 100, 80)) STORED)");
            Statements.run(handle, "CREATE INDEX by_cell ON gaiasel.models (gaiasel.healpix_index(0, ax, bx))");
            Statements.run(handle, "DROP EXTENSION gaiasel_native CASCADE");
            assertThatThrownBy(new Schema(database)::requireCurrent).hasMessageContaining("run: gaiasel install");
            new Schema(database).install();
            assertThat(lookup(handle)).isEqualTo(20.5);
            assertThat(tiers.hostsIndexes()).containsExactly("gaiasel.by_cell");
            assertThat(Statements.values(handle, "INSERT INTO own DEFAULT VALUES RETURNING cell"))
                    .containsExactly("1");
        }
    }

    @Test
    void anOlderExtensionServesWhatItHasUntilItIsUpdated() {
        String name = server.newDatabase();
        Database superuser = Database.at(server.uri(name));
        Database database = Database.at(server.uri(name).replace("postgres@", "keeper@"));
        String calls =
                "SELECT gaiasel.m10(10, 20), gaiasel.healpix_index(0, n, 80), gaiasel.limiting_magnitude(n, 2, 0.5)"
                        + " FROM generate_series(100, 100) AS n";
        superuser.jdbi().useHandle(handle -> Statements.run(handle, """
                CREATE ROLE keeper LOGIN;
                GRANT CREATE ON DATABASE %s TO keeper;
                CREATE EXTENSION gaiasel_native VERSION '1.0'""".formatted(name)));
        new Schema(database).install();
        new MapStore(database.jdbi()).store(TestMaps.named("sky", TestMaps.flat(0, 20.5)), false, false);
        try (Handle handle = superuser.jdbi().open()) {
            assertThat(plan(handle, calls)).contains("gaiasel_native_m10", "order_12_cell", "sql_limiting_magnitude");

            Statements.run(handle, "ALTER EXTENSION gaiasel_native UPDATE");
            new Tiers(database.jdbi()).choose(Choice.BEST);
            assertThat(plan(handle, calls))
                    .contains("gaiasel_native_healpix_index", "gaiasel_native_limiting_magnitude");
        }
    }

    @Test
    void aPlainUserGetsSqlUntilASuperuserCreatesTheExtension() {
        String name = server.newDatabase();
        Database superuser = Database.at(server.uri(name));
        superuser
                .jdbi()
                .useHandle(handle -> Statements.run(
                        handle, "CREATE ROLE plain LOGIN; GRANT CREATE ON DATABASE " + name + " TO plain"));
        Database database = Database.at(server.uri(name).replace("postgres@", "plain@"));
        new Schema(database).install();
        Tiers tiers = new Tiers(database.jdbi());
        assertThat(tiers.extension()).isEqualTo(Extension.NOT_CREATED);
        assertThatThrownBy(() -> tiers.choose(Choice.NATIVE)).hasMessageContaining("CREATE EXTENSION gaiasel_native");

        superuser.jdbi().useHandle(handle -> handle.execute("CREATE EXTENSION gaiasel_native"));
        tiers.choose(Choice.BEST);
        assertThat(tiers.extension()).isEqualTo(Extension.IN_USE);
    }

    @Test
    void aConnectionKeepsOnlyTheLatestMapsAndCanBeCancelled() {
        Database database = withMap(server.newDatabase());
        try (Handle handle = database.jdbi().open()) {
            for (int i = 0; i < 6; i++) {
                new MapStore(database.jdbi()).store(TestMaps.named("m" + i, TestMaps.flat(0, 15 + i)), false, false);
                assertThat(handle.select("SELECT gaiasel.m10(1, 2, ?)", "m" + i)
                                .mapTo(double.class)
                                .one())
                        .isEqualTo(15 + i);
            }
            String held = "SELECT count(*) FROM pg_backend_memory_contexts WHERE name = 'gaiasel map'";
            assertThat(handle.select(held).mapTo(int.class).one()).isEqualTo(3);

            // The time runs out among the reads of tiles, or soon after them.
            Statements.run(handle, "SET statement_timeout = 15");
            String endless =
                    "SELECT sum(gaiasel.m10(n, 89 * sin(n))) FROM (SELECT generate_series(1, 1e12::bigint)) t(n)";
            assertThatThrownBy(() -> Statements.run(handle, endless)).hasMessageContaining("statement timeout");
            Statements.run(handle, "RESET statement_timeout");
            assertThat(handle.select("SELECT avg(gaiasel.m10(n, 89 * sin(n))) FROM generate_series(1, 5000) n")
                            .mapTo(double.class)
                            .one())
                    .isEqualTo(20.5);
        }
    }

    @Test
    void aReplicaFollowsAReplacementAndADumpRestores() throws IOException {
        String name = server.newDatabase();
        Database database = withMap(name);
        try (ScratchServer replica = installation.startReplicaOf(server);
                Handle handle = Database.at(replica.uri(name)).jdbi().open()) {
            assertThat(lookup(handle)).isEqualTo(20.5);
            new MapStore(database.jdbi()).store(TestMaps.named("sky", TestMaps.flat(0, 21)), true, false);
            awaitReplay(database, handle);
            assertThat(plan(handle)).contains("gaiasel_native");
            assertThat(lookup(handle)).isEqualTo(21);
            assertThat(restored(name)).isEqualTo(21);

            new Tiers(database.jdbi()).choose(Choice.SQL);
            awaitReplay(database, handle);
            assertThat(plan(handle)).doesNotContain("gaiasel_native");
            assertThat(lookup(handle)).isEqualTo(21);
            assertThat(restored(name)).isEqualTo(21);
        }
    }

    @Test
    void damagedArraysAndWrongVersionsAreErrorsAndNotCrashes() {
        try (Handle handle = withMap(server.newDatabase()).jdbi().open()) {
            String version = handle.select("SELECT version FROM gaiasel_internal.versions")
                    .mapTo(String.class)
                    .one();
            for (String damage : List.of(
                    "SET numbers = '{}' WHERE name = 'model'",
                    "SET numbers = '{}' WHERE name = 'm10s'",
                    "SET numbers = array_fill(-5, '{196608}') WHERE name = 'm10s'",
                    "SET numbers = array_fill(1e300, '{196609}') WHERE name = 'offsets'",
                    "SET numbers = array_fill('NaN'::float8, '{196609}') WHERE name = 'offsets'",
                    "SET numbers = ARRAY(SELECT generate_series(0, 196608) * 2) WHERE name = 'offsets'",
                    "SET name = 'other'")) {
                Statements.run(handle, "BEGIN; UPDATE gaiasel_internal.arrays_" + version + " " + damage);
                assertThatThrownBy(() -> lookup(handle), damage).hasMessageContaining("is damaged");
                Statements.run(handle, "ROLLBACK");
            }
            for (String wrong : List.of("", "x\"; SELECT 1 --x", "0".repeat(100))) {
                assertThatThrownBy(() -> handle.execute("SELECT gaiasel_internal.gaiasel_native_m10(?, 1, 2)", wrong))
                        .hasMessageMatching("(?s).*(is not the version of a map|relation .* does not exist).*");
            }
            assertThat(lookup(handle)).isEqualTo(20.5);
        }
    }

    private static Database installed(String name) {
        Database database = Database.at(server.uri(name));
        new Schema(database).install();
        assertThat(new Tiers(database.jdbi()).extension()).isEqualTo(Extension.IN_USE);
        return database;
    }

    private static Database withMap(String name) {
        Database database = installed(name);
        new MapStore(database.jdbi()).store(TestMaps.named("sky", TestMaps.flat(0, 20.5)), false, false);
        return database;
    }

    private static double restored(String name) {
        String dump = folder.resolve("dump").toString();
        String copy = server.uri(server.newDatabase());
        installation.run("pg_dump", "--format=custom", "--compress=0", "--file=" + dump, server.uri(name));
        installation.run("pg_restore", "--exit-on-error", "--dbname=" + copy, dump);
        return Database.at(copy).jdbi().withHandle(NativeTierTest::lookup);
    }

    private static void awaitReplay(Database primary, Handle replica) {
        String written = primary.jdbi()
                .withHandle(h -> h.select("SELECT pg_current_wal_lsn()::text")
                        .mapTo(String.class)
                        .one());
        for (int i = 0;
                i < 3000
                        && !replica.select("SELECT pg_last_wal_replay_lsn() >= ?::pg_lsn", written)
                                .mapTo(boolean.class)
                                .one();
                i++) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
        }
    }

    private static double lookup(Handle handle) {
        return handle.select(LOOKUP).mapTo(double.class).one();
    }

    private static String plan(Handle handle) {
        return plan(handle, LOOKUP);
    }

    private static String plan(Handle handle, String query) {
        return String.join("\n", Statements.values(handle, "EXPLAIN (VERBOSE) " + query));
    }
}
