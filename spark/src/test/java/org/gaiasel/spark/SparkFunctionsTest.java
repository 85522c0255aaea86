package org.gaiasel.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.gaiasel.formats.map.MapExport;
import org.gaiasel.formats.model.ModelFile;
import org.gaiasel.testing.Outside;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.M10Map.Cell;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.SelectionFunction;
import org.gaiasel.udf.Subsample;
import org.gaiasel.udf.Uniform;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SparkFunctionsTest {
    /** Completeness is a half where G is M10. */
    private static final Model PLAIN = new Model("plain", 1, 0, 1, 0, 0.2, 0, 0, 1, 0, 20.5, 0.02, 19, 21, 10);

    private static final M10Map NORTH = north(Model.CG23);

    private static final String COUNTS = """
            #{'healpix': 0, 'phot_g_mean_mag': [20, 22, 2], 'g_rp': [0, 2, 1]}
            healpix_,phot_g_mean_mag_,g_rp_,n,k
            0,0,1,2,2
            """;

    private static SparkSession spark;

    @BeforeAll
    static void loadMaps(@TempDir Path folder) throws IOException {
        Path paper = folder.resolve("north.csv");
        Path own = folder.resolve("own.fits");
        Path other = folder.resolve("other.hdf5");
        Path model = folder.resolve("plain.json");
        new MapExport("north", NORTH, false, null).write(paper);
        new MapExport("own", north(PLAIN), false, null).write(own);
        new MapExport("other", NORTH, false, null).write(other);
        ModelFile.of(PLAIN).write(model, Map.of());

        spark = LocalSpark.newSession();
        SparkFunctions.of(spark)
                .load(paper.toString())
                .load(own.toString())
                .load(other.toString(), model.toString())
                .loadSample(
                        "rv",
                        Files.writeString(folder.resolve("counts.csv"), COUNTS).toString())
                .addSample(Subsample.builder("good", 0, new double[] {20, 22})
                        .add(0, 0, 0, 5, 3)
                        .build());
    }

    /** The four northern base cells, with an M10 of 20.5, 21, 21.5 and 22. */
    private static M10Map north(Model model) {
        M10Map.Builder map = M10Map.builder(model);
        IntStream.range(0, 4).forEach(cell -> map.add(new Cell(0, cell, 20.5 + cell / 2.0, 50, 0.03)));
        return map.build();
    }

    @Test
    void realRowsHaveTheMeanCompletenessThatNumpyFinds() throws IOException {
        SparkSession session = LocalSpark.newSession();
        SparkFunctions.of(session).load(Outside.shared("data/m10_order6.hdf5").toString());
        Row row = session.read()
                .parquet(Outside.shared("data/dr3_cone.parquet").toString())
                .selectExpr("gaiasel_completeness(ra, dec, phot_g_mean_mag) AS p")
                .selectExpr("count(p)", "avg(p)")
                .first();
        assertThat(row.getLong(0)).isEqualTo(2387);
        assertThat(row.getDouble(1)).isCloseTo(0.9236718, within(1e-7));
    }

    @Test
    void eachFunctionIsItsJavaTwinForAnyKindOfNumber() {
        SelectionFunction java = SelectionFunction.of(NORTH);
        assertThat(select("""
                        gaiasel_completeness(135, 60F, 21.1), gaiasel_completeness_by_id((1L << 59) - 1, '20.7'),
                        gaiasel_completeness_galactic(123, 30, 21), gaiasel_completeness_from_m10(21.1, 21),
                        gaiasel_completeness_error(135, 60, 21.1), gaiasel_mean_completeness(135, 60, 20, 22),
                        gaiasel_region_completeness(90, 60, 2, 21), gaiasel_m10(-45, 60),
                        gaiasel_m10_by_id('576460752303423488'), gaiasel_limiting_magnitude(135, 60, 0.5),
                        gaiasel_is_calibrated(135, 60), gaiasel_is_calibrated(225, 60), ivo_healpix_index(17, 1, 1)"""))
                .containsExactly(
                        java.completeness(135, 60, 21.1),
                        Model.CG23.completeness(20.7, 20.5),
                        java.completenessGalactic(123, 30, 21),
                        Model.CG23.completeness(21.1, 21),
                        java.completenessError(135, 60, 21.1),
                        java.meanCompleteness(135, 60, 20, 22),
                        java.regionCompleteness(90, 60, 2, 21),
                        22.0,
                        21.0,
                        java.limitingMagnitude(135, 60, 0.5),
                        true,
                        false,
                        81609757711L);
    }

    @Test
    void samplesAndUniformNumbersAreThoseOfJava() {
        double inGaia = Model.CG23.completeness(21, 20.5);

        assertThat(select("""
                        gaiasel_sample_fraction('good', 45, 40, 21), gaiasel_sample_fraction('rv', 45, 40, 21, 1.5),
                        gaiasel_sample_fraction_error('rv', 45, 40, 21, 1), gaiasel_sample_fraction(NULL, 45, 40, 21),
                        gaiasel_sample_completeness('good', 45, 40, 21, 'north'), gaiasel_sample_completeness('rv', 45, 40, 21, 1),
                        gaiasel_sample_completeness_by_id('rv', 7, 21, 1, 'north'), gaiasel_sample_completeness_by_id('rv', 7, 21, 0),
                        gaiasel_uniform(12345, 7), gaiasel_uniform(NULL, 7)"""))
                .containsExactly(
                        4 / 7.0,
                        0.75,
                        Math.sqrt(3 / 5.0) / 4,
                        null,
                        4 / 7.0 * inGaia,
                        0.75 * inGaia,
                        0.75 * inGaia,
                        null,
                        Uniform.of(12345, 7),
                        null);
    }

    @Test
    void aMapIsChosenByNameAndBringsItsModel() {
        assertThat(select("""
                        gaiasel_completeness(135, 60, 21, 'own'), gaiasel_completeness(135, 60, 21, 'other'),
                        gaiasel_completeness_from_m10(20, 20, 'own')""")).allSatisfy(value -> assertThat((Double) value).isCloseTo(0.5, within(1e-9)));
    }

    @Test
    void whatIsUnknownIsNullAndNeverNaN() {
        assertThat(select("""
                        gaiasel_completeness(NULL, 60, 21), gaiasel_completeness(135, 60, double('NaN')),
                        gaiasel_completeness(double('Infinity'), 60, 21), gaiasel_completeness(135, -60, 21),
                        gaiasel_completeness(135, 60, 21, NULL), gaiasel_completeness_by_id(NULL, 21),
                        gaiasel_completeness_from_m10(21, 22.5), gaiasel_limiting_magnitude(135, 60, 1),
                        gaiasel_is_calibrated(135, -60), gaiasel_completeness_error(135, 60, 21, 'other'),
                        ivo_healpix_index(NULL, 1, 1), ivo_healpix_index(7, double('NaN'), 10)""")).containsOnlyNulls();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            gaiasel_completeness(-90, 200, NULL)    | declination 200 is beyond 90 degrees
            gaiasel_m10_by_id(-1)                   | source_id -1 is outside
            gaiasel_completeness_by_id(4.2e18, 21)  | source_id must be an integer, not double
            gaiasel_m10(1, true)                    | dec must be a number, not boolean
            gaiasel_m10(1, 2, 'multi')              | no map named multi; the maps are: north, other, own
            gaiasel_m10(1, 2, string(rand()))       | the map's name must be a constant string
            gaiasel_m10(1)                          | gaiasel_m10(ra, dec [, map]) was called with 1
            gaiasel_sample_fraction('x', 1, 2, 3)   | no sample named x; the samples are: good, rv
            gaiasel_sample_fraction('rv', 1, 2, 3)  | is counted by colour; give g_rp after G
            gaiasel_uniform(1.5D, 7)                | key must be an integer, not double
            ivo_healpix_index(30, 1, 1)             | order 30
            """)
    void aMistakeIsAnErrorThatNamesIt(String call, String message) {
        assertThatThrownBy(() -> select(call)).hasStackTraceContaining(message);
    }

    private static Object[] select(String columns) {
        Row row = spark.sql("SELECT " + columns).first();
        return IntStream.range(0, row.size()).mapToObj(row::get).toArray();
    }
}
