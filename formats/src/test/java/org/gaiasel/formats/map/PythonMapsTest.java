package org.gaiasel.formats.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gaiasel.common.OutputFile;
import org.gaiasel.common.Progress;
import org.gaiasel.formats.map.MapOptions.Ordering;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.Run;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.M10Map.Cell;
import org.gaiasel.udf.internal.Healpix;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Maps as h5py, NumPy, healpy and astropy write them. */
class PythonMapsTest {
    private static final List<Cell> WHOLE = IntStream.range(0, 196_608)
            .mapToObj(i -> new Cell(7, i, 20 + i / 262_144.0))
            .toList();

    @TempDir
    static Path folder;

    private final List<String> warnings = new ArrayList<>();

    @BeforeAll
    static void writeMaps() throws URISyntaxException {
        Path script = Path.of(PythonMapsTest.class.getResource("write_maps.py").toURI());
        Run.of(Outside.python("h5py", "healpy", "astropy"), script.toString(), folder.toString())
                .output();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "published.hdf5",
                "compressed.hdf5",
                "bare_ring.hdf5",
                "rows.npy",
                "fortran.npy",
                "transposed.npy",
                "bare_ring.npy",
                "savetxt.txt",
                "savetxt_header.csv",
                "bare_ring.txt",
                "ring.fits",
                "nested.fits.gz",
                "uniq.fits"
            })
    void everyLayoutGivesTheSameMap(String name) {
        assertWhole(read(name, name.startsWith("bare_ring") ? Ordering.RING : null));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"published.hdf5", "rows.npy"})
    void theFormatIsToldByContentEvenUnderGzip(String name) throws IOException {
        OutputFile.write(folder.resolve("download.gz"), out -> Files.copy(folder.resolve(name), out));

        assertWhole(read("download.gz", null));
    }

    @Test
    void anOptionOutranksTheHeaderWithAWarning() {
        assertWhole(read("mislabelled.fits", Ordering.NESTED));
        assertThat(warnings).singleElement().asString().contains("says RING", "read as NESTED");
    }

    @Test
    void unseenAndNanAreHoles() {
        assertThat(read("holes.fits", null).cells().subList(4, 6)).containsExactly(WHOLE.get(4), WHOLE.get(7));
        assertThat(read("partial.fits", null).cells()).isEqualTo(WHOLE.subList(0, 100));
        assertThat(warnings).isEmpty();
    }

    @Test
    void aGalacticMapIsResampled() {
        M10Map map = read("galactic.fits", null);

        assertThat(map.cells()).hasSize(49_152);
        // No point is more than a degree from the centre of its cell of order 6.
        assertThat(map.cells())
                .allSatisfy(cell -> assertThat(100 * (cell.m10() - 21))
                        .isCloseTo(Healpix.center(6, cell.index()).latDeg(), within(1.0)));
        assertThat(warnings).singleElement().asString().contains("Galactic");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bare_ring.npy     | --ordering ring
            bare_ring.hdf5    | --ordering ring
            completeness.fits | is it a map of completeness?
            ecliptic.fits     | must be ICRS (C) or Galactic (G)
            counts.npy        | not a plain array of float64 or float32
            image.npy         | an array of shape (4, 5)
            """)
    void whatIsNotAMapIsRefusedByName(String name, String message) {
        assertThatThrownBy(() -> read(name, null))
                .isInstanceOf(GaiaselException.class)
                .hasMessageContainingAll(name, message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"published.hdf5", "compressed.hdf5", "rows.npy", "ring.fits", "nested.fits.gz", "uniq.fits"})
    void aTruncatedFileIsRefusedByName(String name) throws IOException {
        byte[] whole = Files.readAllBytes(folder.resolve(name));
        for (int length : new int[] {10, 100, 3000, whole.length / 2, whole.length - 2881}) {
            Files.write(folder.resolve("cut"), Arrays.copyOf(whole, length));

            assertThatThrownBy(() -> read("cut", null))
                    .as("%d bytes", length)
                    .isInstanceOf(GaiaselException.class)
                    .hasMessageMatching("cut\\b.*(cut off|truncated).*");
        }
    }

    private static void assertWhole(M10Map map) {
        assertThat(map.cells()).hasSameSizeAs(WHOLE);
        assertThat(IntStream.range(0, WHOLE.size())
                        .filter(i -> !map.cells().get(i).equals(WHOLE.get(i)))
                        .findFirst())
                .as("the first cell that differs")
                .isEmpty();
    }

    private M10Map read(String name, Ordering ordering) {
        return MapFile.read(
                        folder.resolve(name), name, new MapOptions(ordering, null), Progress.warningsTo(warnings::add))
                .map();
    }
}
