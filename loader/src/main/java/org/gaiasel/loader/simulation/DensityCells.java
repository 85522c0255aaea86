package org.gaiasel.loader.simulation;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gaiasel.common.sky.Direction;
import org.gaiasel.udf.internal.Healpix;
import org.gaiasel.udf.internal.SourceId;

/** The sky cut into cells that are small enough to count as evenly filled, from which places are drawn by density. */
final class DensityCells {
    static final int ORDER = 7;
    /** The order of the patches around a cluster, whose core is far smaller than a cell of order 7. */
    static final int CLUSTER_ORDER = 11;

    /** No point of a cell of order 7 is farther than this from its centre. */
    private static final double CELL_RADIUS_DEG = 0.5;

    private final boolean[] isNearCluster = new boolean[(int) Healpix.cellCount(ORDER)];
    /** The first order-12 cell of each patch, and then the number of such cells. */
    private final int[] starts;
    /** The sources in each patch and all before it. */
    private final double[] cumulativeSources;

    DensityCells() {
        IntStream.Builder firstCells = IntStream.builder();
        DoubleStream.Builder runningTotals = DoubleStream.builder();
        double total = 0;
        for (int cell = 0; cell < isNearCluster.length; cell++) {
            isNearCluster[cell] = Galaxy.isNearCluster(Direction.of(Healpix.center(ORDER, cell)), CELL_RADIUS_DEG);
            int order = isNearCluster[cell] ? CLUSTER_ORDER : ORDER;
            int parts = 1 << (2 * (order - ORDER));
            int span = 1 << (2 * (SourceId.ORDER - order));
            for (int patch = cell * parts; patch < (cell + 1) * parts; patch++) {
                total += Galaxy.density(Direction.of(Healpix.center(order, patch))) / parts;
                firstCells.add(patch * span);
                runningTotals.add(total);
            }
        }
        starts = firstCells.add((int) Healpix.cellCount(SourceId.ORDER)).build().toArray();
        cumulativeSources = runningTotals.build().toArray();
    }

    /** Whether a cell of order 7 or finer lies where the patches are of the finer order. */
    boolean isNearCluster(int order, long cell) {
        return isNearCluster[(int) (cell >> (2 * (order - ORDER)))];
    }

    /** Returns the order-12 cell of a random source. */
    int drawCell(RandomGenerator random) {
        double source = random.nextDouble() * cumulativeSources[cumulativeSources.length - 1];
        int found = Arrays.binarySearch(cumulativeSources, source);
        int patch = found < 0 ? ~found : found;
        return random.nextInt(starts[patch], starts[patch + 1]);
    }
}
