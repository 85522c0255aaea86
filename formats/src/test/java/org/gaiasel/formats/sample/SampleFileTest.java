package org.gaiasel.formats.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.gaiasel.common.Progress;
import org.gaiasel.common.samples.NamedSample;
import org.gaiasel.common.samples.SampleOrigin;
import org.gaiasel.testing.Mutants;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.Run;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.Subsample;
import org.gaiasel.udf.internal.samples.CountedSample;
import org.gaiasel.udf.internal.samples.Estimate;
import org.gaiasel.udf.internal.samples.SampleFootprint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SampleFileTest {
    /** (45, 40) is in cell 0 of order 0. The last bin of G is not whole. */
    private static final String COUNTS = """
            #{'healpix': 0, 'phot_g_mean_mag': [10, 11.2, 0.5], 'g_rp': [-1, 1, 1]}
            healpix_,phot_g_mean_mag_,g_rp_,n,k
            0,2,1,8,2
            5,0,0,3,3
            """;

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"simulated_dr3-rvs-nk.h5", "simulated_dr3-rvs-nk_from1.h5"})
    void theRadialVelocityLayoutGivesNumpysValues(String file) throws IOException {
        Subsample sample = read(shared(file)).indexed();

        assertThat(sample.colour()).contains("g_rp");
        forEachRow("simulated_dr3-rvs-nk_expected.csv", row -> {
            double ra = row.applyAsDouble("ra");
            double dec = row.applyAsDouble("dec");
            assertSame(sample.fraction(ra, dec, row.applyAsDouble("g"), row.applyAsDouble("g_rp")), row, "fraction");
            assertSame(sample.fractionError(ra, dec, row.applyAsDouble("g"), row.applyAsDouble("g_rp")), row, "error");
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"simulated_counts.csv", "simulated_counts_reordered.csv"})
    void cachedCountsGiveNumpysValuesWithEitherEstimate(String file) throws IOException {
        Subsample beta = read(shared(file)).indexed();
        Subsample hierarchical =
                read(shared(file)).with(Estimate.hierarchical(1)).indexed();

        forEachRow("simulated_counts_expected.csv", row -> {
            double ra = row.applyAsDouble("ra");
            double dec = row.applyAsDouble("dec");
            double g = row.applyAsDouble("g");
            assertSame(beta.fraction(ra, dec, g), row, "fraction");
            assertSame(beta.fractionError(ra, dec, g), row, "error");
            assertSame(hierarchical.fraction(ra, dec, g), row, "h_fraction");
            assertSame(hierarchical.fractionError(ra, dec, g), row, "h_error");
        });
    }

    @Test
    void countsOfAConeCoverOnlyTheirCells() throws IOException {
        Subsample sample = read(shared("cone_rv_counts.csv"))
                .with(Estimate.hierarchical(1))
                .indexed();

        forEachRow(
                "cone_footprint_expected.csv",
                row -> assertThat(Double.isNaN(
                                sample.fraction(row.applyAsDouble("ra"), row.applyAsDouble("dec"), 15, 0.5)))
                        .isEqualTo(row.applyAsDouble("in_counts_footprint") == 0));
    }

    @Test
    void otherLayoutsOfHdf5AreRefusedByName() {
        // Outside the assertion, which would catch the skip where there is no such folder.
        Path map = Outside.shared("data/m10_order6.hdf5");
        assertThatThrownBy(() -> read(shared("simulated_rvs_cogv.h5"))).hasMessageContaining("EDR3");
        assertThatThrownBy(() -> read(shared("simulated_n_field_dr3.h5"))).hasMessageContaining("has no dataset data");
        assertThatThrownBy(() -> read(map)).hasMessageContaining("is not a table of ipix");
    }

    @Test
    void countsMayBeSavedByASpreadsheetAndEndWhereTheCountingDid() throws IOException {
        String saved = "\uFEFF#{'healpix': 0, 'phot_g_mean_mag': [np.float64(10.0), 11.2, 0.5], 'g_rp': [-1, 1, 1]}\r\n"
                + "healpix_,phot_g_mean_mag_,g_rp_,n,k,,\r\n0,2.0,1,8,2,,\r\n5,0,0,3,3,,";
        for (String text : List.of(COUNTS, saved)) {
            NamedSample sample = read(Files.writeString(folder.resolve("mine.csv"), text));

            assertThat(sample.name()).isEqualTo("mine");
            assertThat(sample.origin().condition()).isEqualTo("unknown");
            assertThat(sample.indexed().fraction(45, 40, 11.19, 0)).isEqualTo(0.3);
            assertThat(sample.indexed().fraction(45, 40, 11.2, 0)).isNaN();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            0,2,1,8,2         | 0,2,1,8,9              | line 3: k is 9 and n is 8, but k cannot be above n
            0,2,1,8,2         | 0,2,1,8,-1             | a count cannot be negative
            0,2,1,8,2         | 0,3,1,8,2              | line 3: bin 3 is outside 0 to 2, the bins of G
            0,2,1,8,2         | 12,2,1,8,2             | line 3: cell 12 is outside 0 to 11
            0,2,1,8,2         | 0,2,,8,2               | line 3, column g_rp_: the value is missing
            0,2,1,8,2         | 0,2,1,8.5,2            | column n: 8.5 is not a whole number
            0,2,1,8,2         | #DIV/0!,2,1,8,2        | #DIV/0!
            0,2,1,8,2         | 5,0,0,1,1              | the bin of cell 5, G from 10.0, g_rp from -1.0 is given twice
            [10, 11.2, 0.5]   | [12, 11.2, 0.5]        | line 1: the edges of G must rise
            [10, 11.2, 0.5]   | [10, 11.2]             | and not [low, high, width]
            'phot_g_mean_mag' | 'ruwe'                 | but these counts are by ruwe, g_rp
            'g_rp'            | 'a': [0, 1, 1], 'g_rp' | but these counts are by phot_g_mean_mag, a, g_rp
            'healpix': 0      | 'healpix': 13          | order 13 is outside 0 to 12
            g_rp_,n           | bp_rp_,n               | has no column g_rp_
            `#{`              | x                      | is not a file of a sample
            """)
    void aFaultInCountsIsNamed(String right, String wrong, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("bad.csv"), COUNTS.replace(right, wrong));

        assertThatThrownBy(() -> read(file))
                .isInstanceOf(GaiaselException.class)
                .hasMessageContaining("bad.csv")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"s.fits", "s.ecsv", "s.vot", "s.ecsv.gz"})
    void anExportKeepsAllThatDecidesTheAnswers(String name) throws IOException {
        CountedSample counted = small().counted();
        for (SampleFootprint footprint :
                List.of(counted.footprint(), SampleFootprint.ofCone(45, 40, 0.3), SampleFootprint.between(new long[] {
                    5, 70_000_000
                }))) {
            SampleOrigin origin = new SampleOrigin("my.stars", "note = 'a <b> & c: #d'", true, null, null);
            SampleExport.write(
                    new NamedSample(
                            "it's", origin, new CountedSample(counted.counts(), footprint, Estimate.hierarchical(7))),
                    folder.resolve(name));

            NamedSample back = read(folder.resolve(name));

            assertThat(back.name()).isEqualTo("it's");
            assertThat(back.origin())
                    .usingRecursiveComparison()
                    .ignoringFields("source", "sha256")
                    .isEqualTo(origin);
            assertThat(back.counted())
                    .usingRecursiveComparison()
                    .isEqualTo(new CountedSample(counted.counts(), footprint, Estimate.hierarchical(7)));
        }
    }

    @Test
    void astropyReadsAnExportAndWhatItSavesLoads() throws IOException {
        SampleExport.write(small(), folder.resolve("s.fits"));
        SampleExport.write(small(), folder.resolve("s.ecsv"));
        String script = """
                import sys
                from astropy.table import Table
                for name in sys.argv[1:]:
                    t = Table.read(name)
                    print(t.meta['COLOUR'], t['g_min'].unit, *t[0])
                    t.write(name, overwrite=True)
                """;

        String printed = Run.of(Outside.python("astropy"), "-c", script, folder + "/s.fits", folder + "/s.ecsv")
                .output();

        assertThat(printed.lines()).hasSize(2).containsOnly("g_rp mag 0 11.0 11.2 0.0 1.0 8 2");
        for (String name : List.of("s.fits", "s.ecsv")) {
            assertThat(read(folder.resolve(name)).counted())
                    .usingRecursiveComparison()
                    .isEqualTo(small().counted());
        }
    }

    @Test
    void anExportThatLostRowsOrIsDamagedIsRefused() throws IOException {
        Path file = folder.resolve("s.ecsv");
        SampleExport.write(small(), file);
        String whole = Files.readString(file);

        Files.writeString(file, whole.substring(0, whole.stripTrailing().lastIndexOf('\n') + 1));
        assertThatThrownBy(() -> read(file)).hasMessageContaining("was it cut off?");
        assertThatThrownBy(() -> SampleExport.write(small(), folder.resolve("s.csv")))
                .hasMessageContaining(".fits, .ecsv or .vot");
        for (String good : List.of(whole, COUNTS)) {
            assertThat(new Mutants()
                            .feed(
                                    good,
                                    text -> read(Files.writeString(file, text)).indexed()))
                    .isNotEmpty();
        }
    }

    private NamedSample small() throws IOException {
        return read(Files.writeString(folder.resolve("small.csv"), COUNTS));
    }

    private static NamedSample read(Path file) {
        return SampleFile.read(file, file.toString(), Progress.warningsTo(warning -> {}));
    }

    private static Path shared(String name) {
        return Outside.shared("data/families/" + name);
    }

    private static void assertSame(double found, ToDoubleFunction<String> row, String column) {
        assertThat(found).isCloseTo(row.applyAsDouble(column), within(1e-9));
    }

    /** Gives each row as its numbers by name, with NaN for an empty field. */
    private static void forEachRow(String file, Consumer<ToDoubleFunction<String>> check) throws IOException {
        List<String> lines = Files.readAllLines(shared(file));
        List<String> names = List.of(lines.get(0).split(",", -1));
        assertThat(lines).hasSizeGreaterThan(10);
        for (String line : lines.subList(1, lines.size())) {
            String[] fields = line.split(",", -1);
            check.accept(name -> fields[names.indexOf(name)].isEmpty()
                    ? Double.NaN
                    : Double.parseDouble(fields[names.indexOf(name)]));
        }
    }
}
