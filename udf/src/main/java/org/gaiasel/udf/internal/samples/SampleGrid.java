package org.gaiasel.udf.internal.samples;

import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.internal.SourceId;
import org.jspecify.annotations.Nullable;

/**
 * The bins in which a sample is counted.
 *
 * @param isGalactic whether the cells are those of l and b, and not of ra and dec
 */
public record SampleGrid(
        int order, boolean isGalactic, BinEdges g, @Nullable BinEdges colour) {
    public SampleGrid {
        requireOrder(order);
    }

    public static void requireOrder(int order) {
        if (order < 0 || order > SourceId.ORDER) {
            throw new GaiaselException(
                    "order " + order + " is outside 0 to " + SourceId.ORDER + ", the orders of a sample");
        }
    }

    /** Returns the number of bins of colour, which is 1 for a sample that has none. */
    public int colours() {
        return colour == null ? 1 : colour.count();
    }

    public String frame() {
        return isGalactic ? "Galactic" : "ICRS";
    }
}
