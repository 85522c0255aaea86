package org.gaiasel.udf.internal;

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
    private static final double DIVIDED = -1;

    private final int[] starts;
    private final double[] m10s;
    /** For each cell of the index's order, the run that holds its first order-12 cell; then the last run. */
    private final int[] firstRuns = new int[(int) Healpix.cellCount(INDEX_ORDER) + 1];
    /** The M10 of each cell of the index's order that has just one, which spares most lookups the search. */
    private final double[] wholeCells = new double[firstRuns.length - 1];

    private interface Visitor {
        void visit(int run, int start, double m10);
    }

    private Runs(int[] starts, double[] m10s) {
        this.starts = starts;
        this.m10s = m10s;
        int run = 0;
        for (int i = 0; i < firstRuns.length; i++) {
            while (run + 1 < starts.length && starts[run + 1] <= i << INDEX_SHIFT) {
                run++;
            }
            firstRuns[i] = run;
            if (i < wholeCells.length) {
                boolean isWhole = run + 1 == starts.length || starts[run + 1] >= (i + 1) << INDEX_SHIFT;
                wholeCells[i] = isWhole ? m10s[run] : DIVIDED;
            }
        }
    }

    public static Runs of(M10Map map) {
        int size = forEachRun(map, (run, start, m10) -> {});
        int[] starts = new int[size];
        double[] m10s = new double[size];
        forEachRun(map, (run, start, m10) -> {
            starts[run] = start;
            m10s[run] = m10;
        });
        return new Runs(starts, m10s);
    }

    /** Returns how many runs there were. */
    private static int forEachRun(M10Map map, Visitor visitor) {
        int run = 0;
        int covered = 0;
        for (M10Map.Cell cell : map.cells()) {
            int shift = 2 * (SourceId.ORDER - cell.order());
            int start = (int) cell.index() << shift;
            if (start > covered) {
                visitor.visit(run++, covered, Double.NaN);
            }
            visitor.visit(run++, start, cell.m10());
            covered = start + (1 << shift);
        }
        if (covered < SKY) {
            visitor.visit(run++, covered, Double.NaN);
        }
        return run;
    }

    /** Returns the M10 of an order-12 cell, or NaN in a hole. */
    public double m10(int cell) {
        double whole = wholeCells[cell >> INDEX_SHIFT];
        return whole != DIVIDED ? whole : m10s[runOf(cell)];
    }

    private int runOf(int cell) {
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
