package org.gaiasel.udf.internal;

import org.gaiasel.udf.GaiaselException;

/** A Gaia {@code source_id}: a NESTED cell of order 12, followed by 35 bits that tell the cell's sources apart. */
public final class SourceId {
    public static final int ORDER = 12;

    private static final long LAST = (12L << 59) - 1;

    private SourceId() {}

    /** Returns the cell, of order 0 to 12, in which the source was first seen. */
    public static long cell(int order, long sourceId) {
        if (sourceId < 0 || sourceId > LAST) {
            throw new GaiaselException(
                    "source_id " + sourceId + " is outside 0 to " + LAST + ", the range of Gaia's ids");
        }
        return sourceId >> shift(order);
    }

    /** Returns the lowest id in a cell. */
    public static long first(int order, long cell) {
        return cell << shift(order);
    }

    /** Returns the highest id in a cell. */
    public static long last(int order, long cell) {
        return first(order, cell + 1) - 1;
    }

    private static int shift(int order) {
        return 35 + 2 * (ORDER - order);
    }
}
