package org.gaiasel.common.tracers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.M10Map.Cell;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.SelectionFunction;
import org.gaiasel.udf.internal.Healpix;
import org.gaiasel.udf.internal.Position;
import org.gaiasel.udf.internal.SourceId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletenessErrorTest {
    private static final int ORDER = 4;
    private static final int CELLS = (int) Healpix.cellCount(ORDER);

    /** Every cell draws its tracers from one distribution, so the cells are 3,072 repeats of one experiment. */
    @ParameterizedTest
    @CsvSource({"21, 20", "21, 80", "21, 400", "19.5, 80"})
    void isTheScatterOfRepeatedSimulations(double m10, int tracers) {
        SelectionFunction built = SelectionFunction.of(build(m10, tracers));
        List<Position> places = LongStream.range(0, CELLS)
                .mapToObj(cell -> Healpix.center(ORDER, cell))
                .toList();

        for (double s : new double[] {0.2, 0.5, 0.9}) {
            double g = Model.CG23.limitingMagnitude(s, m10);
            double[] found = places.stream()
                    .mapToDouble(at -> built.completeness(at.lonDeg(), at.latDeg(), g))
                    .toArray();
            double mean = Arrays.stream(found).sum() / CELLS;
            double scatter = Math.sqrt(
                    Arrays.stream(found).map(x -> (x - mean) * (x - mean)).sum() / CELLS);
            double claimed = places.stream()
                            .mapToDouble(at -> built.completenessError(at.lonDeg(), at.latDeg(), g))
                            .sum()
                    / CELLS;
            assertThat(claimed).as("at S = %s", s).isCloseTo(scatter, withinPercentage(5));
        }
    }

    @Test
    void isNaNWhereTheMapDoesNotKnowItsError() {
        SelectionFunction function = SelectionFunction.of(M10Map.builder(Model.CG23)
                .add(new Cell(0, 0, 21, 20, 0))
                .add(0, 1, 21)
                .build());
        assertThat(function.completenessError(45, 40, 21)).isZero();
        assertThat(function.completenessError(45, 40, Double.NaN)).isNaN();
        assertThat(function.completenessError(135, 40, 21)).isNaN();
        assertThat(function.completenessError(225, 40, 21)).isNaN();
    }

    @Test
    void looksToOneSideAtTheEndOfTheUsableRange() {
        double change = Model.CG23.completeness(21.8, 22) - Model.CG23.completeness(21.8, 21.9);
        assertThat(change).isGreaterThan(0.01);
        assertThat(Model.CG23.completenessError(21.8, 22, 0.1)).isCloseTo(change, within(1e-12));
    }

    /** Like Gaia's tracers, these have a long tail to the bright side. Their median is M10. */
    private static M10Map build(double m10, int tracers) {
        SplittableRandom random = new SplittableRandom(tracers);
        long[] drawn = new long[CELLS * tracers];
        Arrays.setAll(
                drawn,
                i -> Tracer.of(SourceId.first(ORDER, i / tracers) + i, (float)
                        (m10 + 0.17 * Math.log(random.nextExponential() / Math.log(2)))));
        M10Map.Builder map = M10Map.builder(Model.CG23);
        Tiling.of(ORDER, null, null, Tiling.DEFAULT_MIN_TRACERS).cells(Tracers.sorting(drawn), map::add);
        return map.build();
    }
}
