package org.gaiasel.db.internal.maps;

import java.util.SplittableRandom;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;

/** Simulated maps in which neighbouring cells differ, so that a wrong cell shows. */
final class TestMaps {
    /** Not the paper's: steep, with a z above 1, so that the bare formula would overflow. */
    static final Model STEEP = new Model("steep", 1, 0.2, 0.8, 0, 0.02, -0.01, 0.05, 0.3, 0.4, 20, 0.02, 19, 21, 10);

    /** Has curves over less than the paper's range: z reaches zero at M10 = 18, and y at 21.25. */
    static final Model NARROW =
            new Model("narrow", 0.9, 2.25, 0.75, 0, 0.15, -0.12, 0.125, -2.25, 0.3, 20, 0.02, 19, 21, 12);

    private TestMaps() {}

    static NewMap named(String name, M10Map map) {
        return new NewMap(name, map, "simulated for a test", null, true);
    }

    static M10Map flat(int order, double m10) {
        M10Map.Builder map = M10Map.builder(Model.CG23);
        for (long cell = 0; cell < 12L << (2 * order); cell++) {
            map.add(order, cell, m10);
        }
        return map.build();
    }

    /** A map of one order with a few holes. */
    static M10Map rough(Model model, int order) {
        SplittableRandom random = new SplittableRandom(order);
        M10Map.Builder map = M10Map.builder(model);
        for (long cell = 0; cell < 12L << (2 * order); cell++) {
            map.add(order, cell, m10(random));
        }
        return map.build();
    }

    /** A map of orders 1 to 12, which leaves out one of the twelve faces. */
    static M10Map ragged() {
        SplittableRandom random = new SplittableRandom(12);
        M10Map.Builder map = M10Map.builder(Model.CG23);
        for (long cell = 4; cell < 48; cell++) {
            divide(map, 1, cell, random);
        }
        return map.build();
    }

    private static void divide(M10Map.Builder map, int order, long cell, SplittableRandom random) {
        if (order < 12 && random.nextDouble() < (order < 4 ? 0.85 : 0.36)) {
            for (int child = 0; child < 4; child++) {
                divide(map, order + 1, 4 * cell + child, random);
            }
        } else {
            double m10 = m10(random);
            // Some errors are unknown, and some reach beyond the usable M10s on one side or both.
            double error = cell % 7 == 0 ? Double.NaN : 20 * Math.pow(cell % 50 / 49.0, 8);
            map.add(new M10Map.Cell(order, cell, m10, 20, error));
        }
    }

    private static double m10(SplittableRandom random) {
        double kind = random.nextDouble();
        return kind < 0.03 ? Double.NaN : kind < 0.2 ? random.nextDouble(10, 22.04) : random.nextDouble(19, 21.6);
    }
}
