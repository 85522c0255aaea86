package org.gaiasel.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.gaiasel.testing.Gaiasel;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.Run;
import org.gaiasel.testing.Service;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real Gaia rows and a real map, from files to every client. The means were computed with numpy and healpy. */
class RealRowsTest {
    private static final String CONE = "SELECT COUNT(*) AS n, AVG(%s) AS p FROM gaiadr3.gaia_source";
    private static final String BY_POSITION = CONE.formatted("gaiasel_completeness(ra, dec, phot_g_mean_mag)");
    private static final String PYVO = """
            import sys, pyvo
            for query in sys.argv[2:]:
                row = pyvo.dal.TAPService(sys.argv[1]).run_sync(query)[0]
                print(row["n"], row["p"], sep=",")
            """;

    @TempDir
    private Path home;

    @Test
    void everyRouteGivesTheSameMeanBeforeAndAfterARestart() throws IOException, SQLException {
        Gaiasel gaiasel = Gaiasel.in(home);
        String python = Outside.python("pyvo");
        String stilts = Outside.program("stilts");
        try (Service service = gaiasel.start(
                "serve",
                "--map",
                Outside.shared("data/m10_order6.hdf5"),
                "--catalog",
                Outside.shared("data/dr3_cone.csv.gz"))) {
            assertCone(last(Run.of(
                    stilts, "tapquery", "sync=true", "tapurl=" + service.tapUrl(), "adql=" + BY_POSITION, "ofmt=csv")));
            assertCone(last(gaiasel.run("query", BY_POSITION)));
            assertCone(overJdbc(gaiasel, CONE.formatted("gaiasel.completeness(ra, dec, phot_g_mean_mag)")));
            gaiasel.run("catalog", "load", Outside.shared("data/edr3_allsky.fits"), "--table", "gaiaedr3.gaia_source")
                    .output();
        }

        try (Service service = gaiasel.start("serve")) {
            String allSky = "SELECT COUNT(*) AS n, AVG(%s) AS p FROM gaiaedr3.gaia_source";
            List<String> answers = Run.of(
                            python,
                            "-c",
                            PYVO,
                            service.tapUrl(),
                            BY_POSITION,
                            CONE.formatted("gaiasel_completeness_by_id(source_id, phot_g_mean_mag)"),
                            CONE.formatted("gaiasel_completeness_from_m10(phot_g_mean_mag, m10)")
                                    + " JOIN gaiasel.m10_hpx7 ON hpx = source_id / 35184372088832",
                            allSky.formatted("gaiasel_completeness(ra, dec, phot_g_mean_mag)"),
                            allSky.formatted("gaiasel_completeness_galactic(l, b, phot_g_mean_mag)"))
                    .output()
                    .lines()
                    .toList();
            assertThat(answers).hasSize(5);
            answers.subList(0, 3).forEach(RealRowsTest::assertCone);
            answers.subList(3, 5).forEach(answer -> assertMean(answer, "1000", 0.9311214));
        }
    }

    @Test
    void theDemoSaysThatItsSkyIsSimulatedAndLeavesNothingBehind() {
        Run demo = Gaiasel.in(home.resolve("unused"))
                .withJavaOptions("-Djava.io.tmpdir=" + home)
                .run("demo", "--port", 0, "--exit");
        assertThat(demo.err()).contains("SIMULATED");
        assertThat(demo.output())
                .containsPattern("(\\d{10,19} +2\\d\\.\\d+ +\\d\\d\\.\\d+ +[01]\\.\\d+\n){8}")
                .contains("http://127.0.0.1:");
        assertThat(home).isEmptyDirectory();
    }

    private String overJdbc(Gaiasel gaiasel, String sql) throws IOException, SQLException {
        String url = gaiasel.run("status").output().replaceFirst("(?s).*(jdbc:\\S+).*", "$1");
        String password = Files.readString(home.resolve("password")).strip();
        try (Connection connection = DriverManager.getConnection(url + "&password=" + password);
                Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(sql)) {
            row.next();
            return row.getLong(1) + "," + row.getDouble(2);
        }
    }

    private static String last(Run run) {
        return run.output().lines().reduce((earlier, later) -> later).orElseThrow();
    }

    private static void assertCone(String answer) {
        assertMean(answer, "2390", 0.9236718);
    }

    private static void assertMean(String answer, String rows, double mean) {
        assertThat(answer).startsWith(rows + ",");
        assertThat(Double.parseDouble(answer.substring(rows.length() + 1))).isCloseTo(mean, within(5e-8));
    }
}
