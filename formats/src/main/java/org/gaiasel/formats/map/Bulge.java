package org.gaiasel.formats.map;

import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.internal.Galactic;
import org.gaiasel.udf.internal.Healpix;

/** The one landmark of every true map. A map read with the wrong ordering or frame has valid values, but loses it. */
final class Bulge {
    /** Baade's window, where M10 is 19.5 against 21 over most of the sky. */
    private static final long BAADES_WINDOW = Galactic.cell(M10Map.MAX_ORDER, 1, -3.9);

    /** Coarser cells blur the bulge away. */
    private static final int COARSEST_ORDER = 4;

    private static final double CROWDED_M10 = 20;
    private static final double CLEAR_M10 = 20.5;

    private Bulge() {}

    /** Whether a map of most of the sky is crowded somewhere, but not where the bulge is. */
    static boolean isMisplacedIn(M10Map map) {
        boolean isCrowdedAnywhere = false;
        boolean isBulgeClear = false;
        long covered = 0;
        for (M10Map.Cell cell : map.cells()) {
            long span = Orders.span(cell.order());
            covered += span;
            isCrowdedAnywhere |= cell.m10() < CROWDED_M10;
            if (BAADES_WINDOW / span == cell.index()) {
                isBulgeClear = cell.order() >= COARSEST_ORDER && cell.m10() > CLEAR_M10;
            }
        }
        return isCrowdedAnywhere && isBulgeClear && covered > Healpix.cellCount(M10Map.MAX_ORDER) / 2;
    }
}
