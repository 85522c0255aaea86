package org.gaiasel.e2e.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.gaiasel.db.internal.Database;
import org.gaiasel.db.internal.Schema;
import org.gaiasel.db.internal.Sql;
import org.gaiasel.db.internal.maps.Tiers;
import org.gaiasel.e2e.tap.Sync;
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
    private static final HttpClient HTTP =
            HttpClient.newBuilder().followRedirects(HttpClient.Redirect.NORMAL).build();
    private static final String WHO = "SELECT * FROM host.who";
    private static final String UPLOADED = "SELECT gaiasel_m10(ra, dec) AS m10 FROM TAP_UPLOAD.m";
    private static final String WAITING =
            "SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'advisory'";

    @TempDir
    private Path folder;

    @Test
    void aReplicaAndARestoredDumpAnswerAlikeOnBothTiersAndAReplicaIsServed(Cluster cluster) throws Exception {
        Host host = withViews(cluster);
        host.run("postgres", "CREATE EXTENSION gaiasel_native; CREATE EXTENSION pg_sphere");
        try (ScratchServer replica = cluster.installation().startReplicaOf(cluster.server())) {
            Database standby = Database.at(host.uri("reader", replica.port()));
            for (Tiers.Wish tier : List.of(Tiers.Wish.NATIVE, Tiers.Wish.SQL)) {
                new Tiers(host.as("keeper").jdbi()).choose(tier);
                String written =
                        host.values("keeper", "SELECT pg_current_wal_lsn()").get(0);
                await(() -> values(standby, "SELECT pg_last_wal_replay_lsn() >= '" + written + "'")
                        .contains("t"));
                for (Database copy : List.of(standby, restored(host))) {
                    assertThat(new Schema(copy).problem()).isEmpty();
                    assertThat(values(copy, Host.ANSWERS)).isEqualTo(host.values("reader", Host.ANSWERS));
                    assertThat(values(copy, "EXPLAIN VERBOSE SELECT gaiasel.m10(spoint(1, 1))")
                                    .toString()
                                    .contains("gaiasel_native"))
                            .isEqualTo(tier == Tiers.Wish.NATIVE);
                }
            }

            try (Service service = Gaiasel.on(host.uri("keeper"), folder)
                    .start("serve", "--query-db", host.uri("reader", replica.port()))) {
                assertThat(Sync.csv(service.tapUrl(), WHO).body()).contains("reader,true");
                assertThat(result(submit(service, WHO))).contains("reader,true");
                HttpResponse<String> upload = Sync.csv(service.tapUrl(), UPLOADED, "ra,dec\n10,20");
                assertThat(upload.statusCode()).isEqualTo(400);
                assertThat(upload.body()).contains("takes no uploads", "read replica");
                assertThat(get(service.tapUrl() + "/capabilities")).doesNotContain("uploadMethod");
            }
        }
    }

    @Test
    void theServiceWorksThroughPgBouncerAndStopsGracefully(Cluster cluster) throws Exception {
        Host host = withViews(cluster);
        try (Bouncer bouncer = Bouncer.start(cluster.server(), folder);
                Handle gate = host.as("keeper").jdbi().open()) {
            await(() -> Files.readString(bouncer.log()).contains("process up"));
            try (Service service = Gaiasel.on(host.uri("keeper", bouncer.port()), folder)
                    .with("GAIASEL_QUERY_DB", host.uri("reader", bouncer.port()))
                    .with("GAIASEL_SHUTDOWN_GRACE", "60")
                    .start("serve")) {
                String url = service.tapUrl();
                String m10 = String.valueOf(SelectionFunction.of(Host.map(3)).m10(10, 20));
                // Far more often than the driver takes to name a prepared statement.
                IntStream.range(0, 20).parallel().forEach(i -> {
                    assertThat(Sync.csv(url, WHO).body()).contains("reader,false");
                    assertThat(Sync.csv(url, UPLOADED, "ra,dec\n10,20").body()).contains(m10);
                });
                assertThat(result(submit(service, WHO))).contains("reader,false");

                Sql.run(gate, "SELECT pg_advisory_lock(6)");
                String aborted = submit(service, "SELECT * FROM host.gated");
                await(() -> host.values("postgres", WAITING).contains("1"));
                post(aborted + "/phase", "PHASE=ABORT");
                await(() -> host.values("postgres", WAITING).contains("0"));

                submit(service, "SELECT * FROM host.gated");
                CompletableFuture<HttpResponse<String>> running =
                        CompletableFuture.supplyAsync(() -> Sync.csv(url, "SELECT * FROM host.gated"));
                await(() -> host.values("postgres", WAITING).contains("2"));
                service.process().destroy();
                await(() -> get(url + "/availability").contains("stopping"));
                assertThat(Sync.csv(url, WHO).statusCode()).isEqualTo(503);
                submit(service, WHO);
                Sql.run(gate, "SELECT pg_advisory_unlock(6)");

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
        return database.jdbi().withHandle(handle -> Sql.values(handle, query));
    }

    private static String submit(Service service, String adql) throws IOException, InterruptedException {
        return post(
                service.tapUrl() + "/async",
                "LANG=ADQL&FORMAT=csv&PHASE=RUN&RUNID=run-7&QUERY=" + URLEncoder.encode(adql, StandardCharsets.UTF_8));
    }

    private static String result(String job) throws Exception {
        await(() -> get(job + "/phase").matches("COMPLETED|ERROR"));
        return get(job + "/results/result");
    }

    /** Returns where the answer led. */
    private static String post(String url, String form) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(url))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(form))
                .build();
        return HTTP.send(request, HttpResponse.BodyHandlers.discarding()).uri().toString();
    }

    private static String get(String url) throws IOException {
        try (InputStream in = URI.create(url).toURL().openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static void await(Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + Duration.ofMinutes(1).toNanos();
        while (!condition.call()) {
            assertThat(System.nanoTime()).as("waited in vain").isLessThan(deadline);
            Thread.sleep(20);
        }
    }
}
