package org.gaiasel.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.gaiasel.db.internal.Database;
import org.gaiasel.db.internal.Schema;
import org.gaiasel.db.internal.maps.MapStore;
import org.gaiasel.db.internal.maps.NewMap;
import org.gaiasel.testing.TestPostgres;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.SelectionFunction;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class GaiaSelTest {
    /** Where M10 is 21, S is a half at this magnitude. */
    private static final double HALF = 21.094032;

    private static final String ODD_NAME = "it's :a ? \\ map %s";
    private static final Database DATABASE = Database.at(TestPostgres.newDatabase());
    private static final M10Map ROUGH = rough();
    private static GaiaSel gaia;

    @BeforeAll
    static void load() {
        new Schema(DATABASE).install();
        MapStore maps = new MapStore(DATABASE.jdbi());
        M10Map firstFace = M10Map.builder(Model.CG23).add(0, 0, 21).build();
        maps.store(new NewMap("face", firstFace, "a test", null, false), false, true);
        maps.store(new NewMap(ODD_NAME, ROUGH, "a test", null, true), false, false);
        gaia = GaiaSel.open(DATABASE.dataSource());
    }

    @Test
    void oneStarGetsItsCompletenessOrNaN() {
        assertThat(gaia.completeness(45, 40, HALF)).isCloseTo(0.5, within(1e-5));
        assertThat(gaia.completenessById(4295806720L, HALF)).isCloseTo(0.5, within(1e-5));
        assertThat(gaia.completeness(200, -40, HALF)).isNaN();
        assertThat(gaia.completeness(45, 40, Double.NaN)).isNaN();
    }

    @Test
    void arraysComeBackInOrderAsTheFunctionInProcessGivesThem() {
        SplittableRandom random = new SplittableRandom(1);
        int size = 5000;
        double[] ra = random.doubles(size, -360, 720).toArray();
        double[] dec = random.doubles(size, -90, 90).toArray();
        double[] g = random.doubles(size, 19, 22).toArray();
        long[] ids = random.longs(size, 0, 12L << 59).toArray();
        g[7] = Double.NaN;
        ra[8] = Double.POSITIVE_INFINITY;
        double[] expected = new double[size];
        GaiaSel rough = gaia.onMap(ODD_NAME);

        SelectionFunction.of(ROUGH).completeness(ra, dec, g, expected);
        assertThat(rough.completeness(ra, dec, g)).containsExactly(expected, within(1e-9));
        SelectionFunction.of(ROUGH).completenessById(ids, g, expected);
        assertThat(rough.completenessById(ids, g)).containsExactly(expected, within(1e-9));
        assertThat(rough.completeness(new double[0], new double[0], new double[0]))
                .isEmpty();
    }

    @Test
    void arraysOfTwoLengthsAreRefused() {
        assertThatThrownBy(() -> gaia.completeness(new double[2], new double[2], new double[3]))
                .isInstanceOf(GaiaselException.class)
                .hasMessageContaining("[2, 2, 3]");
    }

    @Test
    void rowsComeInTheQuerysOrderWithTheirCompleteness() {
        List<String> seen = new ArrayList<>();
        long count = gaia.query(
                        "SELECT name, 45 AS ra, dec::real, g AS phot_g_mean_mag"
                                + " FROM (VALUES ('a', 40, 15), ('b', -40, 15), ('c', 40, 21.094032), ('d', 40, 1)) AS v (name, dec, g)"
                                + " WHERE g > ? ORDER BY name DESC -- the last first",
                        10)
                .forEach((row, s) -> seen.add("%s %s".formatted(row.getString(1), Math.rint(s * 100))));

        assertThat(count).isEqualTo(3);
        assertThat(seen).containsExactly("c 50.0", "b NaN", "a 100.0");
    }

    @Test
    void aQueryMayNameOtherColumnsAndAnotherMap() {
        List<Double> seen = new ArrayList<>();
        StarQuery query = gaia.onMap(ODD_NAME).query("SELECT 99::bigint AS \"Source\", 10 AS a, 20 AS d, 21 AS g;\n");
        query.byId("Source", "g").forEach((row, s) -> seen.add(s));
        query.byPosition("a", "d", "g").forEach((row, s) -> seen.add(s));

        assertThat(seen.get(0)).isCloseTo(SelectionFunction.of(ROUGH).completenessById(99, 21), within(1e-9));
        assertThat(seen.get(1)).isCloseTo(SelectionFunction.of(ROUGH).completeness(10, 20, 21), within(1e-9));
    }

    @Test
    void rowsArriveBeforeTheQueryHasEnded() {
        long[] seen = {0};
        StarQuery failsLate = gaia.query(
                "SELECT 1 / (50000 - i) AS ra, 0 AS dec, 20 AS phot_g_mean_mag FROM generate_series(1, 50000) AS i");

        assertThatThrownBy(() -> failsLate.forEach((row, s) -> seen[0]++))
                .isInstanceOf(GaiaselException.class)
                .hasMessage("division by zero");
        assertThat(seen[0]).isGreaterThan(30_000);
    }

    @Test
    void aCallInTheCallersTransactionSeesItsTablesAndLeavesItOpen() {
        GaiaSel shared = GaiaSel.open(DATABASE.jdbi());
        DATABASE.jdbi().useTransaction(handle -> {
            handle.execute("CREATE TEMP TABLE mine ON COMMIT DROP AS SELECT 45 ra, 40 AS dec, 20 phot_g_mean_mag");

            assertThat(shared.query("TABLE mine").forEach((row, s) -> {})).isEqualTo(1);
            assertThat(shared.inMemory().m10(45, 40)).isEqualTo(21);
            assertThat(shared.query("TABLE mine").forEach((row, s) -> {})).isEqualTo(1);
        });
    }

    @Test
    void aMapComesIntoMemoryWhole() {
        assertThat(gaia.onMap(ODD_NAME).map().cells()).isEqualTo(ROUGH.cells());
        assertThat(gaia.inMemory().completeness(45, 40, HALF)).isCloseTo(0.5, within(1e-5));
        assertThat(gaia.isSimulated()).isFalse();
        assertThat(gaia.onMap(ODD_NAME).isSimulated()).isTrue();
    }

    @Test
    void soItDoesFromAPoolThatTurnsAutoCommitOff() {
        GaiaSel manual = GaiaSel.open(Jdbi.create(() -> {
            Connection connection = DATABASE.dataSource().getConnection();
            connection.setAutoCommit(false);
            return connection;
        }));

        assertThat(manual.onMap(ODD_NAME).map().cells()).isEqualTo(ROUGH.cells());
    }

    @Test
    void faultsHaveTheDatabasesWordsAndKeepTheirState() {
        assertThatThrownBy(() -> gaia.completeness(new double[] {10}, new double[] {91.2}, new double[] {20}))
                .isInstanceOf(GaiaselException.class)
                .hasMessageContaining("91.2");
        assertThatThrownBy(() -> gaia.completenessById(new long[] {-5}, new double[] {20}))
                .hasMessageContaining("-5");
        assertThatThrownBy(() -> gaia.completeness(10, 91.2, 20))
                .isInstanceOf(GaiaselException.class)
                .hasMessageContaining("91.2")
                .cause()
                .extracting(cause -> ((SQLException) cause).getSQLState())
                .isEqualTo("22003");
        assertThatThrownBy(() -> gaia.onMap("nope").completeness(1, 2, 3)).hasMessageContainingAll("nope", "face");
        assertThatThrownBy(() -> gaia.onMap("nope").inMemory()).hasMessageContainingAll("nope", "face");
        assertThatThrownBy(() -> gaia.query("SELECT 1 AS ra").forEach((row, s) -> {}))
                .hasMessageContaining("dec does not exist");
    }

    @Test
    void aDatabaseThatIsNotReadySaysWhatToRun() {
        Database empty = Database.at(TestPostgres.newDatabase());
        assertThatThrownBy(() -> GaiaSel.open(empty.dataSource())).hasMessageContaining("gaiasel install");

        new Schema(empty).install();
        assertThatThrownBy(() -> GaiaSel.open(empty.jdbi()).inMemory()).hasMessageContaining("gaiasel map load hpx7");
    }

    private static M10Map rough() {
        SplittableRandom random = new SplittableRandom(2);
        M10Map.Builder map = M10Map.builder(Model.CG23);
        for (int cell = 0; cell < 700; cell++) {
            map.add(new M10Map.Cell(3, cell, random.nextDouble(19.5, 21.3), 20 + cell, 0.01));
        }
        return map.build();
    }
}
