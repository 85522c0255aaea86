package org.gaiasel.udf;

import java.util.Optional;
import org.gaiasel.udf.internal.samples.BinCounts;
import org.gaiasel.udf.internal.samples.BinEdges;
import org.gaiasel.udf.internal.samples.CountedSample;
import org.gaiasel.udf.internal.samples.Estimate;
import org.gaiasel.udf.internal.samples.SampleFootprint;
import org.gaiasel.udf.internal.samples.SampleGrid;
import org.jspecify.annotations.Nullable;

/**
 * The probability that a source of Gaia is in a subsample, from counts in memory. {@link
 * SelectionFunction#sampleCompleteness(Subsample, double, double, double)} multiplies it by completeness.
 *
 * <p>Positions are ICRS degrees, whatever the frame of the cells. The answer is NaN for an argument that is NaN or
 * infinite, outside the bins or the sky that was counted, and where there are no counts. It is a {@link
 * GaiaselException} to give a colour to a sample that has none, or none to one that has.
 *
 * <p>Immutable and safe to share between threads. Only gaiasel implements this interface, which may gain methods.
 */
public interface Subsample {
    /**
     * Starts a sample from counts of your own.
     *
     * @param order the HEALPix order of the cells, which are NESTED and ICRS
     * @param gEdges the rising edges of the bins of G; a bin holds its lower edge
     */
    static Builder builder(String name, int order, double[] gEdges) {
        return new Builder(name, new SampleGrid(order, false, BinEdges.of("G", gEdges), null));
    }

    /** The same as {@link #builder(String, int, double[])}, for counts that are also by a colour. */
    static Builder builder(String name, int order, double[] gEdges, String colour, double[] colourEdges) {
        return new Builder(
                name, new SampleGrid(order, false, BinEdges.of("G", gEdges), BinEdges.of(colour, colourEdges)));
    }

    String name();

    /** Returns the colour by which it is counted, such as {@code g_rp}. No other colour gives a meaningful answer. */
    Optional<String> colour();

    double fraction(double raDeg, double decDeg, double g);

    double fraction(double raDeg, double decDeg, double g, double colour);

    /** Returns the standard deviation of the Beta posterior of the counts that give the fraction. */
    double fractionError(double raDeg, double decDeg, double g);

    double fractionError(double raDeg, double decDeg, double g, double colour);

    /**
     * Takes the cell from a Gaia {@code source_id}.
     *
     * @throws GaiaselException if the sample is in Galactic cells
     */
    double fractionById(long sourceId, double g);

    double fractionById(long sourceId, double g, double colour);

    /** Collects counts in any order. Not safe to share between threads. */
    final class Builder {
        private final String name;
        private final BinCounts.Collector counts;
        private Estimate estimate = Estimate.BETA;
        private @Nullable SampleFootprint footprint;

        private Builder(String name, SampleGrid grid) {
            this.name = name;
            this.counts = new BinCounts.Collector(grid, 0);
        }

        /** Adds a bin in which k of n parent rows are selected. Bins count from 0, and without a colour its bin is 0. */
        public Builder add(long cell, int gBin, int colourBin, long n, long k) {
            counts.add(cell, gBin, colourBin, n, k);
            return this;
        }

        /** Answers k / n of the first cell on the way up that has so many parent rows, in place of (k + 1) / (n + 2). */
        public Builder hierarchical(int minCount) {
            estimate = Estimate.hierarchical(minCount);
            return this;
        }

        /** Says that the rows came from a cone. Otherwise the sample covers the cells that have counts. */
        public Builder cone(double raDeg, double decDeg, double radiusDeg) {
            footprint = SampleFootprint.ofCone(raDeg, decDeg, radiusDeg);
            return this;
        }

        /**
         * Returns the sample.
         *
         * @throws GaiaselException if a bin was added twice, or none has a parent row
         */
        public Subsample build() {
            BinCounts all = counts.finish();
            return new CountedSample(all, footprint == null ? SampleFootprint.ofCounts(all) : footprint, estimate)
                    .indexed(name);
        }
    }
}
