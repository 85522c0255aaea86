package org.gaiasel.udf.internal.samples;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.internal.Healpix;

/** The parent and selected rows of each bin that has a parent row, sorted by cell, then G, then colour. */
public final class BinCounts {
    /** A bin's n and k share one long, as the high and the low half. */
    private static final long MOST_ROWS = 0xFFFFFFFFL;

    private final SampleGrid grid;
    private final long[] keys;
    private final long[] counts;

    private BinCounts(SampleGrid grid, long[] keys, long[] counts) {
        this.grid = grid;
        this.keys = keys;
        this.counts = counts;
    }

    public SampleGrid grid() {
        return grid;
    }

    public int size() {
        return keys.length;
    }

    public int cell(int i) {
        return (int) (keys[i] >> 20);
    }

    public int gBin(int i) {
        return (int) (keys[i] >> 10) & 1023;
    }

    public int colourBin(int i) {
        return (int) keys[i] & 1023;
    }

    public long n(int i) {
        return nOf(counts[i]);
    }

    public long k(int i) {
        return kOf(counts[i]);
    }

    public long parents() {
        return IntStream.range(0, size()).mapToLong(this::n).sum();
    }

    public long selected() {
        return IntStream.range(0, size()).mapToLong(this::k).sum();
    }

    long pair(int i) {
        return counts[i];
    }

    static long nOf(long pair) {
        return pair >>> 32;
    }

    static long kOf(long pair) {
        return pair & MOST_ROWS;
    }

    /** Returns the sums in cells whose numbers are so many bits shorter. Its grid is still that of these counts. */
    BinCounts summed(int bits) {
        long[] coarse = new long[size()];
        Arrays.setAll(coarse, i -> key(cell(i) >> bits, gBin(i), colourBin(i)));
        Arrays.sort(coarse);
        long[] distinct = withoutRepeats(coarse);
        long[] sums = new long[distinct.length];
        for (int i = 0; i < size(); i++) {
            int at = Arrays.binarySearch(distinct, key(cell(i) >> bits, gBin(i), colourBin(i)));
            requireCountable(nOf(sums[at]) + n(i));
            sums[at] += counts[i];
        }
        return new BinCounts(grid, distinct, sums);
    }

    private static long[] withoutRepeats(long[] sorted) {
        int size = 0;
        for (long key : sorted) {
            if (size == 0 || key != sorted[size - 1]) {
                sorted[size++] = key;
            }
        }
        return Arrays.copyOf(sorted, size);
    }

    private static long key(long cell, long gBin, long colourBin) {
        return (cell << 20) | (gBin << 10) | colourBin;
    }

    private static void requireCountable(long n) {
        if (n > MOST_ROWS) {
            throw new GaiaselException("a bin has " + n + " parent rows, which is more than all of Gaia");
        }
    }

    /** Checks and collects bins in any order. */
    public static final class Collector {
        private final SampleGrid grid;
        private long[] keys;
        private long[] counts;
        private int size;

        /** Makes room for the number of bins that is expected. More may be added. */
        public Collector(SampleGrid grid, int expected) {
            this.grid = grid;
            this.keys = new long[expected];
            this.counts = new long[expected];
        }

        /** Adds a bin, unless it has no parent row. */
        public void add(long cell, long gBin, long colourBin, long n, long k) {
            Healpix.requireCell(grid.order(), cell);
            requireBin("G", gBin, grid.g().count());
            requireBin("colour", colourBin, grid.colours());
            if (k < 0 || k > n) {
                throw new GaiaselException("k is %d and n is %d, but %s"
                        .formatted(k, n, k < 0 || n < 0 ? "a count cannot be negative" : "k cannot be above n"));
            }
            requireCountable(n);
            if (n > 0) {
                if (size == keys.length) {
                    keys = Arrays.copyOf(keys, size + size / 2 + 16);
                    counts = Arrays.copyOf(counts, keys.length);
                }
                keys[size] = key(cell, gBin, colourBin);
                counts[size++] = (n << 32) | k;
            }
        }

        public boolean isEmpty() {
            return size == 0;
        }

        public BinCounts finish() {
            if (isEmpty()) {
                throw new GaiaselException("no bin has a parent row");
            }
            BinCounts all = new BinCounts(grid, Arrays.copyOf(keys, size), new long[size]);
            Arrays.sort(all.keys);
            for (int i = 0; i < size; i++) {
                int at = Arrays.binarySearch(all.keys, keys[i]);
                if (all.counts[at] != 0) {
                    throw new GaiaselException("the bin of cell %d, G from %s%s is given twice"
                            .formatted(all.cell(at), grid.g().edge(all.gBin(at)), colourOf(all.colourBin(at))));
                }
                all.counts[at] = counts[i];
            }
            return all;
        }

        private String colourOf(int bin) {
            BinEdges colour = grid.colour();
            return colour == null ? "" : ", " + colour.name() + " from " + colour.edge(bin);
        }

        private static void requireBin(String axis, long bin, int count) {
            if (bin < 0 || bin >= count) {
                throw new GaiaselException("bin %d is outside 0 to %d, the bins of %s".formatted(bin, count - 1, axis));
            }
        }
    }
}
