package org.gaiasel.udf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gaiasel.udf.M10Map.Cell;
import org.junit.jupiter.api.Test;

class SelectionFunctionTest {
    /** Out of order, of three orders, with holes before, between and after. Order-7 cell 193241 holds (310.5, -27.5). */
    private static final M10Map MAP = M10Map.builder(Model.CG23)
            .add(7, 193_241, 21)
            .add(0, 1, 19)
            .add(new Cell(12, 5, 20.5, 31, 0.02))
            .add(12, 6, 20.6)
            .add(0, 2, Double.NaN)
            .add(0, 3, 0.9)
            .build();

    private final SelectionFunction function = SelectionFunction.of(MAP);

    @Test
    void aMapKeepsItsUsableCellsInTheOrderOfTheirIds() {
        assertThat(MAP.cells())
                .containsExactly(
                        new Cell(12, 5, 20.5, 31, 0.02),
                        new Cell(12, 6, 20.6),
                        new Cell(0, 1, 19),
                        new Cell(7, 193_241, 21));
        assertThat(List.of(MAP.minOrder(), MAP.maxOrder())).containsExactly(0, 12);
        assertThat(MAP.skyFraction()).isCloseTo(1 / 12.0 + 1 / 196_608.0 + 2 / 201_326_592.0, within(1e-15));
        assertThatThrownBy(() -> MAP.cells().clear()).isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void overlappingCellsAndEmptyMapsAreRefused() {
        assertThatThrownBy(M10Map.builder(Model.CG23).add(1, 3, 20).add(0, 0, 20)::build)
                .hasMessageStartingWith("cell 0 of order 0 and cell 3 of order 1 overlap");
        assertThatThrownBy(M10Map.builder(Model.CG23).add(0, 0, 0.9)::build)
                .hasMessageContaining("no cell with a usable M10");
    }

    @Test
    void idsOnEitherSideOfAnEdgeGetTheirOwnCells() {
        long[] ids = {
            0, (5L << 35) - 1, 5L << 35, (6L << 35) - 1, 6L << 35, 7L << 35, 1L << 59, (2L << 59) - 1, 2L << 59
        };
        double hole = Double.NaN;
        assertThat(Arrays.stream(ids).mapToDouble(function::m10ById))
                .containsExactly(hole, hole, 20.5, 20.5, 20.6, hole, 19.0, 19.0, hole);
    }

    @Test
    void aPositionIsLookedUpWhateverTurnItsLongitudeIsIn() {
        assertThat(function.completeness(310.5, -27.5, 21.094032)).isCloseTo(0.5, within(1e-5));
        assertThat(function.limitingMagnitude(-49.5, -27.5, 0.5)).isCloseTo(21.094032, within(1e-6));
        assertThat(function.isCalibrated(670.5, -27.5)).isTrue();
        assertThat(function.isCalibrated(135, 45)).isFalse();
        assertThat(function.completenessGalactic(180, 60, 19)).isEqualTo(Model.CG23.completeness(19, 19));
    }

    @Test
    void missingNumbersGiveNaNAndImpossibleOnesAreNamed() {
        assertThat(function.completeness(Double.NaN, 10, 20)).isNaN();
        assertThat(function.completeness(310.5, Double.POSITIVE_INFINITY, 20)).isNaN();
        assertThatThrownBy(() -> function.completeness(-90, 200, 20))
                .hasMessageStartingWith("declination 200 is beyond");
        assertThatThrownBy(() -> function.completenessById(-1, 20)).hasMessageStartingWith("source_id -1 is outside");
    }

    @Test
    void arraysGiveWhatSingleCallsGiveOnEdgesAndForOddNumbers() {
        M10Map.Builder sky = M10Map.builder(Model.CG23);
        IntStream.range(0, 12 * 256).forEach(cell -> sky.add(4, cell, cell % 7 == 0 ? Double.NaN : 19 + cell / 1100.0));
        SelectionFunction everywhere = SelectionFunction.of(sky.build());
        double[] odd = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, -0.0, 0, 45, 90, -90, 30};
        double[] further = {-1e308, 1e308, -45, 360, 720.5};
        SplittableRandom random = new SplittableRandom(1);
        double[][] columns = new double[3][20_000];
        for (int i = 0; i < 20_000; i++) {
            columns[0][i] = i % 5 == 0 ? further[random.nextInt(further.length)] : random.nextDouble(360);
            columns[1][i] = random.nextDouble(-90, 90);
            columns[2][i] = i % 7 == 0 ? further[random.nextInt(further.length)] : random.nextDouble(17, 23);
            for (double[] column : columns) {
                column[i] = random.nextInt(4) == 0 ? odd[random.nextInt(odd.length)] : column[i];
            }
        }
        double[] result = new double[20_000];

        everywhere.completeness(columns[0], columns[1], columns[2], result);

        assertThat(result)
                .isEqualTo(IntStream.range(0, result.length)
                        .mapToDouble(i -> everywhere.completeness(columns[0][i], columns[1][i], columns[2][i]))
                        .toArray());
        assertThatThrownBy(
                        () -> everywhere.completeness(new double[1], new double[] {91}, new double[1], new double[1]))
                .hasMessageStartingWith("declination 91 is beyond");
    }

    @Test
    void arraysGiveWhatSingleCallsGiveFromManyThreads() {
        SplittableRandom random = new SplittableRandom(1);
        double[] ra = random.doubles(5000, 0, 360).toArray();
        double[] dec = random.doubles(5000, -90, 90).toArray();
        double[] g = random.doubles(5000, 10, 25).toArray();
        long[] ids = random.longs(5000, 0, 3L << 59).toArray();
        double[] result = new double[5000];

        function.completeness(ra, dec, g, result);
        assertThat(result)
                .containsExactly(IntStream.range(0, 5000)
                        .parallel()
                        .mapToDouble(i -> function.completeness(ra[i], dec[i], g[i]))
                        .toArray());
        function.completenessById(ids, g, result);
        assertThat(result)
                .containsExactly(IntStream.range(0, 5000)
                        .parallel()
                        .mapToDouble(i -> function.completenessById(ids[i], g[i]))
                        .toArray());
        assertThatThrownBy(() -> function.completeness(ra, new double[3], g, result))
                .hasMessageContaining("of one length");
        assertThatThrownBy(() -> function.completeness(ra, dec, g, g)).hasMessageContaining("of their own");
    }
}
