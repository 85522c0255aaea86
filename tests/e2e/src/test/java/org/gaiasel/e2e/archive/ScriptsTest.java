package org.gaiasel.e2e.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.gaiasel.adql.declarations.TapServer;
import org.gaiasel.db.internal.InstallScript;
import org.gaiasel.db.internal.Schema;
import org.gaiasel.db.internal.maps.MapScript;
import org.gaiasel.db.internal.maps.MapStore;
import org.gaiasel.db.internal.maps.Tiers;
import org.gaiasel.migrations.Migrations;
import org.gaiasel.testing.Gaiasel;
import org.gaiasel.testing.Run;
import org.gaiasel.testing.Vollt;
import org.gaiasel.udf.SelectionFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** All that a database administrator does in psql. */
@ExtendWith(Cluster.Shared.class)
class ScriptsTest {
    private static final String INSTALL =
            InstallScript.text(Tiers.Choice.BEST, Tiers.Plans.AS_BEFORE, List.of("reader"));
    private static final String CONTENT = """
            SELECT md5(string_agg(c::text, '' ORDER BY map, source_id_min)) FROM gaiasel.m10_cells AS c
            UNION ALL SELECT md5(string_agg(c::text, '' ORDER BY hpx)) FROM gaiasel.m10_hpx7 AS c
            UNION ALL SELECT (to_jsonb(m) - 'loaded_at')::text FROM gaiasel.maps AS m""";

    @TempDir
    private Path folder;

    @Test
    void theScriptsMakeWhatTheProgramMakesAndFlywayCarriesOn(Cluster cluster) throws IOException {
        Host byProgram = cluster.installed();
        Host byScript = Host.empty(cluster);
        Gaiasel gaiasel = Gaiasel.on(byProgram.uri("keeper"), folder);
        String map = gaiasel.run("map", "export", "sky", "--format", "sql").output();
        assertThat(byScript.psql(map).err()).contains("gaiasel is not installed");

        byScript.psql(gaiasel.run("install", "--print-sql", "--grant", "reader").output())
                .output();
        byScript.psql(map).output();

        assertThat(byScript.dump("--schema-only")).isEqualTo(byProgram.dump("--schema-only"));
        for (String query : List.of(Host.ANSWERS, CONTENT)) {
            assertThat(byScript.values("reader", query)).isEqualTo(byProgram.values("reader", query));
        }
        assertThat(new Schema(byScript.as("keeper")).install()).isFalse();

        // Flyway checks the checksum of every earlier migration first.
        Files.writeString(folder.resolve("V999__later.sql"), "CREATE TABLE gaiasel_internal.later ()");
        assertThat(flyway(byScript)
                        .locations(Migrations.LOCATION, "filesystem:" + folder)
                        .load()
                        .migrate()
                        .migrationsExecuted)
                .isEqualTo(1);
        Run tooOld = byScript.psql(INSTALL);
        assertThat(tooOld.status()).isNotZero();
        assertThat(tooOld.err()).contains("use a newer gaiasel");
    }

    @Test
    void theScriptUpgradesAnOlderSchema(Cluster cluster) {
        Host host = Host.empty(cluster);
        flyway(host).locations(Migrations.LOCATION).target("9").load().migrate();

        host.psql(INSTALL).output();

        assertThat(new Schema(host.as("reader")).problem()).isEmpty();
        flyway(host).locations(Migrations.LOCATION).load().validate();
    }

    @Test
    void aMapIsReplacedOrMadeTheDefaultOnlyOnRequest(Cluster cluster) throws IOException {
        String name = "it's \\. :replace ${version} $do$ é";
        Host source = cluster.installed();
        source.store(name, Host.map(1));
        String script = script(source, name);
        Host host = cluster.installed();
        host.store(name, Host.map(0));
        String state = "SELECT max_order || ' ' || is_default FROM gaiasel.maps WHERE name <> 'sky'";

        assertThat(host.psql(script).err()).contains("another map is already named " + name);
        assertThat(host.values("reader", state)).containsExactly("0 false");
        host.psql(script, "-v", "replace=on").output();
        assertThat(host.values("reader", state)).containsExactly("1 false");
        host.psql(script, "-v", "default=on").output();
        assertThat(host.values("reader", state)).containsExactly("1 true");
        assertThat(host.values("reader", "SELECT gaiasel.m10(10, 20)"))
                .containsExactly(
                        String.valueOf(SelectionFunction.of(Host.map(1)).m10(10, 20)));
    }

    @Test
    void openCadcsAliasesAnswerUnderTheAdqlNames(Cluster cluster) {
        Host host = cluster.installed();
        host.defineSample();
        host.psql(TapServer.OPENCADC.declarations(), "-v", "ON_ERROR_STOP=on").output();
        putOnPath(host, TapServer.OPENCADC);

        assertThat(host.values("reader", """
                        SELECT gaiasel_completeness(10, 20, 21::real, 'sky') = gaiasel.completeness(10, 20, 21)
                           AND gaiasel_is_calibrated(10, 20) = gaiasel.is_calibrated(10, 20)::integer
                           AND gaiasel_sample_completeness('odd', 10, 20, 20.5, 'sky')
                               = gaiasel.sample_completeness('odd', 10, 20, 20.5)""")).containsExactly("t");
    }

    /** Debian's adql-java is the parser of VOLLT 2.3. Its SQL must run once the printed steps are followed. */
    @Test
    void volltsReleaseFindsTheFunctionsOnceTheSchemaIsOnItsPath(Cluster cluster) {
        Host host = cluster.installed();
        String sql = Vollt.requireAccepted(List.of("SELECT gaiasel_completeness(10, 20, 21) FROM gaiasel.maps"))
                .get(0);
        host.psql(TapServer.OPENCADC.declarations(), "-v", "ON_ERROR_STOP=on").output();
        assertThatThrownBy(() -> host.values("reader", sql)).hasMessageContaining("does not exist");

        putOnPath(host, TapServer.VOLLT);
        assertThat(Double.parseDouble(host.values("reader", sql).get(0)))
                .isCloseTo(SelectionFunction.of(Host.map(3)).completeness(10, 20, 21), within(1e-12));
    }

    @Test
    void daiquirisEntriesAreFewerThanTenAndTheirQueryStringsRun(Cluster cluster) {
        Host host = cluster.installed();
        host.defineSample();
        String text = TapServer.DAIQUIRI.declarations();
        host.psql(text, "-v", "ON_ERROR_STOP=on").output();
        putOnPath(host, TapServer.DAIQUIRI);

        List<String> calls = text.lines()
                .filter(line -> line.startsWith("Query string:"))
                .map(line -> line.substring("Query string:".length()).strip())
                .toList();
        assertThat(calls).hasSizeBetween(1, 9).contains("gaiasel_completeness(ra, dec, g)");
        for (String call : calls) {
            assertThat(host.values("reader", """
                            SELECT %s = %s
                            FROM (VALUES (10, 20, 20.5::real, 4295806720, 0.5, 'odd')) AS t (ra, dec, g, source_id, s, sample)
                            """.formatted(call, call.replace("gaiasel_", "gaiasel."))))
                    .as(call)
                    .containsExactly("t");
        }
    }

    /** Runs the statement that the steps give, for this database alone. */
    private static void putOnPath(Host host, TapServer server) {
        String text = server.declarations();
        int start = text.indexOf("ALTER ROLE");
        host.run(
                "postgres",
                text.substring(start, text.indexOf('\n', start))
                        .replace("ROLE ROLE", "ROLE reader IN DATABASE " + host.name()));
    }

    private static String script(Host host, String name) throws IOException {
        MapStore store = new MapStore(host.as("keeper").jdbi());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new MapScript(store.info(name), store.read(name)).writeTo(bytes);
        return bytes.toString(UTF_8);
    }

    private static FluentConfiguration flyway(Host host) {
        return Flyway.configure()
                .dataSource(host.as("keeper").dataSource())
                .schemas("gaiasel_internal", "gaiasel")
                .placeholderReplacement(false);
    }
}
