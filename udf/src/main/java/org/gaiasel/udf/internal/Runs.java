package org.gaiasel.udf.internal;

import java.util.Arrays;
import java.util.List;
import org.gaiasel.udf.M10Map;

/**
 * A map laid out for lookups: the order-12 cells of the whole sky, cut into consecutive runs that each have one M10.
 * A hole is a run of NaN. Immutable.
 */
public final class Runs {
    /** The order of the index that narrows a search to the runs of one cell. */
    private static final int INDEX_ORDER = 7;

    private static final int INDEX_SHIFT = 2 * (SourceId.ORDER - INDEX_ORDER);
    private static final int SKY = (int) Healpix.cellCount(SourceId.ORDER);

    private final int[] starts;
    private final double[] m10s;
    /** For each cell of the index's order, the run that holds its first order-12 cell; then the last run. */
    private final int[] firstRuns = new int[(int) Healpix.cellCount(INDEX_ORDER) + 1];

    private Runs(int[] starts, double[] m10s) {
        this.starts = starts;
        this.m10s = m10s;
        int run = 0;
        for (int i = 0; i < firstRuns.length; i++) {
            while (run + 1 < starts.length && starts[run + 1] <= i << INDEX_SHIFT) {
                run++;
            }
            firstRuns[i] = run;
        }
    }

    public static Runs of(M10Map map) {
        List<M10Map.Cell> cells = map.cells();
        int most = 2 * cells.size() + 1;
        int[] starts = new int[most];
        double[] m10s = new double[most];
        int size = 0;
        int covered = 0;
        for (M10Map.Cell cell : cells) {
            int shift = 2 * (SourceId.ORDER - cell.order());
            int start = (int) cell.index() << shift;
            if (start > covered) {
                starts[size] = covered;
                m10s[size++] = Double.NaN;
            }
            starts[size] = start;
            m10s[size++] = cell.m10();
            covered = start + (1 << shift);
        }
        if (covered < SKY) {
            starts[size] = covered;
            m10s[size++] = Double.NaN;
        }
        return new Runs(Arrays.copyOf(starts, size), Arrays.copyOf(m10s, size));
    }

    /** Returns the M10 of an order-12 cell, or NaN in a hole. */
    public double m10(int cell) {
        return m10s[runOf(cell)];
    }

    public int size() {
        return starts.length;
    }

    /** Returns the first order-12 cell of a run. */
    public int startOf(int run) {
        return starts[run];
    }

    public double m10Of(int run) {
        return m10s[run];
    }

    /** Returns the run that holds an order-12 cell. */
    public int runOf(int cell) {
        int low = firstRuns[cell >> INDEX_SHIFT];
        int high = firstRuns[(cell >> INDEX_SHIFT) + 1];
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (starts[middle] <= cell) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
}
