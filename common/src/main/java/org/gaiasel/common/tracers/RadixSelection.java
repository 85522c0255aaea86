package org.gaiasel.common.tracers;

/** Finds the k-th brightest of any number of tracers in fixed memory, by counting each half of G's 32 bits in turn. */
final class RadixSelection {
    private static final int DIGITS = 1 << Character.SIZE;

    private final Tracers tracers;
    private final long from;
    private final long to;
    private final long[] highCounts = new long[DIGITS];
    private long[] lowCounts = {};
    private int countedHigh = -1;

    RadixSelection(Tracers tracers, long from, long to) {
        this.tracers = tracers;
        this.from = from;
        this.to = to;
        for (long i = from; i < to; i++) {
            highCounts[high(tracers.get(i))]++;
        }
    }

    /** Returns the G that would stand at this index, from 0, if the magnitudes were sorted. */
    double g(long index) {
        long rest = index;
        int high = 0;
        while (rest >= highCounts[high]) {
            rest -= highCounts[high++];
        }
        if (high != countedHigh) {
            countLows(high);
        }
        int low = 0;
        while (rest >= lowCounts[low]) {
            rest -= lowCounts[low++];
        }
        return Tracer.g((long) high << Character.SIZE | low);
    }

    private void countLows(int high) {
        countedHigh = high;
        lowCounts = new long[DIGITS];
        for (long i = from; i < to; i++) {
            long tracer = tracers.get(i);
            if (high(tracer) == high) {
                lowCounts[(char) tracer]++;
            }
        }
    }

    private static int high(long tracer) {
        return (char) (tracer >>> Character.SIZE);
    }
}
