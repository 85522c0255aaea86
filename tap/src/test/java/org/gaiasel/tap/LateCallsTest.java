package org.gaiasel.tap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.gaiasel.adql.Adql;
import org.gaiasel.adql.LateCalls;
import org.gaiasel.db.internal.maps.MapStore;
import org.gaiasel.db.internal.maps.NewMap;
import org.gaiasel.db.internal.tables.PublishedTables;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the service computes as rows stream is what the database would give. Adding 0 leaves a call to the database. */
class LateCallsTest {
    private static final String STARS = """
            FROM (SELECT x, x * 1.37 AS ra, 89 * SIN(x) AS de, NULLIF(CAST(19 + MOD(x, 30) / 10.0 AS REAL), 20) AS g,
                x * 12345678901234567 AS id FROM test.many WHERE x < 500) AS s""";

    @TempDir
    private static Path jobs;

    private static Archive archive;
    private static TapService service;
    private static Visitor visitor;

    @BeforeAll
    static void start() {
        archive = Archive.create();
        store("north", 4, 20.6);
        store("all", 12, 19.0);
        service = archive.serve(jobs);
        visitor = Visitor.to(service);
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "completeness(ra, de, g)",
                "completeness(ra + 1, de, 21, 'all')",
                "completeness(ra, de, NULL)",
                "completeness_by_id(id, g)",
                "completeness_by_id(x, x / 20)",
                "completeness_galactic(ra, de, g)",
                "m10(ra, de)",
                "m10_by_id(id, 'all')",
                "limiting_magnitude(ra, de, 0.5)",
                "is_calibrated(ra, de, 'all')",
                "completeness_error(ra, de, g)",
                "mean_completeness(ra, de, g, g + 0.5)",
                "completeness(ra, de, gaiasel_limiting_magnitude(ra, de, 0.25))"
            })
    void aCallGivesWhatTheDatabaseGives(String call) {
        String query = "SELECT gaiasel_%1$s, g, gaiasel_%1$s + 0, ra ".formatted(call) + STARS + " ORDER BY 4 DESC";
        assertThat(lateCalls(query)).containsExactly(0);

        List<String> lines = visitor.sync(query, "FORMAT=csv").lines();

        assertThat(lines).hasSize(501);
        for (String line : lines.subList(1, lines.size())) {
            String[] fields = line.split(",", -1);
            assertThat(fields).hasSize(4);
            if (fields[0].isEmpty() || fields[2].isEmpty()) {
                assertThat(fields[0]).isEqualTo(fields[2]);
            } else {
                assertThat(Double.parseDouble(fields[0])).isCloseTo(Double.parseDouble(fields[2]), within(1e-9));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT DISTINCT gaiasel_m10(x, 80) FROM test.three",
                "SELECT gaiasel_m10(x, 80) AS m FROM test.three ORDER BY m",
                "SELECT gaiasel_m10(x, 80) FROM test.three ORDER BY gaiasel_m10(x, 80)",
                "SELECT gaiasel_m10(x, 80) AS m, COUNT(*) FROM test.three GROUP BY m",
                "SELECT gaiasel_m10(x, 80) FROM test.three UNION SELECT gaiasel_m10(x, 81) FROM test.three",
                "SELECT gaiasel_m10(1, 80, name) FROM gaiasel.maps"
            })
    void aCallOnWhichTheRowsDependStaysInTheDatabase(String query) {
        assertThat(lateCalls(query)).isEmpty();
    }

    @Test
    void aBadArgumentOrMapIsToldByTheStatusUnlessItsRowIsCut() {
        String swapped = "SELECT gaiasel_m10(1, 45 * x) FROM test.three ORDER BY x";
        assertThat(visitor.sync(swapped).error(400)).contains("declination 135 is beyond 90 degrees");
        assertThat(visitor.sync("SELECT gaiasel_m10(1, x) FROM test.many", "MAXREC=200000")
                        .error(400))
                .contains("declination 199999 is beyond 90 degrees");
        assertThat(visitor.sync(swapped, "MAXREC=2", "FORMAT=csv").lines()).hasSize(3);
        assertThat(visitor.sync("SELECT gaiasel_m10(1, x, 'nope') FROM test.three")
                        .error(400))
                .contains("there is no map named nope");
    }

    @Test
    void aReplacedMapIsReadAgain() {
        String query = "SELECT gaiasel_m10(45, 45, 'passing') AS m FROM test.three WHERE x = 1";
        for (double m10 : new double[] {20.25, 20.75}) {
            store("passing", 1, m10);
            assertThat(visitor.sync(query, "FORMAT=csv").lines()).containsExactly("m", String.valueOf(m10));
        }
    }

    private static void store(String name, int faces, double m10) {
        M10Map.Builder map = M10Map.builder(Model.CG23);
        for (int face = 0; face < faces; face++) {
            map.add(new M10Map.Cell(0, face, m10 + face / 8.0, 50, 0.03));
        }
        new MapStore(archive.database().jdbi()).store(new NewMap(name, map.build(), "a test", null, true), true, false);
    }

    private static List<Integer> lateCalls(String query) {
        return Adql.translate(query, archive.database().jdbi().withHandle(PublishedTables::all)).lateCalls().stream()
                .flatMap(late -> late.calls().stream())
                .map(LateCalls.Call::place)
                .toList();
    }
}
