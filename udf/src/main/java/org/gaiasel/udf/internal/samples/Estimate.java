package org.gaiasel.udf.internal.samples;

import org.gaiasel.udf.GaiaselException;

/**
 * How counts become a fraction.
 *
 * @param minCount the parent rows that a cell needs to answer for the hierarchical estimate, or 0 for the Beta estimate
 */
public record Estimate(int minCount) {
    /** The mean of the posterior Beta(k + 1, n - k + 1), in the bin itself. */
    public static final Estimate BETA = new Estimate(0);

    /** Returns the estimate k / n of the first cell on the way up that has enough parent rows. */
    public static Estimate hierarchical(int minCount) {
        if (minCount < 1) {
            throw new GaiaselException("the least count of a hierarchical estimate is 1 or more, not " + minCount);
        }
        return new Estimate(minCount);
    }

    public boolean isHierarchical() {
        return minCount > 0;
    }

    /** Returns the word that {@code --estimate} takes. */
    public String kind() {
        return isHierarchical() ? "hierarchical" : "beta";
    }

    @Override
    public String toString() {
        return isHierarchical() ? kind() + " (" + minCount + ")" : kind();
    }
}
