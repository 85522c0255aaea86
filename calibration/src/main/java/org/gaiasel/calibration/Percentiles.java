package org.gaiasel.calibration;

import org.hipparchus.stat.descriptive.rank.Percentile;

/** Percentiles as numpy defines them. */
public final class Percentiles {
    private Percentiles() {}

    public static Percentile of(double[] values) {
        Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        percentile.setData(values);
        return percentile;
    }
}
