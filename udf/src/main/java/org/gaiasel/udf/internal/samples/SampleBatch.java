package org.gaiasel.udf.internal.samples;

import org.gaiasel.udf.internal.Batch;
import org.gaiasel.udf.internal.QuickGalacticCell;
import org.jspecify.annotations.Nullable;

/**
 * The lookups of {@link IndexedSample} for a {@link Batch} of sources. Each step is taken for all, so that the processor
 * waits for many cache misses at once. For one thread.
 */
public final class SampleBatch {
    private final IndexedSample sample;
    private final SampleIndex index;
    private final QuickGalacticCell.@Nullable Many galactic;
    private final int[] gBins;
    private final int[] colourBins;
    private final int[] nodes;
    private final int[] places;

    /** The sources for which no node has answered yet. */
    private final int[] waiting;

    public SampleBatch(IndexedSample sample, int length) {
        int most = Math.min(length, Batch.MOST);
        this.sample = sample;
        this.index = sample.index();
        this.galactic = sample.isGalactic() ? new QuickGalacticCell.Many(most) : null;
        this.gBins = new int[most];
        this.colourBins = new int[most];
        this.nodes = new int[most];
        this.places = new int[most];
        this.waiting = new int[most];
    }

    /** Finds the finest node of each source, given its ICRS cell or -1. The cells may be overwritten. */
    public void findNodes(int[] cells, double[] raDeg, double[] decDeg, int from, int count) {
        if (galactic != null) {
            galactic.find(raDeg, decDeg, from, count, cells);
        }
        for (int i = 0; i < count; i++) {
            int cell = sample.inFootprint(cells[i], raDeg[from + i], decDeg[from + i]);
            nodes[i] = cell < 0 ? 0 : (int) index.nodes()[sample.stepOf(cell)];
        }
    }

    /** Multiplies results by the fractions at the nodes that were found last. */
    public void multiply(double[] result, double[] g, double @Nullable [] colour, int from, int count) {
        int left = 0;
        for (int i = 0; i < count; i++) {
            gBins[i] = sample.gBin(g[from + i]);
            colourBins[i] = colour == null ? sample.noColour() : sample.colourBin(colour[from + i]);
            places[i] = 0;
            waiting[left] = i;
            left += ~(gBins[i] | colourBins[i] | (nodes[i] - 1)) >>> 31;
        }
        while (left > 0) {
            findPlaces(left, colour != null);
            left = sample.isHierarchical() ? climb(left) : 0;
        }
        for (int i = 0; i < count; i++) {
            result[from + i] *= sample.fractionOf(sample.marked(places[i], nodes[i]));
        }
    }

    private void findPlaces(int count, boolean hasColour) {
        for (int turn = 0; turn < count; turn++) {
            int i = waiting[turn];
            places[i] = SampleIndex.place(index.gSpans()[nodes[i]], gBins[i]);
        }
        for (int turn = 0; turn < count && hasColour; turn++) {
            int i = waiting[turn];
            places[i] = SampleIndex.place(index.colourSpans()[places[i]], colourBins[i]);
        }
    }

    /** Sends each waiting source whose bin is empty to its node's parent, and returns how many still wait. */
    private int climb(int count) {
        int empty = 0;
        for (int turn = 0; turn < count; turn++) {
            int i = waiting[turn];
            waiting[empty] = i;
            empty += Long.numberOfLeadingZeros(index.pairs()[places[i]]) / Long.SIZE;
        }
        int left = 0;
        for (int turn = 0; turn < empty; turn++) {
            int i = waiting[turn];
            places[i] = 0;
            nodes[i] = (int) index.parents()[nodes[i]];
            waiting[left] = i;
            left += Integer.signum(nodes[i]);
        }
        return left;
    }
}
