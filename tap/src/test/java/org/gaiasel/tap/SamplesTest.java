package org.gaiasel.tap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.common.sql.PublishedTable.StoredColumn;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.db.GaiaSel;
import org.gaiasel.db.internal.samples.SampleEntry;
import org.gaiasel.db.internal.tables.PublishedTables;
import org.gaiasel.formats.output.OutputFormat;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.loader.samples.SampleDefinition;
import org.gaiasel.loader.samples.SampleDefinition.Colour;
import org.gaiasel.loader.samples.Samples;
import org.gaiasel.udf.internal.Bins;
import org.jdbi.v3.core.Handle;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SamplesTest {
    /** What gaiaunlimited gives at G = 21 for the M10 of the map here. */
    private static final double S_AT_21 = 0.72350425;

    private static final Bins G_BINS = Bins.parse("20:22:0.1");
    private static final Colour COLOUR = new Colour("bp_rp", Bins.parse("-1:2:1"));

    private static Archive archive;
    private static Samples samples;

    /** (310.5, -27.5) is in cell 12077 of order 5. */
    @BeforeAll
    static void define() {
        archive = Archive.create();
        archive.loadMap("flat", false);
        archive.execute("""
                CREATE TABLE test.stars (source_id bigint, ra float8, "dec" float8, "Gmag" float8, bp_rp float8, ruwe float8);
                INSERT INTO test.stars SELECT 12077::bigint << 49, 310.5, -27.5, g, colour, ruwe FROM (VALUES
                    (21, 0, 1), (21.05, 0.5, 1), (21.09, 1, 2), (21, NULL, 1), (21, -0.5, NULL),
                    (20.3, 0, 2), (22, 0, 1), (19.99, 0, 1), (NULL, 0, 1), ('NaN'::float8, 0, 1)) AS v (g, colour, ruwe);
                INSERT INTO test.stars VALUES (NULL, NULL, NULL, 21, 0, 1)""");
        TableName name = new TableName("test", "stars");
        List<StoredColumn> columns = Stream.of("source_id", "ra", "dec", "Gmag", "bp_rp", "ruwe")
                .map(column -> new StoredColumn(
                        Column.of(column, column.equals("source_id") ? DataType.LONG : DataType.DOUBLE), column))
                .toList();
        archive.database()
                .jdbi()
                .useTransaction(handle -> PublishedTables.publish(
                        handle, new PublishedTable(name, name, false, null, columns, Set.of(), Optional.empty())));
        samples = new Samples(archive.database().jdbi());
        samples.define(definition("good", "ruwe < 1.4 -- as usual", null), Map.of(), false);
        samples.define(definition("by colour", "ruwe < 1.4", COLOUR), Map.of(), false);
    }

    @Test
    void aBinHoldsItsLowerEdgeAndARowWithAnUnknownConditionIsOnlyAParent() throws IOException {
        assertThat(query("SELECT hpx_order, hpx, g_min, g_max, colour_min, colour_max, n, k, estimate"
                        + " FROM gaiasel.sample_bins WHERE sample IN ('good', 'by colour') ORDER BY sample DESC, 3, 5"))
                .containsExactly(
                        "5,12077,20.3,20.4,,,1,0," + 1 / 3.0,
                        "5,12077,21.0,21.1,,,5,3," + 4 / 7.0,
                        "5,12077,20.3,20.4,0.0,1.0,1,0," + 1 / 3.0,
                        "5,12077,21.0,21.1,-1.0,0.0,1,0," + 1 / 3.0,
                        "5,12077,21.0,21.1,0.0,1.0,2,2,0.75",
                        "5,12077,21.0,21.1,1.0,2.0,1,0," + 1 / 3.0);
        assertThat(query("SELECT parent_table, n, k, colour_edges FROM gaiasel.samples WHERE name = 'by colour'"))
                .singleElement()
                .asString()
                .startsWith("test.stars,5,2,")
                .contains("-1.0");
    }

    @Test
    void completenessIsTheProductInAdqlAndJavaAndNullInABinWithNoParents() throws IOException {
        List<String> found = List.of(query("""
                SELECT gaiasel_sample_completeness('good', 310.5, -27.5, 21),
                       gaiasel_sample_completeness('good', -49.5, -27.5, 21, 'flat'),
                       gaiasel_sample_completeness('by colour', 310.5, -27.5, 21, 0.9),
                       gaiasel_sample_completeness('by colour', 310.5, -27.5, 21, 0, 'flat'),
                       gaiasel_sample_completeness('good', 310.5, -27.5, 20.5),
                       gaiasel_sample_completeness('good', 310.5, -27.5, 22),
                       gaiasel_sample_completeness('good', 10, -27.5, 21),
                       gaiasel_sample_completeness('by colour', 310.5, -27.5, 21, 2),
                       gaiasel_sample_completeness('by colour', 310.5, -27.5, 21, NULL)
                FROM test.three WHERE x = 1""").get(0).split(",", -1));
        assertThat(found.subList(0, 4).stream().mapToDouble(Double::parseDouble).toArray())
                .containsExactly(
                        new double[] {S_AT_21 * 4 / 7, S_AT_21 * 4 / 7, S_AT_21 * 0.75, S_AT_21 * 0.75}, within(1e-6));
        assertThat(found.subList(4, 9)).containsOnly("");

        GaiaSel java = GaiaSel.open(archive.database().jdbi());
        assertThat(java.sampleCompleteness("good", 310.5, -27.5, 21)).isCloseTo(S_AT_21 * 4 / 7, within(1e-6));
        assertThat(java.onMap("flat").sampleCompleteness("by colour", 310.5, -27.5, 21, 0))
                .isCloseTo(S_AT_21 * 0.75, within(1e-6));
        assertThat(java.sampleCompleteness("by colour", 310.5, -27.5, 21, Double.NaN))
                .isNaN();
        assertThatThrownBy(() -> java.sampleCompleteness("by colour", 1, 1, 21))
                .hasMessage("the sample by colour is counted by colour; give bp_rp after G");
        assertThatThrownBy(() -> java.sampleCompleteness("good", 1, 1, 21, 0))
                .hasMessage("the sample good is not counted by colour; leave that argument out");
        assertThatThrownBy(() -> java.sampleCompleteness("god", 1, 1, 21))
                .hasMessageStartingWith("there is no sample named god; the samples are: by colour, good");
    }

    @Test
    void aTableWithoutPositionsIsCountedByItsIds() throws IOException {
        samples.define(definition("ids", "ruwe IS NULL", null), Map.of(Role.RA, ""), false);
        assertThat(query("SELECT hpx, n, k FROM gaiasel.sample_bins WHERE sample = 'ids' AND g_min = 21"))
                .containsExactly("12077,5,1");
    }

    @Test
    void aResultNamesItsSamplesAndSaysWhichAreSimulated() throws IOException {
        archive.execute("CREATE SCHEMA simulated");
        archive.publish("simulated", "one", "SELECT 21 AS x");
        samples.define(
                new SampleDefinition("mock", "one", "x > 0", 0, G_BINS, null),
                Map.of(Role.G, "x", Role.SOURCE_ID, "x"),
                false);

        String call = "SELECT gaiasel_sample_completeness(%s, 45, 1, 21) FROM gaiasel.samples WHERE colour IS NULL";
        assertThat(answer(call.formatted("'good'"), OutputFormat.VOTABLE))
                .contains("name=\"gaiasel_sample\" value=\"good\"", "Subsample of test.stars where ruwe &lt; 1.4")
                .doesNotContain("mock", "SIMULATED");
        for (String adql :
                List.of(call.formatted("'mock'"), call.formatted("name"), "SELECT n FROM gaiasel.sample_bins")) {
            assertThat(answer(adql, OutputFormat.VOTABLE)).contains("The sample mock is SIMULATED.");
        }
    }

    @Test
    void anotherDefinitionNeedsReplaceAndASnapshotKeepsTheOldOne() {
        SampleDefinition first = definition("it's", "ruwe < 1.4", null);
        SampleDefinition second = definition("it's", "ruwe > 1.4", null);
        samples.define(first, Map.of(), false);
        assertThat(samples.define(first, Map.of(), false).selected()).isEqualTo(3);
        assertThatThrownBy(() -> samples.define(second, Map.of(), false)).hasMessageContaining("--replace");

        try (Handle reader = archive.database().jdbi().open()) {
            reader.begin().execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ");
            assertThat(share(reader)).isCloseTo(4 / 7.0, within(1e-6));
            samples.define(second, Map.of(), true);
            assertThat(share(reader)).isCloseTo(4 / 7.0, within(1e-6));
            reader.commit();
            assertThat(share(reader)).isCloseTo(2 / 7.0, within(1e-6));
        }

        samples.drop("it's");
        assertThat(archive.count("gaiasel.sample_bins WHERE sample = 'it''s'")).isZero();
        assertThatThrownBy(() -> samples.drop("it's")).hasMessageStartingWith("there is no sample named it's; the");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            stars        | ruwe < 1.4 AND rwue > 0         | bp_rp       | --where, line 1, column 16:
            stars        | ruwe                            | bp_rp       | --where, line 1, column
            stars        | 1 = 1) OR (1 = 1                | bp_rp       | --where, line 1, column 6:
            stars        | 1 = 1; DROP TABLE test.stars    | bp_rp       | --where, line 1, column 8:
            stars        | 1 = 1 ORDER BY 1                | bp_rp       | --where, line 1, column 7:
            stars        | pg_sleep(1) = 1                 | bp_rp       | unknown function pg_sleep
            stars        | ruwe < 1                        | bp_rp +     | --colour, line 1, column 8:
            stars        | ruwe < 1                        | 'red'       | --colour, line 1, column 1:
            stars        | ruwe < 1                        | avg(bp_rp)  | --colour
            stars        | ruwe < 1                        | bp_rp + 100 | check --g-bins and --colour-bins
            stars        | 1 / (ruwe - 1) > 0              | bp_rp       | division by zero
            test.three   | x < 2                           | x           | test.three has no column for G
            gaiasel.maps | 1 = 1                           | 1           | test.many, test.stars, test.three
            """)
    void aFaultIsNamedAndLeavesTheSampleAsItWas(String table, String condition, String colour, String message) {
        List<SampleEntry> before = samples.list();
        SampleDefinition faulty =
                new SampleDefinition("good", table, condition, 5, G_BINS, new Colour(colour, COLOUR.bins()));
        assertThatThrownBy(() -> samples.define(faulty, Map.of(), true)).hasMessageContaining(message);
        assertThat(samples.list()).isEqualTo(before);
        assertThat(archive.count("pg_class WHERE relname LIKE 'sample_counts%'"))
                .isZero();
    }

    private static SampleDefinition definition(String name, String condition, Colour colour) {
        return new SampleDefinition(name, "TEST.Stars", condition, 5, G_BINS, colour);
    }

    private static double share(Handle handle) {
        return handle.select("SELECT gaiasel.sample_completeness(?, 310.5, -27.5, 21)", "it's")
                        .mapTo(double.class)
                        .one()
                / S_AT_21;
    }

    private static List<String> query(String adql) throws IOException {
        return answer(adql, OutputFormat.CSV).lines().skip(1).toList();
    }

    private static String answer(String adql, OutputFormat format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (LocalQuery local = new LocalQuery(archive.database())) {
            local.run(adql, format, 100, out);
        }
        return out.toString(UTF_8);
    }
}
