package org.gaiasel.udf.internal;

import org.gaiasel.udf.Model;

/**
 * Lookups of many sources, a step at a time for all. The steps are those of a single lookup and round alike, but the
 * processor overlaps the turns of a short loop, and Java's compiler gives one of plain arithmetic vector instructions.
 * It does so only for short loops whose arrays share one index, which is why there are so many. For one thread.
 */
public final class Batch {
    /** All the arrays then fit the processor's first cache. */
    public static final int MOST = 512;

    private final Runs runs;
    private final Model model;
    private final int[] cells;
    private final double[] first;
    private final double[] second;
    private final double[] third;
    private final double[] fourth;

    /** For arrays of this length, which are taken in slices of up to {@link #MOST}. */
    public Batch(Runs runs, Model model, int length) {
        this.runs = runs;
        this.model = model;
        this.cells = new int[Math.min(length, MOST)];
        this.first = new double[cells.length];
        this.second = new double[cells.length];
        this.third = new double[cells.length];
        this.fourth = new double[cells.length];
    }

    /** The order-12 cells that were found last, with -1 for a source that has none. */
    public int[] cells() {
        return cells;
    }

    public void findCells(long[] sourceIds, int from, int count) {
        for (int i = 0; i < count; i++) {
            cells[i] = (int) SourceId.cell(SourceId.ORDER, sourceIds[from + i]);
        }
    }

    public void findCells(double[] raDeg, double[] decDeg, int from, int count) {
        System.arraycopy(raDeg, from, first, 0, count);
        System.arraycopy(decDeg, from, second, 0, count);
        versines(second, third, fourth, count);
        project(first, third, fourth, count);
        for (int i = 0; i < count; i++) {
            double ra = raDeg[from + i];
            double dec = decDeg[from + i];
            int cell = QuickCell.isInRange(ra, dec) ? QuickCell.at(first[i], Math.copySign(third[i], dec)) : -1;
            cells[i] = cell >= 0 ? cell : QuickCell.of(ra, dec);
        }
    }

    private static void versines(double[] decDeg, double[] result, double[] squares, int count) {
        for (int i = 0; i < count; i++) {
            squares[i] = QuickCell.squaredFromPole(decDeg[i]);
        }
        for (int i = 0; i < count; i++) {
            result[i] = QuickCell.lateTerms(squares[i]);
        }
        for (int i = 0; i < count; i++) {
            result[i] = QuickCell.versine(squares[i], result[i]);
        }
    }

    /** Turns right ascensions and versines into places east and north in the projection. */
    private static void project(double[] east, double[] north, double[] widths, int count) {
        for (int i = 0; i < count; i++) {
            widths[i] = QuickCell.width(north[i]);
        }
        for (int i = 0; i < count; i++) {
            north[i] = QuickCell.fromEquator(north[i], widths[i]);
        }
        for (int i = 0; i < count; i++) {
            east[i] = QuickCell.east(QuickCell.quarters(east[i]), widths[i]);
        }
    }

    /** Writes the completeness in the cells that were found last. */
    public void completeness(double[] g, double[] result, int from, int count) {
        for (int i = 0; i < count; i++) {
            first[i] = cells[i] < 0 ? Double.NaN : runs.m10(cells[i]);
        }
        brokenLine(model.ax(), model.bx(), model.cx(), first, second, count);
        brokenLine(model.ay(), model.by(), model.cy(), first, third, count);
        brokenLine(model.az(), model.bz(), model.cz(), first, fourth, count);
        System.arraycopy(g, from, first, 0, count);
        curve(first, second, third, fourth, count);
        System.arraycopy(first, 0, result, from, count);
    }

    private void brokenLine(double a, double b, double c, double[] m10s, double[] result, int count) {
        double mBreak = model.mBreak();
        for (int i = 0; i < count; i++) {
            result[i] = Sigmoid.brokenLine(a, b, c, mBreak, m10s[i]);
        }
    }

    /** Turns G into completeness, and spoils x and y. A map holds no M10 that its model cannot use, but it has holes. */
    private static void curve(double[] g, double[] x, double[] y, double[] z, int count) {
        for (int i = 0; i < count; i++) {
            x[i] = Sigmoid.brightness(x[i], y[i], g[i]);
        }
        for (int i = 0; i < count; i++) {
            y[i] = Series.bump(x[i]);
        }
        for (int i = 0; i < count; i++) {
            x[i] = z[i] * (Math.max(x[i], 0) + y[i]);
        }
        for (int i = 0; i < count; i++) {
            x[i] = Series.rise(x[i]);
        }
        for (int i = 0; i < count; i++) {
            // The second term is NaN unless both are finite.
            g[i] = x[i] + 0 * (g[i] + z[i]);
        }
    }
}
