package org.gaiasel.e2e.archive;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gaiasel.adql.declarations.TapServer;
import org.gaiasel.cli.InProcess;
import org.gaiasel.common.Progress;
import org.gaiasel.db.internal.Database;
import org.gaiasel.db.internal.InstallScript;
import org.gaiasel.db.internal.Removal;
import org.gaiasel.db.internal.Schema;
import org.gaiasel.db.internal.Statements;
import org.gaiasel.db.internal.maps.Tiers;
import org.gaiasel.e2e.faults.Await;
import org.gaiasel.loader.catalog.Catalogues;
import org.gaiasel.testing.Run;
import org.gaiasel.udf.SelectionFunction;
import org.jdbi.v3.core.Handle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Cluster.Shared.class)
class InstallTest {
    private static final String OUT_OF_REACH = """
            SELECT proname FROM pg_proc
            WHERE pronamespace = 'gaiasel'::regnamespace AND NOT has_function_privilege(oid, 'EXECUTE')
            UNION ALL
            SELECT relname FROM pg_class
            WHERE relnamespace = 'gaiasel'::regnamespace AND relkind <> 'i' AND NOT has_table_privilege(oid, 'SELECT')""";

    private static final String SESSION = """
            SELECT concat_ws(' ', name, setting, source) FROM pg_settings
            WHERE source <> 'default' AND name !~ '^(application|transaction)_'
            UNION ALL SELECT pg_backend_pid() || ' ' || current_setting('role')
            UNION ALL SELECT statement FROM pg_prepared_statements
            UNION ALL SELECT mode FROM pg_locks WHERE pid = pg_backend_pid() AND locktype = 'advisory'""";

    @TempDir
    private Path folder;

    @Test
    void installsAtOnceAreSafeAndUninstallLeavesTheHostAsItWas(Cluster cluster) {
        Host host = Host.empty(cluster);
        host.run(
                "postgres",
                "CREATE SCHEMA tap_schema; CREATE TABLE tap_schema.tables AS SELECT 'a.b' AS table_name;"
                        + " CREATE TABLE public.flyway_schema_history AS SELECT '77' AS version");
        String before = host.dump();

        Runnable program = () -> host.install("reader");
        Runnable script =
                () -> host.psql(InstallScript.text(Tiers.Choice.BEST, Tiers.Plans.AS_BEFORE, List.of("reader")))
                        .output();
        Stream.of(program, program, script, program)
                .map(install -> CompletableFuture.runAsync(install, task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);

        assertThat(new Schema(host.as("reader")).problem()).isEmpty();
        assertThat(host.dump("--exclude-schema=gaiasel*")).isEqualTo(before);
        InProcess.run("uninstall", "--db", host.uri("keeper")).output();
        assertThat(host.dump()).isEqualTo(before);
    }

    /** PostgreSQL prompts only the sessions that are furthest behind to read of new schemas, and these cannot answer. */
    @Test
    void anInstallSucceedsAmongSessionsThatAreBlocked(Cluster cluster) {
        Host other = new Host(cluster, "postgres");
        try (Handle blocker = other.as("reader").jdbi().open()) {
            blocker.execute("SELECT pg_advisory_lock(1)");
            for (int i = 0; i < 12; i++) {
                new Thread(() -> other.run("reader", "SELECT pg_advisory_lock(1)")).start();
            }
            Await.until(
                    "12 blocked sessions",
                    () -> Statements.values(blocker, "SELECT pid FROM pg_locks WHERE NOT granted")
                                    .size()
                            >= 12);
            Host host = Host.empty(cluster);
            host.install();
            assertThat(new Schema(host.as("keeper")).problem()).isEmpty();
        }
    }

    @Test
    void aSchemaOfTheHostsThatBearsOurNameIsLeftAlone(Cluster cluster) {
        Host host = Host.empty(cluster);
        host.run("keeper", "CREATE SCHEMA gaiasel; CREATE TABLE gaiasel.theirs ()");

        assertThatThrownBy(host::install).hasMessageContaining("objects that gaiasel did not create");
        assertThat(new Schema(host.as("keeper")).isPresent()).isFalse();
    }

    @Test
    void aQueryRoleReadsWhatComesLaterAndNoMore(Cluster cluster) throws IOException {
        Host host = cluster.installed();
        host.store("sky", Host.map(2));
        load(host);
        host.defineSample();

        assertThat(host.values("reader", Host.ANSWERS)).isEqualTo(host.values("keeper", Host.ANSWERS));
        assertThat(Double.parseDouble(host.values("reader", Host.IN_SAMPLE).get(0)))
                .isCloseTo(
                        SelectionFunction.of(Host.map(2)).completeness(10, 20, 20.5) * (2 + 1) / (3 + 2),
                        within(1e-12));
        assertThat(host.values("reader", OUT_OF_REACH)).isEmpty();
        assertThat(host.values("reader", "SELECT source_id FROM gaiadr3.gaia_source"))
                .containsExactly("42");
        assertThat(host.values("postgres", """
                        SELECT DISTINCT privilege_type FROM pg_class, aclexplode(relacl) WHERE grantee = 'reader'::regrole
                        """)).containsExactly("SELECT");
        for (String sql : List.of(
                "TABLE gaiasel_internal.jobs",
                "TABLE gaiasel_internal.catalogue_files",
                "DELETE FROM gaiasel.m10_hpx7",
                "DELETE FROM gaiasel.sample_bins",
                "CREATE TABLE gaiasel.mine ()")) {
            assertThatThrownBy(() -> host.run("reader", sql), sql).hasMessageContaining("permission denied");
        }

        host.run("postgres", "DROP OWNED BY reader");
        host.install();
        assertThatThrownBy(() -> host.run("reader", "TABLE gaiadr3.gaia_source"))
                .hasMessageContaining("permission denied");
    }

    @Test
    void uninstallNamesWhatDependsOnUsAndKeepsLoadedRows(Cluster cluster) throws IOException {
        Host host = cluster.installed();
        load(host);
        host.run("postgres", "CREATE EXTENSION gaiasel_native SCHEMA gaiasel_internal");
        host.install();
        host.run("keeper", """
                CREATE SCHEMA theirs;
                CREATE TABLE theirs.stars (ra float8, de float8, map text REFERENCES gaiasel.maps, model gaiasel.models);
                CREATE INDEX by_cell ON theirs.stars (gaiasel.healpix_index(7, ra, de));
                CREATE VIEW theirs.faint AS SELECT gaiasel.m10(ra, de) FROM theirs.stars;
                CREATE FUNCTION theirs.depth() RETURNS float8 LANGUAGE plpgsql AS 'BEGIN RETURN gaiasel.m10(1, 2); END';
                CREATE MATERIALIZED VIEW theirs.bins AS TABLE gaiasel.sample_bins;
                CREATE TABLE gaiasel.notes ();
                CREATE VIEW theirs.bright AS TABLE gaiadr3.gaia_source""");
        Removal removal = new Removal(host.as("keeper"));

        assertThatThrownBy(() -> removal.run(true))
                .message()
                .contains(
                        "view theirs.faint",
                        "view theirs.bright",
                        "materialized view theirs.bins",
                        "index theirs.by_cell",
                        "constraint stars_map_fkey",
                        "column model of table theirs.stars",
                        "function theirs.depth()",
                        "table gaiasel.notes")
                .hasLineCount(1 + 8);

        host.run(
                "keeper",
                "DROP TABLE theirs.stars, gaiasel.notes CASCADE; DROP FUNCTION theirs.depth;"
                        + " DROP MATERIALIZED VIEW theirs.bins");
        Host other = host.copy();
        assertThat(removal.run(false)).containsExactly("gaiadr3.gaia_source");
        assertThat(host.values("keeper", "SELECT source_id FROM theirs.bright")).containsExactly("42");

        other.run("keeper", "DROP VIEW theirs.bright");
        new Removal(other.as("keeper")).run(true);
        assertThat(other.values("keeper", "SELECT to_regclass('gaiadr3.gaia_source')"))
                .isEmpty();
    }

    @Test
    void uninstallNamesEveryKindOfObjectThatTheHostPutInOurSchemas(Cluster cluster) {
        Host host = cluster.installed();
        host.run("postgres", "CREATE EXTENSION pg_sphere; CREATE EXTENSION q3c SCHEMA gaiasel");
        host.install();
        host.defineSample();
        host.psql(TapServer.OPENCADC.declarations()).output();
        Map<String, String> theirs = Map.ofEntries(
                entry("function gaiasel.depth()", "RETURNS int RETURN 1"),
                entry("function gaiasel.m10(real,real)", "RETURNS int RETURN 1"),
                entry("function gaiasel.gaiasel_m10(public.spoint,real)", "RETURNS int RETURN 1"),
                entry("function gaiasel_internal.refuse(integer)", "RETURNS int RETURN 1"),
                entry("function gaiasel.maps()", "RETURNS int RETURN 1"),
                entry("procedure gaiasel.tidy()", "LANGUAGE sql AS 'SELECT 1'"),
                entry("aggregate gaiasel.total(integer)", "(sfunc = int4pl, stype = int)"),
                entry("type gaiasel.band", "AS ENUM ('G')"),
                entry("type gaiasel.completeness", "AS (p real)"),
                entry("type gaiasel.span", "AS RANGE (subtype = float8)"),
                entry("domain gaiasel.magnitude", "real"),
                entry("sequence gaiasel.numbers", ""),
                entry("table gaiasel_internal.notes", "()"),
                entry("collation gaiasel.plain", "FROM \"C\""),
                entry("operator gaiasel.===", "(function = int4eq, leftarg = int, rightarg = int)"),
                entry("text search configuration gaiasel.words", "(copy = simple)"));
        theirs.forEach((object, definition) -> host.run("keeper", "CREATE " + object + " " + definition));
        Removal removal = new Removal(host.as("keeper"));

        assertThatThrownBy(() -> removal.run(false))
                .message()
                .contains(theirs.keySet().stream()
                        .map(object -> object.replaceFirst("^(procedure|aggregate)", "function")
                                .replaceFirst("^domain", "type"))
                        .toList())
                .contains("extension q3c")
                .hasLineCount(1 + theirs.size() + 1);

        theirs.keySet().forEach(object -> host.run("keeper", "DROP " + object.replace("===", "=== (int, int)")));
        host.run("postgres", "DROP EXTENSION q3c");
        removal.run(false);
        assertThat(host.values("keeper", "SELECT nspname FROM pg_namespace WHERE nspname LIKE 'gaiasel%'"))
                .isEmpty();
    }

    /** The pool has one session, so every client gets the one that the installs used. */
    @Test
    void installsAtOnceWorkThroughPgBouncerAndLeaveItsSessionAsItWas(Cluster cluster) throws IOException {
        Host host = Host.empty(cluster);
        try (Bouncer bouncer = Bouncer.start(cluster.server(), folder, 1)) {
            String uri = host.uri("keeper", bouncer.port());
            Supplier<List<String>> session =
                    () -> Database.shared(uri).jdbi().withHandle(handle -> Statements.values(handle, SESSION));
            List<String> before = session.get();

            CompletableFuture<Boolean> other = CompletableFuture.supplyAsync(new Schema(Database.shared(uri))::install);
            InProcess.run("install", "--db", uri, "--grant", "reader").output();
            other.join();

            assertThat(new Schema(host.as("reader")).problem()).isEmpty();
            assertThat(host.values("reader", OUT_OF_REACH)).isEmpty();
            assertThat(session.get()).hasSameElementsAs(before);
            new Removal(Database.shared(uri)).run(false);
            assertThat(session.get()).hasSameElementsAs(before);
        }
    }

    @Test
    void anInstallThatFailsLeavesNothing(Cluster cluster) {
        Host host = Host.empty(cluster);
        host.run("postgres", """
                CREATE FUNCTION refuse() RETURNS event_trigger LANGUAGE plpgsql AS 'BEGIN RAISE ''no views here''; END';
                CREATE EVENT TRIGGER refuse ON ddl_command_start WHEN TAG IN ('CREATE VIEW') EXECUTE FUNCTION refuse()""");
        String before = host.dump();

        assertThatThrownBy(host::install).hasMessageContaining("no views here");
        assertThat(host.dump()).isEqualTo(before);
    }

    @Test
    void anUnknownRoleIsRefusedBeforeAnythingIsInstalled(Cluster cluster) {
        Host host = Host.empty(cluster);
        Run run = InProcess.run("install", "--db", host.uri("keeper"), "--grant", "raeder");

        assertThat(run.err()).contains("there is no role named raeder");
        assertThat(new Schema(host.as("keeper")).isPresent()).isFalse();
    }

    @Test
    void pgSphereBeforeUsGivesFunctionsOfSpoint(Cluster cluster) {
        Host host = Host.empty(cluster);
        host.run("postgres", "CREATE EXTENSION pg_sphere");
        host.install("reader");
        host.store("sky", Host.map(3));
        assertSpoints(host, "public");
    }

    @Test
    void withPgSphereUntypedParametersAreStillNumbers(Cluster cluster) {
        Host host = cluster.installed();
        host.run("postgres", "CREATE EXTENSION pg_sphere");
        host.install();

        List<String> types = host.as("reader").jdbi().withHandle(handle -> {
            Statements.run(handle, """
                    PREPARE untyped AS
                    SELECT gaiasel.m10($1, $2), gaiasel.is_calibrated($3, $4), gaiasel.completeness($5, $6, $7),
                           gaiasel.limiting_magnitude($8, $9, $10), gaiasel.completeness_error($11, $12, $13),
                           gaiasel.mean_completeness($14, $15, $16, $17),
                           gaiasel.region_completeness($18, $19, $20, $21)""");
            return Statements.values(handle, "SELECT unnest(parameter_types) FROM pg_prepared_statements");
        });
        assertThat(types).hasSize(21).containsOnly("double precision");
    }

    @Test
    void soDoesPgSphereAfterUsInAnySchema(Cluster cluster) {
        Host host = cluster.installed();
        host.run("postgres", "CREATE SCHEMA \"Sky 100%\"; CREATE EXTENSION pg_sphere SCHEMA \"Sky 100%\"");
        host.install();
        assertThat(new Tiers(host.as("keeper").jdbi()).pgSphere().orElseThrow()).contains("GRANT USAGE");

        host.run("postgres", "GRANT USAGE ON SCHEMA \"Sky 100%\" TO PUBLIC");
        host.install();
        assertSpoints(host, "\"Sky 100%\"");

        host.run("postgres", "DROP EXTENSION pg_sphere CASCADE");
        host.install();
        assertThat(host.values("reader", Host.ANSWERS)).hasSize(1);
    }

    private static void assertSpoints(Host host, String schema) {
        host.defineSample();
        assertThat(host.values("reader", OUT_OF_REACH)).isEmpty();
        // healpy's cell; pgSphere's own healpix_nest gives 36929.
        assertThat(host.values("reader", "SELECT gaiasel.healpix_index(7, '(0d, 70d)'::" + schema + ".spoint)"))
                .containsExactly("15083");
        assertThat(host.values("reader", """
                        SELECT (gaiasel.m10(p), gaiasel.completeness(p, 21), gaiasel.limiting_magnitude(p, 0.5),
                                gaiasel.is_calibrated(p), gaiasel.completeness_error(p, 21),
                                gaiasel.mean_completeness(p, 20, 21), gaiasel.region_completeness(p, 0.1, 21),
                                gaiasel.sample_completeness('odd', p, 20.5))
                            IS NOT DISTINCT FROM
                               (gaiasel.m10(ra, de), gaiasel.completeness(ra, de, 21), gaiasel.limiting_magnitude(ra, de, 0.5),
                                gaiasel.is_calibrated(ra, de), gaiasel.completeness_error(ra, de, 21),
                                gaiasel.mean_completeness(ra, de, 20, 21), gaiasel.region_completeness(ra, de, 0.1, 21),
                                gaiasel.sample_completeness('odd', ra, de, 20.5))
                        FROM (VALUES (0, 70), (90, 70), (10, 20), (0, 90), (0, -90), (NULL, 5)) AS t (ra, de),
                             %s.spoint(radians(ra), radians(de)) AS p""".formatted(schema))).hasSize(6).containsOnly("t");
    }

    private void load(Host host) throws IOException {
        Path file = Files.writeString(folder.resolve("one.csv"), "source_id,ra,dec,phot_g_mean_mag\n42,45,0.1,20\n");
        new Catalogues(host.as("keeper").jdbi()).ensureLoaded(List.of(file), Progress.warningsTo(warning -> {}));
    }
}
