package org.gaiasel.common.samples;

import java.util.List;

/** A sample's fraction against G, at one position and colour. A bin with no answer is left out. */
public record FractionCurve(List<Step> steps) {
    /**
     * One bin of G.
     *
     * @param n the parent rows of the cell that answered, which with the hierarchical estimate may be a coarser one
     * @param low the 16th percentile of the Beta posterior of those counts
     * @param high its 84th
     */
    public record Step(double gMin, double gMax, long n, long k, double fraction, double low, double high) {}
}
