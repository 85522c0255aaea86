package org.gaiasel.udf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.gaiasel.udf.M10Map.Cell;
import org.junit.jupiter.api.Test;

class MapViewTest {
    private static final Cell FIRST = new Cell(0, 0, 20.5);
    private static final Cell SECOND = new Cell(1, 4, 21);

    @Test
    void aViewAnswersFromItsCells() {
        M10Map map = M10Map.viewOf(Model.CG23, List.of(FIRST, SECOND));

        assertThat(map.skyFraction()).isEqualTo(5 / 48.0);
        assertThat(SelectionFunction.of(map).m10(45, 30)).isEqualTo(20.5);
    }

    @Test
    void cellsThatALookupWouldMisreadAreRefused() {
        for (List<Cell> cells : List.of(
                List.<Cell>of(),
                List.of(SECOND, FIRST),
                List.of(FIRST, new Cell(1, 3, 21)),
                List.of(new Cell(0, 0, Double.NaN)))) {
            assertThatThrownBy(() -> M10Map.viewOf(Model.CG23, cells), "%s", cells)
                    .isInstanceOf(GaiaselException.class);
        }
    }
}
