package org.gaiasel.formats.map;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gaiasel.common.Progress;
import org.gaiasel.formats.map.MapOptions.Frame;
import org.gaiasel.formats.map.MapOptions.Ordering;
import org.gaiasel.testing.Outside;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.M10Map.Cell;
import org.gaiasel.udf.SelectionFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Maps in text, in which {@code /} stands for a line break, and the real map. */
class MapFileTest {
    private static final MapOptions RING = new MapOptions(Ordering.RING, null);
    private static final MapOptions NESTED = new MapOptions(Ordering.NESTED, null);

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    @Test
    void theFourFilesOfTheRealMapAgree() {
        M10Map map = read(Outside.shared("data/m10_order6_ring.npy"), RING);

        assertThat(map.cells()).hasSize(49152);
        assertThat(map.cells().stream().mapToDouble(Cell::m10).min().orElseThrow())
                .isCloseTo(19.24515, within(1e-6));
        for (String name : List.of("m10_order6.hdf5", "m10_order6_uniq.fits", "m10_order6_healpy.fits")) {
            assertThat(read(Outside.shared("data/" + name), MapOptions.NONE).cells())
                    .isEqualTo(map.cells());
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void theRealMapReadWronglyLosesItsBulge() {
        Path file = Outside.shared("data/m10_order6_ring.npy");

        read(file, NESTED);
        assertThat(warnings).singleElement().asString().contains("bulge", "--ordering");

        warnings.clear();
        read(file, new MapOptions(Ordering.RING, Frame.GALACTIC));
        assertThat(warnings).last().asString().contains("bulge", "--frame");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "order,cell,m10/1,5,20.5/2,100,21/",
                "M10 (mag),HPX,hpx_order/21,100,2/20.5,5,1",
                "\uFEFFOrder;Pixel;M10\r/1;5;20,5\r/;;\r/2;100;21,0\r/",
                ",order,ipix,m10/0,1.0,5.0,20.5/1,2.0,100.0,21/2,2.0,101.0,/",
                "# a patch/uniq\tm10/21\t20.5/164\t21/165\tNaN/166\t-1.6375e30/",
                "1 5 20.5/ 2 100 21/2 101 nan//",
                "1,5,20.5/2,100,21/2,101,",
                "\"1\",\"5\",\"20.5\",/\"2\",\"100\",\"21\",/"
            })
    void textGivesTheSameMapHoweverItWasSaved(String text) throws IOException {
        assertThat(read(text, MapOptions.NONE).cells()).containsExactly(new Cell(1, 5, 20.5), new Cell(2, 100, 21));
        assertThat(warnings).isEmpty();
    }

    @Test
    void aColumnsNameCanGiveTheOrder() throws IOException {
        assertThat(read("hpx7,m10/9,21/", MapOptions.NONE).cells()).containsExactly(new Cell(7, 9, 21));
    }

    @Test
    void aWholeSkyGivesItsOwnOrder() throws IOException {
        assertThat(read("hpx,m10/" + lines(48, "%d,21"), MapOptions.NONE).cells())
                .hasSize(48)
                .endsWith(new Cell(1, 47, 21));
    }

    @Test
    void ringCellsAreRenumbered() throws IOException {
        // healpy.ring2nest(2, 0) is 3.
        assertThat(read("nside,pixel,m10/2,0,21/", RING).cells()).containsExactly(new Cell(1, 3, 21));
    }

    @Test
    void anEmptyLineOfABareArrayIsAHole() throws IOException {
        M10Map map = read("m10/21/\"\"/" + lines(10, "20.%d"), NESTED);

        assertThat(map.cells()).hasSize(11).startsWith(new Cell(0, 0, 21), new Cell(0, 2, 20));
    }

    @Test
    void tracersAndErrorsAreKept() throws IOException {
        assertThat(read("order,cell,m10,n_tracers,m10_error/7,0,21,81,0.02/7,1,21,,/", MapOptions.NONE)
                        .cells())
                .containsExactly(new Cell(7, 0, 21, 81, 0.02), new Cell(7, 1, 21));
    }

    @Test
    void aStrayValueBecomesAHoleWithAWarning() throws IOException {
        M10Map map = read("order,cell,m10/0,0,21/0,1,22.5/0,2,20/", MapOptions.NONE);

        assertThat(SelectionFunction.of(map).m10ById(1L << 59)).isNaN();
        assertThat(warnings).singleElement().asString().contains("map.csv", "22.5 in cell 1 of order 0", "hole");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            order,cell,m10/0,0,21/1,3,21/    | map.csv: cell 0 of order 0 and cell 3 of order 1 overlap
            order,cell,m10/1,3,21/1,3,20/    | map.csv: cell 3 of order 1 and cell 3 of order 1 overlap
            order,cell,m10/1,3,21/1,48,21/   | map.csv line 3: cell 48 is outside 0 to 47
            order,cell,m10/13,3,21/          | map.csv line 2: order 13 is outside 0 to 12
            order,cell,m10/1,3.5,21/         | map.csv line 2: cell is '3.5', but it must be a whole number
            order,cell,m10/1,3,21/1,,21/     | map.csv line 3: cell is missing
            order,cell,m10/1,3,21/1,4,faint/ | map.csv line 3: m10 is 'faint', which is not a number
            order,cell,m10/1,3,0.5/1,4,1/    | run from 0.5 to 1; is it a map of completeness?
            order,cell,n/1,3,21/1,4,0/1,5,99 | (column n) run from 0 to 99, and 2 of 3 are out of range
            order,cell,m10/1,3,NaN/          | map.csv holds nothing but holes
            order,cell,m10/                  | map.csv holds no cells
            uniq,m10/3,21/                   | map.csv line 2: UNIQ 3 is below 4
            hpx,m10/3,21/4,21/               | map.csv holds 2 values, but the whole sky has 12 * 4^order cells
            nside,pixel,m10/2,0,21/          | map.csv does not say how its cells are numbered
            My map/m10/21/                   | map.csv line 2: My map is 'm10', which is not a number
            ra,dec,g/1,2,21/                 | none of its columns (ra, dec, g) is called m10
            hpx,pixel,m10/1,2,21/            | columns hpx and pixel seem to hold the same thing
            1,21/2,21/                       | map.csv holds lines of 2 numbers under no header
            1,3,21/1,4/                      | map.csv line 2 has 2 values, but the first line has 3
            """)
    void whatIsNotAMapIsRefusedByName(String text, String message) {
        assertThatThrownBy(() -> read(text, MapOptions.NONE))
                .isInstanceOf(GaiaselException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aBareArrayAsksForItsOrdering() {
        assertThatThrownBy(() -> read(lines(12, "20.%d"), MapOptions.NONE))
                .hasMessageContainingAll("map.csv is a bare array", "--ordering ring", "--ordering nested");
    }

    @Test
    void textThatStopsInTheMiddleOfALineAndOfTheSkyIsRefused() throws IOException {
        String firstCells = "order,cell,m10/" + lines(100, "3,%d,20.95");

        assertThatThrownBy(() -> read(firstCells + "3,100,20.", MapOptions.NONE))
                .hasMessageContaining("cut off");
        assertThat(read(firstCells, MapOptions.NONE).cells()).hasSize(100);
    }

    private static String lines(int count, String format) {
        return IntStream.range(0, count).mapToObj(format::formatted).collect(joining("/", "", "/"));
    }

    private M10Map read(String text, MapOptions options) throws IOException {
        return read(Files.writeString(folder.resolve("map.csv"), text.replace('/', '\n')), options);
    }

    private M10Map read(Path file, MapOptions options) {
        return MapFile.read(file, file.getFileName().toString(), options, Progress.warningsTo(warnings::add))
                .map();
    }
}
