package org.gaiasel.db.internal.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import org.gaiasel.db.internal.Database;
import org.gaiasel.db.internal.Schema;
import org.gaiasel.db.internal.Statements;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.ScratchInstallation;
import org.gaiasel.testing.ScratchServer;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.SelectionFunction;
import org.gaiasel.udf.internal.Healpix;
import org.jdbi.v3.core.Handle;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code region_completeness} of pgSphere's shapes, with pgSphere in a schema of an awkward name. */
class ShapesTest {
    private static final double G = 20.8;
    /** The order-3 cell around (180, 5), which the map leaves out. */
    private static final long HOLE = Healpix.cell(3, 180, 5);

    private static final M10Map MAP = map();

    private static ScratchServer server;
    private static Handle handle;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        Outside.postgresExtension("pg_sphere");
        server = ScratchInstallation.in(folder, ScratchInstallation.Build.OPTIMISED)
                .start("fsync = off", "jit = off", "autovacuum = off");
        Database database = Database.at(server.uri("postgres"));
        handle = database.jdbi().open();
        handle.execute("CREATE SCHEMA \"100% Sphere\"; CREATE EXTENSION pg_sphere SCHEMA \"100% Sphere\"");
        new Schema(database).install();
        new MapStore(database.jdbi()).store(TestMaps.named("rough", MAP), false, false);
        new MapStore(database.jdbi()).store(TestMaps.named("flat", TestMaps.flat(0, 21)), false, false);
        handle.execute("SET search_path = \"100% Sphere\"");
    }

    @AfterAll
    static void stop() {
        if (server != null) {
            handle.close();
            server.close();
        }
    }

    @Test
    void aCircleIsACone() {
        SelectionFunction java = SelectionFunction.of(MAP);
        assertThat(mean("scircle '<(359d, -20d), 6d>'"))
                .isCloseTo(java.regionCompleteness(359, -20, 6, G), within(1e-9));
        assertThat(mean("scircle '<(0d, 90d), 6d>'")).isCloseTo(java.regionCompleteness(0, 90, 6, G), within(1e-9));
    }

    /** The brute force is a grid of equal areas over a box, of whose points pgSphere itself picks those inside. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (350d, -8d), (12d, -5d), (3d, 14d)                            | -10 | 12  | -9  | 14
            (3d, 14d), (12d, -5d), (350d, -8d)                            | -10 | 12  | -9  | 14
            (10d, 75d), (100d, 80d), (190d, 72d), (280d, 83d)             | 0   | 360 | 72  | 90
            (30d, -50d), (60d, -50d), (60d, -30d), (45d, -44d), (30d, -30d) | 30  | 60  | -52 | -30
            (44.99d, -0.01d), (45.02d, -0.01d), (45.02d, 0.005d), (44.99d, 0.02d) | 44.99 | 45.02 | -0.01 | 0.02
            """)
    void aPolygonAgreesWithBruteForce(String corners, double west, double east, double south, double north) {
        String polygon = "spoly '{" + corners + "}'";
        double expected = number("""
                SELECT avg(gaiasel.completeness(ra, de, %6$s)) FROM (
                    SELECT %2$s + (%3$s - %2$s) * (i * 0.6180339887498949 %% 1)::float8 AS ra,
                           asind(sind(%4$s) + (sind(%5$s) - sind(%4$s)) * (i - 0.5) / 100000) AS de
                    FROM generate_series(1, 100000) AS i OFFSET 0) AS grid
                WHERE spoly_contains_point(%1$s, spoint(radians(ra), radians(de)))""".formatted(polygon, west, east, south, north, G));
        assertThat(mean(polygon)).isCloseTo(expected, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"RAD", "DEG", "DMS", "HMS"})
    void theFormInWhichASessionPrintsAnglesDoesNotMatter(String form) {
        String polygon = "spoly '{(350d, -8d), (12d, -0.5d), (3d, 14d)}'";
        double usual = mean(polygon);
        Statements.run(handle, "SELECT set_sphere_output('" + form + "')");
        assertThat(mean(polygon)).isCloseTo(usual, within(1e-7));
        Statements.run(handle, "SELECT set_sphere_output('RAD')");
    }

    /** Cells 1 to 3 and 9 of order 3 hold 4 of the map's cells each, and cell 4096 of order 8 lies in one. */
    @ParameterizedTest
    @ValueSource(ints = {1, 0})
    void aMocIsItsCellsWeightedByAreaHoweverASessionPrintsIt(int form) {
        double sum = completeness(16) / 256;
        for (int cell : new int[] {1, 2, 3, 9}) {
            for (int child = 0; child < 4; child++) {
                sum += completeness(4 * cell + child);
            }
        }
        Statements.run(handle, "SELECT set_smoc_output_type(" + form + ")");
        assertThat(mean("smoc '3/1-3,9 8/4096'")).isCloseTo(sum / (16 + 1 / 256.0), within(1e-9));
        assertThat(mean("smoc '29/0'")).isCloseTo(completeness(0), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "scircle '<(170d, 5d), 8d>'",
                "spoly '{(150d, -20d), (210d, -20d), (180d, 40d)}'",
                "smoc '0/6'",
                "smoc ''",
                "NULL::scircle",
                "NULL::spoly",
                "NULL::smoc"
            })
    void aRegionThatIsMissingEmptyOrPartlyCoveredGivesNull(String region) {
        assertThat(mean(region)).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"scircle '<(170d, 5d), 8d>'", "spoly '{(170d, 0d), (190d, 0d), (180d, 9d)}'", "smoc '0/6'"})
    void aMapMayBeNamed(String region) {
        assertThat(number("SELECT gaiasel.region_completeness(" + region + ", 21.094032, 'flat')"))
                .isCloseTo(0.5, within(1e-5));
        assertThat(number("SELECT gaiasel.region_completeness(" + region + ", 'NaN', 'flat')"))
                .isNull();
    }

    @Test
    void theManualsExamplesThatNeedNoTableRun() throws IOException {
        List<String> examples = Pattern.compile("(?s)```sql(.*?)```")
                .matcher(Files.readString(Outside.checkout().resolve("docs/reference/functions.md")))
                .results()
                .map(example -> example.group(1))
                .filter(example -> !example.contains("FROM"))
                .toList();
        assertThat(examples)
                .anyMatch(example -> example.contains("smoc"))
                .allSatisfy(example -> assertThat(number(example)).isBetween(0.0, 1.0));
    }

    private static double completeness(int cell) {
        return Model.CG23.completeness(G, MAP.cells().get(cell).m10());
    }

    private static Double mean(String region) {
        return number("SELECT gaiasel.region_completeness(" + region + ", " + G + ")");
    }

    private static Double number(String sql) {
        return handle.select(sql).mapTo(Double.class).one();
    }

    private static M10Map map() {
        SplittableRandom random = new SplittableRandom(4);
        M10Map.Builder map = M10Map.builder(Model.CG23);
        for (long cell = 0; cell < Healpix.cellCount(4); cell++) {
            map.add(4, cell, cell / 4 == HOLE ? Double.NaN : random.nextDouble(20.2, 21.3));
        }
        return map.build();
    }
}
