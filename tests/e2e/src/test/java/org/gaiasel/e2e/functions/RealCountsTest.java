package org.gaiasel.e2e.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gaiasel.cli.InProcess;
import org.gaiasel.e2e.manual.Section;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.Run;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's steps on real rows and a real map, beside what {@code directly.py} gets without gaiasel. */
class RealCountsTest {
    private static final String BINS = """
            SELECT hpx, g_min, COALESCE(colour_min, 0), n, k, estimate, p16, p84
            FROM gaiasel.sample_bins WHERE sample = '%s' ORDER BY 1, 2, 3""";

    private static Reader reader;
    private static List<String> references;

    @BeforeAll
    static void load(@TempDir Path folder) throws IOException, URISyntaxException {
        Path data = Outside.shared("data");
        Path script = Path.of(RealCountsTest.class.getResource("directly.py").toURI());
        references = List.of(Run.of(Outside.python("healpy", "scipy"), script.toString(), data.toString())
                .output()
                .split("# "));
        reader = Reader.in(folder);
        InProcess.run("map", "load", data.resolve("m10_order6.hdf5"), "--db", reader.url())
                .output();
        InProcess.run("catalog", "load", data.resolve("dr3_cone.csv.gz"), "--db", reader.url())
                .output();
    }

    @Test
    void theTutorialsQueryIsADirectCount() throws IOException {
        String adql =
                Section.of("tutorial.md", "3. Count the stars").blocks("sql").get(0);
        assertClose(reader.query(adql), reference("counts"), 0.5);
    }

    /** The page of the model gives these figures. */
    @Test
    void withoutAFloorAFewWeightsSwampTheSum() throws IOException {
        String adql = """
                SELECT COUNT(*), ROUND(SUM(1 / s))
                FROM (SELECT gaiasel_completeness(ra, dec, phot_g_mean_mag) AS s FROM gaiadr3.gaia_source) AS stars
                WHERE s >\s""";
        assertThat(reader.query(adql + 0.1)[0]).containsExactly(2292, 2515);
        assertThat(reader.query(adql + 0)[0]).containsExactly(2387, 4122178);
    }

    @Test
    void aSampleIsADirectCountFromItsDefinitionUntilItIsDropped() throws IOException {
        Section plain = Section.of("how-to/samples.md", "Allow for a cut: subsamples");
        Section byColour = Section.of("how-to/samples.md", "Counting by colour");
        Section tables = Section.of("how-to/samples.md", "Looking at the counts");
        reader.follow(plain);
        assertThat(reader.follow(byColour))
                .containsPattern("good_ruwe +gaiadr3.gaia_source +2,?387 +1,?926 +no +5 +3:22:0.5 +- +ruwe < 1.4")
                .containsPattern("has_parallax .* 10:22:1 +bp_rp -1:5:1 +parallax IS NOT NULL");

        assertClose(reader.query(BINS.formatted("good_ruwe")), reference("bins of good_ruwe"), 1e-9);
        assertClose(reader.query(BINS.formatted("has_parallax")), reference("bins of has_parallax"), 1e-9);
        assertClose(byId(plain.blocks("sql").get(0)), reference("stars of good_ruwe"), 1e-9);
        assertClose(byId(byColour.blocks("sql").get(0)), reference("stars of has_parallax"), 1e-9);
        assertClose(reader.query(tables.blocks("sql").get(0)), tables.table(), 0);
        assertClose(byId(tables.blocks("sql").get(1)), reference("stars of good_ruwe"), 1e-9);

        reader.follow(Section.of("how-to/samples.md", "Sharing or dropping one"));
        assertThat(reader.query(BINS.formatted("has_parallax"))).isEmpty();
        assertThat(reader.query(BINS.formatted("good_ruwe"))).isNotEmpty();
    }

    @Test
    void theMeanOverABinIsSciPysIntegral() throws IOException {
        assertCallsGive("gaiasel_mean_completeness", reference("bins of G"), 1e-9);
    }

    @Test
    void theMeanOverAConeIsThatOfHealpysDisc() throws IOException {
        assertCallsGive("gaiasel_region_completeness", reference("cones"), 1e-4);
    }

    /** Each row has four arguments and then the result. */
    private static void assertCallsGive(String function, double[][] rows, double tolerance) throws IOException {
        assertThat(rows).isNotEmpty();
        for (double[] row : rows) {
            String call = "%s(%s, %s, %s, %s)".formatted(function, row[0], row[1], row[2], row[3]);
            assertThat(reader.query("SELECT " + call + " FROM gaiasel.maps")[0][0])
                    .as(call)
                    .isCloseTo(row[4], within(tolerance));
        }
    }

    private static double[][] byId(String adql) throws IOException {
        return reader.query(adql + " ORDER BY source_id");
    }

    private static double[][] reference(String name) {
        return Reader.rows(references.stream()
                .filter(table -> table.startsWith(name + "\n"))
                .findFirst()
                .orElseThrow());
    }

    private static void assertClose(double[][] found, double[][] expected, double tolerance) {
        assertThat(flat(found)).isNotEmpty().containsExactly(flat(expected), within(tolerance));
    }

    private static double[] flat(double[][] rows) {
        return Stream.of(rows).flatMapToDouble(DoubleStream::of).toArray();
    }
}
