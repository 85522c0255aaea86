package org.gaiasel.common.tracers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.gaiasel.common.tracers.Tiling.Method;
import org.gaiasel.udf.M10Map.Cell;
import org.junit.jupiter.api.Test;

class TilingTest {
    private final LongStream.Builder tracers = LongStream.builder();

    private void add(long cellOfOrder12, double... gs) {
        Arrays.stream(gs).forEach(g -> tracers.add(Tracer.of(cellOfOrder12 << 35, (float) g)));
    }

    private List<Cell> cells(Method method, int coarsest, int finest, int minTracers) {
        List<Cell> cells = new ArrayList<>();
        new Tiling(method, coarsest, finest, minTracers)
                .cells(Tracers.sorting(tracers.build().toArray()), cells::add);
        return cells;
    }

    @Test
    void takesTheMedianItsErrorAndTheCount() {
        add(0, 21, 18, 20, 19); // ranks 1 and 3 lie at 18.5 and 20.5
        add(1, 9, 1, 8, 2, 7, 3, 6, -1.5, 4); // ranks 3 and 6 lie at 2.5 and 6.5
        add(2, 20.5);
        assertThat(cells(Method.SPLIT, 12, 12, 1))
                .containsExactly(
                        new Cell(12, 0, 19.5, 4, 1), new Cell(12, 1, 4, 9, 2), new Cell(12, 2, 20.5, 1, Double.NaN));
    }

    @Test
    void aCellTooLargeToSortHasTheExactMedianToo() {
        double[] gs = new Random(1).doubles(40_000, -2, 23).map(g -> (float) g).toArray();
        IntStream.range(0, gs.length).forEach(i -> add(i % 1000, gs[i]));
        Arrays.sort(gs);

        Cell cell = cells(Method.SPLIT, 0, 0, 20).get(0);

        assertThat(cell.m10()).isEqualTo((gs[19_999] + gs[20_000]) / 2);
        assertThat(cell.m10Error()).isCloseTo((gs[20_099] + gs[20_100] - gs[19_899] - gs[19_900]) / 4, within(1e-12));
    }

    @Test
    void splitDividesOnlyWhereAllFourChildrenReachTheMinimum() {
        IntStream.range(0, 4).forEach(child -> add(child, 19 + child, 19 + child));
        IntStream.range(4, 7).forEach(child -> add(child, 20, 20));
        add(7, 21);
        add(8, 21);
        assertThat(cells(Method.SPLIT, 11, 12, 2))
                .extracting(Cell::order, Cell::index, Cell::m10, Cell::tracers)
                .containsExactly(
                        tuple(12, 0L, 19.0, 2),
                        tuple(12, 1L, 20.0, 2),
                        tuple(12, 2L, 21.0, 2),
                        tuple(12, 3L, 22.0, 2),
                        tuple(11, 1L, 20.0, 7));
    }

    @Test
    void fillGivesEachPlaceTheSmallestCellAroundItThatReachesTheMinimum() {
        Random random = new Random(2);
        int[] places = random.doubles(3000)
                .mapToInt(u -> (int) (Math.pow(u, 6) * 16_384))
                .toArray();
        double[] gs = random.doubles(places.length, 18, 22).map(g -> (float) g).toArray();
        IntStream.range(0, gs.length).forEach(i -> add(places[i], gs[i]));

        double[] filled = new double[16_384];
        for (Cell cell : cells(Method.FILL, 8, 12, 20)) {
            int span = 1 << (2 * (12 - cell.order()));
            Arrays.fill(filled, (int) cell.index() * span, (int) (cell.index() + 1) * span, cell.m10());
        }

        for (int place = 0; place < filled.length; place += 1 + place / 50) {
            double expected = 0;
            for (int span = 1; span <= 256 && expected == 0; span *= 4) {
                int from = place / span * span;
                int to = from + span;
                double[] around = IntStream.range(0, gs.length)
                        .filter(i -> places[i] >= from && places[i] < to)
                        .mapToDouble(i -> gs[i])
                        .sorted()
                        .toArray();
                expected = around.length < 20 ? 0 : (around[(around.length - 1) / 2] + around[around.length / 2]) / 2;
            }
            assertThat(filled[place]).as("cell %d", place).isEqualTo(expected);
        }
    }

    @Test
    void readsTheOptions() {
        assertThat(Tiling.of(null, null, null, 20)).isEqualTo(new Tiling(Method.SPLIT, 7, 7, 20));
        assertThat(Tiling.of(null, "6:9", null, 5)).isEqualTo(new Tiling(Method.SPLIT, 6, 9, 5));
        assertThat(Tiling.of(null, null, Method.FILL, 20)).isEqualTo(new Tiling(Method.FILL, 8, 12, 20));
        assertThatThrownBy(() -> Tiling.of(13, null, null, 20)).hasMessageContaining("outside 0 to 12");
        assertThatThrownBy(() -> Tiling.of(null, "12:8", null, 20)).hasMessageContaining("8:12");
        assertThatThrownBy(() -> Tiling.of(7, "7:9", null, 20)).hasMessageContaining("--orders");
        assertThatThrownBy(() -> Tiling.of(7, null, null, 0)).hasMessageContaining("at least 1");
    }
}
