package org.gaiasel.common.tracers;

import java.util.Arrays;
import java.util.function.LongToDoubleFunction;
import org.gaiasel.udf.M10Map.Cell;

/**
 * The exact median G of some tracers, and its sampling error.
 *
 * @param error half the gap between the magnitudes at ranks n/2 - sqrt(n)/2 and n/2 + sqrt(n)/2; NaN for one tracer
 */
record Median(double m10, long tracers, double error) {
    /** Beyond this, counting digits is quicker than sorting, and needs no memory for each tracer. */
    private static final int MOST_TO_SORT = 1 << 14;

    static Median of(Tracers tracers, long from, long to) {
        long n = to - from;
        LongToDoubleFunction sorted =
                n <= MOST_TO_SORT ? sort(tracers, from, (int) n) : new RadixSelection(tracers, from, to)::g;
        double middle = n / 2.0;
        double reach = Math.sqrt((double) n) / 2;
        double gap = atRank(sorted, n, middle + reach) - atRank(sorted, n, middle - reach);
        return new Median(atRank(sorted, n, middle), n, n > 1 ? gap / 2 : Double.NaN);
    }

    private static LongToDoubleFunction sort(Tracers tracers, long from, int n) {
        int[] keys = new int[n];
        for (int i = 0; i < n; i++) {
            keys[i] = (int) tracers.get(from + i) ^ Integer.MIN_VALUE;
        }
        Arrays.sort(keys);
        return index -> Tracer.g(keys[(int) index] ^ Integer.MIN_VALUE);
    }

    /** The brightest tracer has rank 1/2 and the faintest n - 1/2, which puts the median at n/2. */
    private static double atRank(LongToDoubleFunction sorted, long n, double rank) {
        double place = Math.max(0, Math.min(n - 1.0, rank - 0.5));
        long below = (long) place;
        double g = sorted.applyAsDouble(below);
        return place == below ? g : g + (place - below) * (sorted.applyAsDouble(below + 1) - g);
    }

    Cell at(int order, long index) {
        return new Cell(order, index, m10, (int) Math.min(tracers, Integer.MAX_VALUE), error);
    }
}
