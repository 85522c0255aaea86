package org.gaiasel.e2e.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.gaiasel.db.internal.Database;
import org.gaiasel.db.internal.Schema;
import org.gaiasel.db.internal.Statements;
import org.gaiasel.db.internal.maps.Tiers;
import org.gaiasel.e2e.faults.Await;
import org.gaiasel.e2e.faults.Tap;
import org.gaiasel.loader.catalog.host.Publisher;
import org.gaiasel.tap.query.QueryRole;
import org.gaiasel.testing.Gaiasel;
import org.gaiasel.testing.ScratchServer;
import org.gaiasel.testing.Service;
import org.gaiasel.udf.SelectionFunction;
import org.jdbi.v3.core.Handle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Replicas, dumps, poolers and stopping. */
@ExtendWith(Cluster.Shared.class)
class DeploymentTest {
    private static final String WHO = "SELECT * FROM host.who";
    private static final String UPLOADED = "SELECT gaiasel_m10(ra, dec) AS m10 FROM TAP_UPLOAD.m";

    @TempDir
    private Path folder;

    @Test
    void aReplicaAndARestoredDumpAnswerAlikeOnBothTiersAndAReplicaIsServed(Cluster cluster) throws Exception {
        Host host = withViews(cluster);
        host.defineSample();
        host.run("postgres", "CREATE EXTENSION gaiasel_native; CREATE EXTENSION pg_sphere");
        try (ScratchServer replica = cluster.installation().startReplicaOf(cluster.server())) {
            Database standby = Database.at(host.uri("reader", replica.port()));
            assertThat(standby.isReplica()).isTrue();
            assertThat(host.as("reader").isReplica()).isFalse();
            for (Tiers.Choice tier : List.of(Tiers.Choice.NATIVE, Tiers.Choice.SQL)) {
                new Tiers(host.as("keeper").jdbi()).choose(tier);
                String written =
                        host.values("keeper", "SELECT pg_current_wal_lsn()").get(0);
                Await.until(
                        "the replica",
                        () -> values(standby, "SELECT pg_last_wal_replay_lsn() >= '" + written + "'")
                                .contains("t"));
                for (Database copy : List.of(standby, restored(host))) {
                    assertThat(new Schema(copy).problem()).isEmpty();
                    for (String query : List.of(Host.ANSWERS, Host.IN_SAMPLE)) {
                        assertThat(values(copy, query)).isNotEmpty().isEqualTo(host.values("reader", query));
                    }
                    assertThat(values(copy, "EXPLAIN VERBOSE SELECT gaiasel.m10(spoint(1, 1))")
                                    .toString()
                                    .contains("gaiasel_native"))
                            .isEqualTo(tier == Tiers.Choice.NATIVE);
                }
            }

            try (Service service = Gaiasel.on(host.uri("keeper"), folder)
                    .start("serve", "--query-db", host.uri("reader", replica.port()))) {
                Tap tap = Tap.of(service);
                assertThat(tap.sync(WHO).body()).contains("reader,true");
                assertThat(asJob(tap, WHO)).contains("reader,true");
                double inSample =
                        Double.parseDouble(host.values("keeper", Host.IN_SAMPLE).get(0));
                assertThat(tap.sync(
                                        "SELECT gaiasel_sample_completeness(sample, 10, 20, 20.5), k FROM gaiasel.sample_bins")
                                .body())
                        .contains(inSample + ",2");
                HttpResponse<String> upload = tap.upload("/sync", UPLOADED, "ra,dec\n10,20");
                assertThat(upload.statusCode()).isEqualTo(400);
                assertThat(upload.body()).contains("takes no uploads", "read replica");
                assertThat(tap.get("/capabilities").body()).doesNotContain("uploadMethod");
            }
        }
    }

    @Test
    void theServiceWorksThroughPgBouncerAndStopsGracefully(Cluster cluster) throws Exception {
        Host host = withViews(cluster);
        try (Bouncer bouncer = Bouncer.start(cluster.server(), folder, 3);
                Handle gate = host.as("keeper").jdbi().open()) {
            try (Service service = Gaiasel.on(host.uri("keeper", bouncer.port()), folder)
                    .with("GAIASEL_QUERY_DB", host.uri("reader", bouncer.port()))
                    .with("GAIASEL_SHUTDOWN_GRACE", "60")
                    .start("serve")) {
                Tap tap = Tap.of(service);
                String m10 = String.valueOf(SelectionFunction.of(Host.map(3)).m10(10, 20));
                // Far more often than the driver takes to name a prepared statement.
                IntStream.range(0, 20).parallel().forEach(i -> {
                    assertThat(tap.sync(WHO).body()).contains("reader,false");
                    assertThat(tap.upload("/sync", UPLOADED, "ra,dec\n10,20").body())
                            .contains(m10);
                });
                assertThat(asJob(tap, WHO)).contains("reader,false");

                Statements.run(gate, "SELECT pg_advisory_lock(6)");
                String aborted = submit(tap, "SELECT * FROM host.gated");
                awaitWaiting(host, 1);
                tap.post(aborted + "/phase", "PHASE=ABORT");
                awaitWaiting(host, 0);

                submit(tap, "SELECT * FROM host.gated");
                CompletableFuture<HttpResponse<String>> running =
                        CompletableFuture.supplyAsync(() -> tap.sync("SELECT * FROM host.gated"));
                awaitWaiting(host, 2);
                service.process().destroy();
                Await.until("the stop", () -> tap.get("/availability").body().contains("stopping"));
                assertThat(tap.sync(WHO).statusCode()).isEqualTo(503);
                submit(tap, WHO);
                Statements.run(gate, "SELECT pg_advisory_unlock(6)");

                assertThat(running.join().body()).contains("passed");
                service.process().onExit().join();
                assertThat(host.values("keeper", "SELECT phase FROM gaiasel_internal.jobs ORDER BY created_at"))
                        .containsExactly("COMPLETED", "ABORTED", "COMPLETED", "QUEUED");
                assertThat(service.printed().lines().filter(line -> line.contains("runid=")))
                        .hasSize(40 + 5)
                        .allMatch(line -> line.matches(".* runid=\"(run-7)?\" ms=\\d+ rows=(1 OK|0 ERROR .*)"));
            }
        }
    }

    @Test
    void aQueryDatabaseThatCannotServeIsRefusedWithAdvice(Cluster cluster) {
        Host host = cluster.installed();
        host.run("postgres", "DROP OWNED BY reader");

        assertThatThrownBy(() -> QueryRole.require(host.as("reader"))).hasMessageContaining("install --grant ROLE");
        assertThatThrownBy(() -> QueryRole.require(Host.empty(cluster).as("reader")))
                .hasMessageContaining("does not hold this version");
    }

    private static Host withViews(Cluster cluster) {
        Host host = cluster.installed();
        host.run("keeper", """
                CREATE SCHEMA host;
                CREATE VIEW host.who AS SELECT current_user AS role, pg_is_in_recovery() AS is_replica;
                CREATE VIEW host.gated AS SELECT 'passed' AS state FROM pg_advisory_xact_lock_shared(6);
                GRANT USAGE ON SCHEMA host TO reader;
                GRANT SELECT ON ALL TABLES IN SCHEMA host TO reader""");
        List.of("host.who", "host.gated")
                .forEach(new Publisher(host.as("keeper").jdbi())::publish);
        return host;
    }

    private Database restored(Host host) {
        Host copy = new Host(host.cluster(), host.cluster().server().newDatabase());
        String dump = folder.resolve("dump").toString();
        host.dump("--format=custom", "--compress=0", "--file=" + dump);
        host.cluster().installation().run("pg_restore", "--exit-on-error", "--dbname=" + copy.uri("postgres"), dump);
        return copy.as("reader");
    }

    private static List<String> values(Database database, String query) {
        return database.jdbi().withHandle(handle -> Statements.values(handle, query));
    }

    private static String submit(Tap tap, String adql) {
        return Tap.jobOf(tap.post("/async", "PHASE=RUN&RUNID=run-7&" + Tap.form(adql)));
    }

    private static String asJob(Tap tap, String adql) {
        String job = submit(tap, adql);
        assertThat(tap.awaitEnd(job)).isEqualTo("COMPLETED");
        return tap.get(job + "/results/result").body();
    }

    private static void awaitWaiting(Host host, int queries) {
        String waiting =
                "SELECT pid FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'advisory'";
        Await.until(
                queries + " queries at the gate",
                () -> host.values("postgres", waiting).size() == queries);
    }
}
