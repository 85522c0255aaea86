package org.gaiasel.formats.map;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.internal.Galactic;

/** The one landmark of every true map. A map read with the wrong ordering or frame has valid values, but loses it. */
final class Bulge {
    /** Baade's window, where M10 is 19.5 against 21 over most of the sky. */
    private static final M10Map.Cell BAADES_WINDOW =
            new M10Map.Cell(M10Map.MAX_ORDER, Galactic.cell(M10Map.MAX_ORDER, 1, -3.9), 19.5);

    /** Coarser cells blur the bulge away. */
    private static final int COARSEST_ORDER = 4;

    private static final double CROWDED_M10 = 20;
    private static final double CLEAR_M10 = 20.5;

    private Bulge() {}

    /** Whether a map of most of the sky is crowded somewhere, but not where the bulge is. */
    static boolean isMisplacedIn(M10Map map) {
        return isBulgeClear(map.cells())
                && map.skyFraction() > 0.5
                && map.cells().stream().anyMatch(cell -> cell.m10() < CROWDED_M10);
    }

    private static boolean isBulgeClear(List<M10Map.Cell> cells) {
        int found = Collections.binarySearch(cells, BAADES_WINDOW, Comparator.comparingLong(Bulge::start));
        M10Map.Cell cell = cells.get(found >= 0 ? found : Math.max(0, -found - 2));
        return BAADES_WINDOW.index() / Orders.span(cell.order()) == cell.index()
                && cell.order() >= COARSEST_ORDER
                && cell.m10() > CLEAR_M10;
    }

    private static long start(M10Map.Cell cell) {
        return cell.index() * Orders.span(cell.order());
    }
}
