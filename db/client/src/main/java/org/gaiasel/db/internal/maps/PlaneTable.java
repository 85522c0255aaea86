package org.gaiasel.db.internal.maps;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.gaiasel.udf.internal.Healpix;

/** An order-7 map in the order that {@code gaiasel_internal.plane_index} computes: the belt, then the two caps. */
final class PlaneTable {
    private static final int ORDER = Blocks.ORDER;
    private static final int SIDE = 1 << ORDER;
    private static final int NORTH = 165_000;
    private static final int SOUTH = NORTH + 4 * SIDE * SIDE;

    private PlaneTable() {}

    static double[] of(IntToDoubleFunction m10OfCell) {
        double[] table = new double[SOUTH + 4 * SIDE * SIDE];
        Arrays.fill(table, Double.NaN);
        for (int rising = 0; rising < 5 * SIDE; rising++) {
            int last = Math.min(rising + SIDE, 5 * SIDE - 1);
            for (int falling = Math.max(rising - SIDE, 0); falling <= last; falling++) {
                boolean isBefore360 = rising + falling < 9 * SIDE;
                if (isBefore360) {
                    table[rising * 2 * SIDE + falling] =
                            m10OfCell.applyAsDouble((int) Healpix.beltCell(ORDER, rising, falling));
                }
            }
        }
        for (int i = 0; i < 4 * SIDE * SIDE; i++) {
            int quarter = i / (SIDE * SIDE);
            int east = i / SIDE % SIDE;
            int west = i % SIDE;
            table[NORTH + i] = m10OfCell.applyAsDouble((int) Healpix.capCell(ORDER, true, quarter, east, west));
            table[SOUTH + i] = m10OfCell.applyAsDouble((int) Healpix.capCell(ORDER, false, quarter, east, west));
        }
        return table;
    }
}
