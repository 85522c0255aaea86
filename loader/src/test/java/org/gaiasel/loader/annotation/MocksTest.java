package org.gaiasel.loader.annotation;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.gaiasel.common.Progress;
import org.gaiasel.common.samples.NamedSample;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.Rows;
import org.gaiasel.db.internal.Database;
import org.gaiasel.db.internal.Schema;
import org.gaiasel.db.internal.maps.MapStore;
import org.gaiasel.db.internal.maps.NewMap;
import org.gaiasel.formats.model.ScanCountFiles;
import org.gaiasel.formats.output.OutputFormat;
import org.gaiasel.formats.table.TableFile;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.loader.annotation.Annotator.Annotated;
import org.gaiasel.loader.catalog.Catalogues;
import org.gaiasel.loader.catalog.SqlNames;
import org.gaiasel.loader.map.MapSources;
import org.gaiasel.loader.map.PublishedFiles;
import org.gaiasel.loader.samples.SampleSources;
import org.gaiasel.remote.Downloader;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.TestPostgres;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.SelectionFunction;
import org.gaiasel.udf.Uniform;
import org.gaiasel.udf.internal.SourceId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Thinning, samples and scan counts. The expected values in {@code shared} are from numpy, SciPy and healpy. */
class MocksTest {
    private static final Progress QUIET = Progress.warningsTo(warning -> {});
    private static final M10Map EVEN =
            M10Map.builder(Model.CG23).add(0, 0, 20.5).add(0, 4, 21).build();

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private Annotated annotate(M10Map map, Path source, AnnotateOptions wanted) throws IOException {
        return new Annotator("map", map, false)
                .annotate(
                        source,
                        ReadOptions.DEFAULT.reportingTo(Progress.warningsTo(warnings::add)),
                        wanted,
                        folder.resolve("out.parquet"),
                        OutputFormat.PARQUET);
    }

    private static AnnotateOptions thin(long seed, String key) {
        return new AnnotateOptions(null, null, null, new Thinning(seed, key));
    }

    private static Path families(String name) {
        return Outside.shared("data/families/simulated_" + name);
    }

    private static M10Map realMap() {
        return MapSources.standard(QUIET)
                .read(Outside.shared("data/m10_order6.hdf5").toString())
                .map();
    }

    private static List<Double> column(Path file, String name) {
        List<Double> values = new ArrayList<>();
        try (Rows rows = TableFile.open(file, "", ReadOptions.DEFAULT.keepingValues())) {
            int index = rows.columns().stream().map(Column::name).toList().indexOf(name);
            while (rows.next()) {
                values.add(rows.get(index) instanceof Number number ? number.doubleValue() : Double.NaN);
            }
        }
        return values;
    }

    private List<Double> written(String name) {
        return column(folder.resolve("out.parquet"), name);
    }

    private static void assertClose(List<Double> found, List<Double> expected, double tolerance) {
        assertThat(found).hasSameSizeAs(expected).isNotEmpty();
        for (int i = 0; i < found.size(); i++) {
            assertThat(found.get(i).doubleValue()).as("row %d", i).isCloseTo(expected.get(i), within(tolerance));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "ananke.hdf5, 1892.6061, 8.44",
        "aurigaia_030.0.hdf5, 427.1384, 5.66",
        "aurigaia_030.1.hdf5, 278.0825, 4.37"
    })
    void thinsAMockAsItComes(String file, double mean, double deviation) throws IOException {
        Thinning.Thinned thinned =
                annotate(realMap(), families(file), thin(7, null)).thinned();

        assertThat(thinned.expected()).isCloseTo(mean, within(1e-3));
        assertThat(thinned.deviation()).isCloseTo(deviation, within(0.005));
        assertThat((double) written("ra").size())
                .isEqualTo((double) thinned.kept())
                .isCloseTo(mean, within(3 * deviation));
    }

    @Test
    void givesAurigaiaTheArchivesColumnsAndWarnsOfOneWithoutDust() throws IOException {
        annotate(
                realMap(),
                Files.copy(families("aurigaia_030.0.hdf5"), folder.resolve("mock_noex_030.0.hdf5")),
                AnnotateOptions.NONE);

        for (String name : List.of("ra", "dec", "g_rp", "completeness")) {
            assertClose(
                    written(name).subList(0, 3),
                    column(families("aurigaia_expected.csv"), name).subList(0, 3),
                    1e-5);
        }
        assertThat(warnings).singleElement().asString().contains("has no dust");
    }

    @Test
    void aSeedKeepsTheSameStarsInAnnotateJavaAndSql() throws IOException {
        Random random = new Random(1);
        // The south has no M10, and one row has no G.
        List<double[]> stars = IntStream.range(0, 5000)
                .mapToObj(n -> new double[] {
                    n,
                    977.0 * n - 2e6,
                    20 + 20 * random.nextDouble(),
                    100 * random.nextDouble() - 50,
                    n == 5 ? Double.NaN : 19.5 + 2 * random.nextDouble()
                })
                .toList();
        Path file = Files.writeString(
                folder.resolve("mock.csv"),
                stars.stream()
                        .map(star ->
                                (long) star[0] + "," + (long) star[1] + "," + star[2] + "," + star[3] + "," + star[4])
                        .collect(joining("\n", "n,star,RAdeg,DEdeg,Gmag\n", "\n")));
        Database database = Database.at(TestPostgres.newDatabase());
        new Schema(database).install();
        new MapStore(database.jdbi()).store(new NewMap("map", EVEN, "test", null, true), true, false);
        new Catalogues(database.jdbi())
                .load(List.of(file), SqlNames.table("mock"), Catalogues.Mode.KEEP, ReadOptions.DEFAULT);
        SelectionFunction function = SelectionFunction.of(EVEN);
        Set<List<Double>> outcomes = new HashSet<>();

        for (long seed : new long[] {7, -1}) {
            for (String key : List.of("n", "star")) {
                Thinning.Thinned thinned = annotate(EVEN, file, thin(seed, key.equals("n") ? null : key))
                        .thinned();
                List<Double> inJava = stars.stream()
                        .filter(star -> Uniform.of((long) star[key.equals("n") ? 0 : 1], seed)
                                < function.completeness(star[2], star[3], star[4]))
                        .map(star -> star[0])
                        .toList();
                List<Double> inSql = database.jdbi()
                        .withHandle(handle -> handle.select(
                                        "SELECT n FROM mock WHERE gaiasel.uniform(" + key
                                                + ", ?) < gaiasel.completeness(radeg, dedeg, gmag) ORDER BY n",
                                        seed)
                                .mapTo(Double.class)
                                .list());

                assertThat(written("n")).isEqualTo(inJava).isEqualTo(inSql);
                assertThat((double) inSql.size()).isCloseTo(thinned.expected(), within(3 * thinned.deviation()));
                assertThat(thinned.undecided())
                        .isPositive()
                        .isEqualTo(stars.stream()
                                .filter(star -> Double.isNaN(function.completeness(star[2], star[3], star[4])))
                                .count());
                outcomes.add(inSql);
            }
        }
        assertThat(outcomes).hasSize(4);
    }

    @Test
    void aKeyIsAWholeNumber() throws IOException {
        Path file = Files.writeString(
                folder.resolve("mock.csv"), "ra,dec,phot_g_mean_mag,name,id\n10,0,15,Gaia DR3 7,7\n10,0,15,Vega,\n");

        assertThat(annotate(EVEN, file, thin(1, "ID")).thinned().undecided()).isEqualTo(1);
        assertThatThrownBy(() -> annotate(EVEN, file, thin(1, "ra"))).hasMessageContaining("ra is not integers");
        assertThatThrownBy(() -> annotate(EVEN, file, thin(1, "name")))
                .hasMessageContaining("line 3, column name: \"Vega\" is not an integer");
        assertThatThrownBy(() -> annotate(EVEN, file, thin(1, "no")))
                .hasMessageContaining("no column no, which --key names");
    }

    @Test
    void aSampleMultipliesTheCompletenessAtItsOwnColour() throws IOException {
        NamedSample sample =
                SampleSources.standard(QUIET).read(families("dr3-rvs-nk.h5").toString());
        Path expected = families("dr3-rvs-nk_expected.csv");
        Path other = Files.writeString(folder.resolve("other.csv"), "ra,dec,phot_g_mean_mag,bp_rp\n45,0.2,12.1,0.8\n");
        M10Map map = realMap();

        Annotated done = annotate(map, expected, new AnnotateOptions(sample, null, null, null));
        List<Double> fractions = column(expected, "fraction");
        List<Double> parent = written("completeness");
        List<Double> products = IntStream.range(0, parent.size())
                .mapToObj(i -> parent.get(i) * fractions.get(i))
                .toList();
        assertClose(written("sample_completeness"), products, 1e-9);
        assertThat(done.usedColumns()).endsWith("g_rp");
        assertThat(annotate(map, expected, new AnnotateOptions(sample, null, null, new Thinning(0, null)))
                        .thinned()
                        .expected())
                .isCloseTo(
                        products.stream()
                                .filter(Double::isFinite)
                                .mapToDouble(p -> p)
                                .sum(),
                        within(1e-6));

        assertThatThrownBy(() -> annotate(map, other, new AnnotateOptions(sample, null, null, null)))
                .hasMessageContainingAll("no column g_rp", "not bp_rp", "--column colour=");
        annotate(map, other, new AnnotateOptions(sample, "bp_rp", null, null));
        assertClose(written("sample_completeness"), List.of(355.0 / 396), 1e-6);
        assertThat(warnings).last().asString().contains("counted by g_rp, but bp_rp is taken");
    }

    @Test
    void downloadsTheScanCountModelAndGivesItsValues() throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        Path expected = families("scan_count_expected.csv");
        server.createContext("/", exchange -> {
            try (exchange) {
                byte[] file = Files.readAllBytes(
                        families(exchange.getRequestURI().getPath().substring(1)));
                exchange.sendResponseHeaders(200, file.length);
                exchange.getResponseBody().write(file);
            }
        });
        server.start();
        ScanCounts scans;
        try {
            String url = "http://127.0.0.1:" + server.getAddress().getPort();
            scans = ScanCounts.read(
                    "dr3",
                    new PublishedFiles(
                            folder.resolve("cache"), folder, url, new Downloader(Map.of(), Downloader.PATIENCE)),
                    QUIET);
        } finally {
            server.stop(0);
        }

        annotate(EVEN, expected, new AnnotateOptions(null, null, scans, null));

        assertClose(written("completeness_scan_count"), column(expected, "dr3"), 1e-9);
        assertThat(scans.byId(SourceId.first(10, column(expected, "cell").get(3).longValue()), 18))
                .isCloseTo(0.60619298804, within(1e-9));
        assertThat(folder.resolve("cache").toFile().list())
                .containsExactlyInAnyOrder("cog_ii_dr2.h5", "n_field_dr3.h5");
    }

    @Test
    void namesWhatAFolderOfScanCountsLacks() throws IOException {
        assertThatThrownBy(() -> ScanCounts.read(folder.toString(), QUIET))
                .hasMessageContaining("is not a folder that holds cog_ii_dr2.h5");
        Files.copy(families("n_field_dr3.h5"), folder.resolve("cog_ii_dr2.h5"));
        assertThatThrownBy(() -> ScanCounts.read(folder.toString(), QUIET))
                .hasMessageContainingAll("does not have the layout", "g_grid");
        assertThatThrownBy(() -> ScanCountFiles.scans(families("cog_ii_dr2.h5"), "scans"))
                .hasMessageContaining("n_field has 201326592 values, and not the 12582912 cells");
    }
}
