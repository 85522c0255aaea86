package org.gaiasel.formats.map;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import java.util.function.LongUnaryOperator;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.internal.Healpix;
import org.gaiasel.udf.internal.Position;

/** Whether cells that were taken to be NESTED are RING. M10 varies slowly, so the wrong ordering shows as roughness. */
final class Smoothness {
    /** Read in the wrong ordering, the real sky is several times as rough at any order from 3 on. */
    private static final double FAR_ROUGHER = 1.6;

    /** Fewer pairs of neighbours could differ that much by chance. */
    private static final int FEWEST_PAIRS = 300;

    private static final int MOST_PAIRS = 5000;
    private static final int MOST_CELLS = 1 << 20;

    private Smoothness() {}

    /** Returns how many times rougher the map is as it was read than as RING, if that is far rougher. */
    static OptionalDouble gainAsRing(M10Map map) {
        int order = map.maxOrder();
        if (map.minOrder() != order || map.cells().size() < FEWEST_PAIRS) {
            return OptionalDouble.empty();
        }
        double gain = roughness(map, index -> index) / roughness(map, index -> Healpix.fromRing(order, index));
        return gain > FAR_ROUGHER ? OptionalDouble.of(gain) : OptionalDouble.empty();
    }

    /** Returns the mean step in M10 from a cell to the one north of it, or NaN if too few have such a neighbour. */
    private static double roughness(M10Map map, LongUnaryOperator toNested) {
        int order = map.maxOrder();
        long[] cells = map.cells().stream()
                .limit(MOST_CELLS)
                .mapToLong(cell ->
                        toNested.applyAsLong(cell.index()) << Integer.SIZE | Float.floatToIntBits((float) cell.m10()))
                .sorted()
                .toArray();
        // From corner to corner, which leads two rings on.
        double stepDeg = Math.toDegrees(Math.sqrt(8 * Math.PI / Healpix.cellCount(order)));
        DoubleSummaryStatistics steps = new DoubleSummaryStatistics();
        // An odd stride meets each of a parent's four children as often.
        for (int i = 0; i < cells.length; i += cells.length / MOST_PAIRS | 1) {
            Position centre = Healpix.center(order, cells[i] >> Integer.SIZE);
            if (centre.latDeg() + stepDeg < 90) {
                long north = Healpix.cell(order, centre.lonDeg(), centre.latDeg() + stepDeg);
                int place = -1 - Arrays.binarySearch(cells, north << Integer.SIZE);
                if (place < cells.length && cells[place] >> Integer.SIZE == north) {
                    steps.accept(Math.abs(m10(cells[place]) - m10(cells[i])));
                }
            }
        }
        return steps.getCount() < FEWEST_PAIRS ? Double.NaN : steps.getAverage();
    }

    private static double m10(long packed) {
        return Float.intBitsToFloat((int) packed);
    }
}
