package org.gaiasel.loader.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gaiasel.common.OutputFile;
import org.gaiasel.common.table.Rows;
import org.gaiasel.common.tracers.Tiling;
import org.gaiasel.formats.output.Heading;
import org.gaiasel.formats.output.OutputFormat;
import org.gaiasel.loader.simulation.SimulatedSky;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.M10Map.Cell;
import org.gaiasel.udf.SelectionFunction;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulatedBuildTest extends Scene {
    private static final SimulatedSky SKY = new SimulatedSky();
    private static Path stars;

    @BeforeAll
    static void simulate(@TempDir Path shared) throws IOException {
        stars = shared.resolve("stars.fits");
        List<String> columns = List.of("source_id", "phot_g_mean_mag", "astrometric_matched_transits", "is_simulated");
        try (Rows rows = SKY.rows(1_500_000, 1, columns)) {
            OutputFile.write(stars, out -> OutputFormat.FITS.write(rows, Heading.of("simulated"), out));
        }
    }

    @Test
    void recoversTheTrueM10WithinTheErrorOfAMedian() {
        BuiltMap built = build(ORDER_7, stars);
        List<Cell> truth = SKY.trueMap().cells();
        List<Cell> cells = built.map().cells();
        ToDoubleFunction<Cell> miss =
                cell -> cell.m10() - truth.get((int) cell.index()).m10();
        double error = rootMeanSquare(cells, Cell::m10Error);

        assertThat(cells).hasSizeGreaterThan(500);
        assertThat(cells.stream().mapToDouble(miss).average().orElseThrow())
                .isCloseTo(0, within(4 * error / Math.sqrt(cells.size())));
        assertThat(rootMeanSquare(cells, miss) / error).isBetween(0.85, 1.15);
        assertThat(built.isSimulated()).isTrue();
        assertThat(warnings).isEmpty();
    }

    private static double rootMeanSquare(List<Cell> cells, ToDoubleFunction<Cell> value) {
        return Math.sqrt(
                cells.stream().mapToDouble(value).map(x -> x * x).average().orElseThrow());
    }

    @Test
    void anAdaptiveMapResolvesAClusterThatOrder7Blurs() {
        double truth = inTheCore(SKY.fineTrueMap());
        assertThat(inTheCore(
                        build(new Tiling(Tiling.Method.FILL, 7, 10, 20), stars).map()))
                .isCloseTo(truth, within(0.15));
        assertThat(inTheCore(build(ORDER_7, stars).map())).isGreaterThan(truth + 0.4);
    }

    private static double inTheCore(M10Map map) {
        return SelectionFunction.of(map).m10(200, -45);
    }
}
