package org.gaiasel.e2e.tap;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gaiasel.db.internal.Database;
import org.gaiasel.db.internal.Schema;
import org.gaiasel.e2e.faults.Await;
import org.gaiasel.testing.EsaStandIn;
import org.gaiasel.testing.Gaiasel;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.OwnNetwork;
import org.gaiasel.testing.Run;
import org.gaiasel.testing.Service;
import org.gaiasel.testing.TestPostgres;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code serve --archive} and {@code query --archive} through the launcher, with an archive on loopback. */
class GatewayTest {
    private static final Pattern BLOCK = Pattern.compile("(?s)```(sql|python)\n(.*?)```");

    @TempDir
    Path folder;

    /** All runs without a way out, since importing {@code astroquery.gaia} may call ESA. */
    @Test
    void realClientsRunTheReadmesExampleAndTaplintFindsNoError() throws IOException {
        String python = Outside.python("astroquery", "pyvo");
        String stilts = Outside.program("stilts");
        Path map = Outside.shared("data/m10_order6.hdf5");
        String query = block("README.md", "python", "pyvo").split("\"\"\"", -1)[1];
        try (OwnNetwork network = OwnNetwork.open();
                Service archive =
                        inside(network, "archive").start("serve", "--catalog", Outside.shared("data/dr3_cone.csv.gz"));
                Service gateway =
                        inside(network, "gateway").start("serve", "--archive", archive.tapUrl(), "--map", map)) {
            String server = gateway.tapUrl().replaceFirst("tap$", "");
            String script = Stream.of(
                            block("README.md", "python", "pyvo"),
                            block("docs/how-to/gateway.md", "python", "GaiaClass"))
                    .map(code -> code.replace("http://127.0.0.1:8080/", server)
                            + "print(len(stars), round(float(stars['completeness'].mean()), 7))\n")
                    .collect(joining());
            Run clients = Run.of(network.inside(python, "-c", script), Map.of("HOME", folder.toString()));
            Path result = folder.resolve("result.vot");
            Run.of(network.inside(stilts, "tapquery", "tapurl=" + gateway.tapUrl(), "adql=" + query, "out=" + result))
                    .output();
            String mean = Run.of(
                            stilts,
                            "tpipe",
                            "in=" + result,
                            "cmd=keepcols completeness; stats NGood Mean",
                            "ofmt=csv-noheader")
                    .output();
            String lint = Run.of(network.inside(
                            stilts, "taplint", "report=EWF", "stages=-OBS -LOC", "tapurl=" + gateway.tapUrl()))
                    .output();

            // The cone holds all 2,390 rows, of which 2,387 have a G. The mean is that of numpy and healpy.
            assertThat(clients.output().lines().filter(line -> line.startsWith("2390")))
                    .containsExactly("2390 0.9236718", "2390 0.9236718");
            assertThat(mean).startsWith("2387,0.92367");
            assertThat(result).content().contains("epoch=\"J2016.0\"");
            assertThat(lint).contains("Totals: Errors: 0; Warnings: 0; Failures: 0");
        }
    }

    @Test
    void afterAKillTheNextStartDeletesTheJobAndWhatWasStaged() throws Exception {
        Gaiasel gaiasel = onNewDatabase();
        try (EsaStandIn esa = withoutRows()) {
            esa.stalls = true;
            Service first = gaiasel.start("serve", "--archive", esa.tapUrl());
            HttpURLConnection job = (HttpURLConnection)
                    URI.create(first.tapUrl() + "/async?LANG=ADQL&PHASE=RUN&QUERY=SELECT+ra+FROM+gaiadr3.gaia_source")
                            .toURL()
                            .openConnection();
            job.setRequestMethod("POST");
            assertThat(job.getResponseCode()).isEqualTo(200);
            Await.until("the archive's job", () -> esa.jobs.containsValue("EXECUTING"));
            first.process().destroyForcibly().waitFor();
            assertThat(esa.jobs).hasSize(1);
            assertThat(filesInCache())
                    .anyMatch(name -> name.endsWith(".job"))
                    .anyMatch(name -> name.startsWith("file-"));

            try (Service second = gaiasel.start("serve", "--archive", esa.tapUrl())) {
                Await.until("the job's deletion", esa.jobs::isEmpty);
                assertThat(second.printed()).contains("has 1 table", "at most 50,000 rows", "--archive-user");
            }
            assertThat(filesInCache()).containsExactlyInAnyOrder("listing", "work");
        }
    }

    @Test
    void explainSendsNoQueryAndALoginIsNotOfferedToTheNetwork() throws IOException {
        Gaiasel gaiasel = onNewDatabase();
        try (EsaStandIn esa = withoutRows()) {
            Run explain = gaiasel.with("GAIASEL_ARCHIVE", esa.tapUrl())
                    .run("query", "--explain", "SELECT TOP 3 gaiasel_m10(ra, 0) FROM gaiadr3.gaia_source");
            Run open = gaiasel.with("GAIASEL_ARCHIVE_TOKEN", "secret")
                    .run("serve", "--archive", esa.tapUrl(), "--public-url", "https://example.org/tap");

            assertThat(explain.output().lines())
                    .containsExactly("split", "SELECT TOP 3 t1.ra AS c1 FROM gaiadr3.gaia_source AS t1");
            assertThat(esa.queries).isEmpty();
            assertThat(open.status()).isOne();
            assertThat(open.err()).contains("listens only on this machine").doesNotContain("secret");
        }
    }

    @Test
    void theDemoShowsTheGatewayOffline() {
        Run demo = Gaiasel.in(folder).run("demo", "--archive", "--exit", "--port", 0);

        assertThat(demo.output())
                .contains("The plan is split", "FROM simulated.gaia_source AS t1")
                .containsPattern("\\d{19} +2\\d\\.\\d+ +0\\.\\d+");
        assertThat(demo.err()).contains("SIMULATED");
    }

    private Gaiasel inside(OwnNetwork network, String name) {
        return Gaiasel.in(folder.resolve(name)).through(network.inside());
    }

    private Gaiasel onNewDatabase() {
        String url = TestPostgres.newDatabase();
        new Schema(Database.at(url)).install();
        return Gaiasel.on(url, folder.resolve("home"))
                .with("GAIASEL_CACHE", folder.resolve("cache").toString());
    }

    /** It lists a table, and is never asked for a row. */
    private static EsaStandIn withoutRows() throws IOException {
        EsaStandIn esa = new EsaStandIn("");
        esa.tables = "<tableset><schema><name>gaiadr3</name><table><name>gaiadr3.gaia_source</name>"
                + "<column><name>ra</name><dataType>double</dataType></column></table></schema></tableset>";
        return esa;
    }

    private List<String> filesInCache() throws IOException {
        try (Stream<Path> files = Files.walk(folder.resolve("cache/archives"))) {
            return files.skip(2).map(file -> file.getFileName().toString()).toList();
        }
    }

    private static String block(String page, String language, String word) throws IOException {
        return BLOCK.matcher(Files.readString(Outside.checkout().resolve(page)))
                .results()
                .filter(block ->
                        block.group(1).equals(language) && block.group(2).contains(word))
                .findFirst()
                .orElseThrow()
                .group(2);
    }
}
