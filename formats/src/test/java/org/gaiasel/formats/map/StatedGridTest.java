package org.gaiasel.formats.map;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import org.gaiasel.common.Progress;
import org.gaiasel.formats.map.MapOptions.Ordering;
import org.gaiasel.testing.Outside;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.SelectionFunction;
import org.gaiasel.udf.internal.Healpix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ordering, frame and order, wherever a file states them. */
class StatedGridTest {
    private final List<String> said = new ArrayList<>();

    @TempDir
    private Path folder;

    private M10Map read(String text, MapOptions options) throws IOException {
        Progress progress = new Progress() {
            @Override
            public Stage begin(String what, long totalBytes) {
                return bytes -> {};
            }

            @Override
            public void warn(String message) {
                said.add(message);
            }

            @Override
            public void note(String message) {
                said.add(message);
            }
        };
        return MapFile.read(
                        Files.writeString(folder.resolve("map"), text.replace(" / ", "\n") + "\n"),
                        "map",
                        options,
                        progress)
                .map();
    }

    /** At order 6, healpy's ring2nest(64, 24736) is 36863. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "# %ECSV 1.0 / # --- / # datatype: [{name: hpx, datatype: int64}, {name: m10, datatype: float64}] / # meta: {NSIDE: 64, ORDERING: RING} / hpx m10 / 24736 20.9",
                "# %ECSV 1.0 / # --- / # datatype: [{name: hpx, datatype: int64}, {name: m10, datatype: float64}] / # meta: !!omap / # - {level: 6} / # - {nest: false} / hpx m10 / 24736 20.9",
                "# ORDERING = 'RING' / hpx6,m10 / 24736,20.9",
                "# nside=64, order=ring / pixel,m10 / 24736,20.9",
                "hpx6_ring,m10 / 24736,20.9",
                "order,ring_pix,m10 / 6,24736,20.9",
                "ipix_ring_nside64,m10 / 24736,20.9",
                "healpix64_nested,m10 / 36863,20.9",
                "hpx6,ring_pix,m10 / 36863,24736,20.9",
                "<VOTABLE><RESOURCE><TABLE><PARAM name='STIL_HPX_ISNEST' datatype='boolean' value='false'/><FIELD name='hpx6' datatype='long'/><FIELD name='m10' datatype='double'/><DATA><TABLEDATA><TR><TD>24736</TD><TD>20.9</TD></TR></TABLEDATA></DATA></TABLE></RESOURCE></VOTABLE>"
            })
    void obeysAStatedOrderingAndOrder(String text) throws IOException {
        assertThat(read(text, MapOptions.NONE).cells()).containsExactly(new M10Map.Cell(6, 36863, 20.9));
    }

    /** Cell 4 of order 0 is centred on (0, 0), and the Galactic centre is at (266.4, -28.9). */
    @ParameterizedTest
    @ValueSource(strings = {"# COORD = 'G' / hpx0,m10", "# frame: galactic / hpx0,m10", "hpx0_galactic,m10"})
    void obeysAStatedFrame(String header) throws IOException {
        String cells = LongStream.range(4 * 64, 5 * 64)
                .mapToObj(cell -> cell + ",19.5")
                .collect(joining(" / "));
        SelectionFunction map =
                SelectionFunction.of(read(header.replace("hpx0", "hpx3") + " / " + cells, MapOptions.NONE));

        assertThat(map.m10(266.4, -28.9)).isEqualTo(19.5);
        assertThat(map.m10(0, 0)).isNaN();
    }

    @Test
    void saysWhatItAssumed() throws IOException {
        read("# ORDERING = NESTED / # COORDSYS = C / hpx6,m10 / 36863,20.9", MapOptions.NONE);
        assertThat(said).isEmpty();

        read("hpx6,m10 / 36863,20.9", MapOptions.NONE);
        assertThat(said).singleElement().asString().contains("NESTED", "--ordering", "ICRS", "--frame");
    }

    @Test
    void refusesAFileThatContradictsItself() {
        assertThatThrownBy(() -> read("# ORDERING = NESTED / hpx6_ring,m10 / 24736,20.9", MapOptions.NONE))
                .hasMessageContainingAll("header says NESTED", "hpx6_ring says RING", "--ordering");
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 6})
    void refusesToAssumeNestedOfARealSkyThatIsFarSmootherAsRing(int order) throws IOException {
        List<M10Map.Cell> fine = List.copyOf(MapFile.read(
                        Outside.shared("data/m10_order6.hdf5"), "real", MapOptions.NONE, Progress.warningsTo(said::add))
                .map()
                .cells());
        int span = 1 << (2 * (6 - order));
        Function<LongUnaryOperator, String> file = toNested -> LongStream.range(0, Healpix.cellCount(order))
                .mapToObj(cell -> cell + ","
                        + fine.get((int) toNested.applyAsLong(cell) * span).m10())
                .collect(joining("\n", "hpx" + order + ",m10\n", ""));
        String ring = file.apply(cell -> Healpix.fromRing(order, cell));

        assertThatThrownBy(() -> read(ring, MapOptions.NONE)).hasMessageContainingAll("smoother", "--ordering ring");
        assertThat(read(ring, new MapOptions(Ordering.RING, null)).cells())
                .isEqualTo(read(file.apply(cell -> cell), MapOptions.NONE).cells());
        assertThat(read(ring, new MapOptions(Ordering.NESTED, null)).cells()).hasSize(12 << (2 * order));
    }
}
