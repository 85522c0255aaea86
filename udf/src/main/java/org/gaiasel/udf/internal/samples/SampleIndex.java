package org.gaiasel.udf.internal.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gaiasel.udf.internal.SourceId;

/**
 * A sample's counts as the arrays that Java, SQL and C look up alike, with no room for most empty bins.
 *
 * <p>A <i>node</i> is a cell that has counts. A <i>span</i> is a long that holds a place in the next array, a first bin
 * of 10 bits and a number of bins of 10 bits. Place 0 of each array stands for nothing.
 *
 * @param steps the order-12 cells at which the sky passes from one node to another, from 0
 * @param nodes for each step, the finest node there
 * @param parents for each node, the one to try if it lacks a bin. With the hierarchical estimate node 1 is the whole sky.
 * @param gSpans for each node, its span in {@code colourSpans}, or in {@code pairs} if there is no colour
 * @param colourSpans for each node and G, its span in {@code pairs}
 * @param pairs n in the high half and k in the low half, or 0 for a bin that must not answer
 */
@SuppressWarnings("ArrayRecordComponent") // they are large, and are neither compared nor changed
public record SampleIndex(long[] steps, long[] nodes, long[] parents, long[] gSpans, long[] colourSpans, long[] pairs) {
    /** The most numbers in an index, since each connection to the database that uses it keeps a copy. */
    public static final int MOST = 16_000_000;

    static final int WHOLE_SKY = 1;

    /** Returns nothing if the index would be too large. */
    public static Optional<SampleIndex> of(BinCounts counts, Estimate estimate) {
        return counts.size() > MOST ? Optional.empty() : new Indexer(counts, estimate).index();
    }

    /** Returns the place of a bin in the array that a span points into. */
    static int place(long span, int bin) {
        int along = bin - ((int) (span >> 10) & 1023);
        // 0 unless the bin lies within the span, with no branch to mispredict
        return ((int) (span >> 20) + along) & ((~along & (along - ((int) span & 1023))) >> 31);
    }

    /** Walks the cells of every order at once, each before its children. */
    private static final class Indexer {
        private final List<BinCounts> orders = new ArrayList<>();
        private final int[] next;
        private final SampleGrid grid;
        private final Estimate estimate;
        private final Longs steps = new Longs();
        private final Longs nodes = new Longs();
        private final Longs parents = new Longs();
        private final Longs gSpans = new Longs();
        private final Longs colourSpans = new Longs();
        private final Longs pairs = new Longs();

        Indexer(BinCounts counts, Estimate estimate) {
            this.grid = counts.grid();
            this.estimate = estimate;
            orders.add(counts);
            while (estimate.isHierarchical() && orders.size() <= grid.order()) {
                orders.add(0, orders.get(0).summed(2));
            }
            next = new int[orders.size()];
        }

        Optional<SampleIndex> index() {
            int top = 0;
            if (estimate.isHierarchical()) {
                BinCounts sky = orders.get(0).summed(4);
                top = addNode(sky, 0, sky.size(), 0, 1);
            }
            step(0, top);
            addCells(0, Integer.MAX_VALUE, top);
            return isTooLarge()
                    ? Optional.empty()
                    : Optional.of(new SampleIndex(
                            steps.all(), nodes.all(), parents.all(), gSpans.all(), colourSpans.all(), pairs.all()));
        }

        private boolean isTooLarge() {
            return 2L * steps.size + 2L * parents.size + colourSpans.size + pairs.size > MOST;
        }

        private void addCells(int level, int end, int parent) {
            BinCounts counts = orders.get(level);
            int bits = 2 * (SourceId.ORDER - grid.order() + orders.size() - 1 - level);
            while (next[level] < counts.size() && counts.cell(next[level]) < end && !isTooLarge()) {
                int from = next[level];
                int cell = counts.cell(from);
                while (next[level] < counts.size() && counts.cell(next[level]) == cell) {
                    next[level]++;
                }
                int node = addNode(counts, from, next[level], parent, estimate.minCount());
                step(cell << bits, node);
                if (level + 1 < orders.size()) {
                    addCells(level + 1, 4 * (cell + 1), node);
                }
                step((cell + 1) << bits, parent);
            }
        }

        private int addNode(BinCounts counts, int from, int to, int parent, int minCount) {
            boolean hasColour = grid.colour() != null;
            long gSpan = reserve(hasColour ? colourSpans : pairs, counts.gBin(from), counts.gBin(to - 1));
            long colourSpan = 0;
            for (int i = from; i < to; i++) {
                int place = place(gSpan, counts.gBin(i));
                if (hasColour) {
                    if (colourSpans.values[place] == 0) {
                        int last = i;
                        while (last + 1 < to && counts.gBin(last + 1) == counts.gBin(i)) {
                            last++;
                        }
                        colourSpan = reserve(pairs, counts.colourBin(i), counts.colourBin(last));
                        colourSpans.values[place] = colourSpan;
                    }
                    place = place(colourSpan, counts.colourBin(i));
                }
                pairs.values[place] = counts.n(i) >= minCount ? counts.pair(i) : 0;
            }
            parents.add(parent);
            gSpans.add(gSpan);
            return gSpans.size - 1;
        }

        private static long reserve(Longs array, int first, int last) {
            long place = array.size;
            array.grow(last - first + 1);
            return (place << 20) | ((long) first << 10) | (last - first + 1);
        }

        private void step(int cell, int node) {
            if (steps.values[steps.size - 1] == cell) {
                nodes.values[nodes.size - 1] = node;
            } else {
                steps.add(cell);
                nodes.add(node);
            }
        }
    }

    /** A growing array that begins with one 0. */
    private static final class Longs {
        private long[] values = new long[16];
        private int size = 1;

        void add(long value) {
            grow(1);
            values[size - 1] = value;
        }

        void grow(int more) {
            size += more;
            if (size > values.length) {
                values = Arrays.copyOf(values, size + size / 2);
            }
        }

        long[] all() {
            values = Arrays.copyOf(values, size);
            return values;
        }
    }
}
