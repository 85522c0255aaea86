package org.gaiasel.udf.internal;

import java.util.function.DoubleUnaryOperator;
import org.gaiasel.udf.M10Map;

/**
 * A map laid out for lookups: the order-12 cells of the whole sky, cut into consecutive runs that each have one M10.
 * A hole is a run of NaN. Immutable.
 */
public final class Runs {
    /** The order of the index that narrows a search to the runs of one cell. */
    static final int INDEX_ORDER = 7;

    private static final int INDEX_SHIFT = 2 * (SourceId.ORDER - INDEX_ORDER);
    private static final int SKY = (int) Healpix.cellCount(SourceId.ORDER);
    private static final double DIVIDED = -1;

    private final int[] starts;
    private final double[] m10s;
    /** Empty if no cell has one. */
    private final double[] errors;
    /** For each cell of the index's order, the run that holds its first order-12 cell; then the last run. */
    private final int[] firstRuns = new int[(int) Healpix.cellCount(INDEX_ORDER) + 1];
    /** The M10 of each cell of the index's order that has just one, which spares most lookups the search. */
    private final double[] wholeCells = new double[firstRuns.length - 1];
    /** For each cell of the index's order, the finest order that the map has in it, or else that of the index. */
    private final byte[] orders = new byte[wholeCells.length];

    private Runs(int[] starts, double[] m10s, double[] errors) {
        this.starts = starts;
        this.m10s = m10s;
        this.errors = errors;
        for (int start : starts) {
            int order = SourceId.ORDER - Integer.numberOfTrailingZeros(start | 1 << INDEX_SHIFT) / 2;
            orders[start >> INDEX_SHIFT] = (byte) Math.max(orders[start >> INDEX_SHIFT], order);
        }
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
        CellArrays cells = CellArrays.of(map.cells());
        int size = cells.size() + (cells.end(cells.size() - 1) < SKY ? 1 : 0);
        boolean hasErrors = false;
        for (int i = 0; i < cells.size(); i++) {
            size += cells.start(i) > (i == 0 ? 0 : cells.end(i - 1)) ? 1 : 0;
            hasErrors |= Double.isFinite(cells.error(i));
        }
        int[] starts = new int[size];
        double[] m10s = new double[size];
        double[] errors = new double[hasErrors ? size : 0];
        for (int run = 0, i = 0, covered = 0; run < size; run++) {
            boolean isHole = i == cells.size() || cells.start(i) > covered;
            starts[run] = covered;
            m10s[run] = isHole ? Double.NaN : cells.m10(i);
            if (hasErrors) {
                errors[run] = isHole ? Double.NaN : cells.error(i);
            }
            covered = i == cells.size() ? SKY : isHole ? cells.start(i) : cells.end(i++);
        }
        return new Runs(starts, m10s, errors);
    }

    /** Returns the M10 of an order-12 cell, or NaN in a hole. */
    public double m10(int cell) {
        double whole = wholeCells[cell >> INDEX_SHIFT];
        return whole != DIVIDED ? whole : m10s[runOf(cell)];
    }

    public boolean hasErrors() {
        return errors.length > 0;
    }

    /** Returns the sampling error of an order-12 cell's M10, or NaN if it is unknown. */
    public double m10Error(int cell) {
        return hasErrors() ? errors[runOf(cell)] : Double.NaN;
    }

    /** Returns an order at which every cell near this order-12 cell has one M10. */
    int orderAround(int cell) {
        return Math.max(orders[cell >> INDEX_SHIFT], INDEX_ORDER);
    }

    /** Averages a function of M10 over the order-12 cells from one up to another. */
    double mean(int from, int to, DoubleUnaryOperator ofM10) {
        double sum = 0;
        for (int run = runOf(from); run < starts.length && starts[run] < to; run++) {
            int end = run + 1 < starts.length ? Math.min(starts[run + 1], to) : to;
            sum += (end - Math.max(starts[run], from)) * ofM10.applyAsDouble(m10s[run]);
        }
        return sum / (to - from);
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
