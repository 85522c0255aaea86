package org.gaiasel.loader.samples;

import org.hipparchus.distribution.continuous.BetaDistribution;

/** The chance of being selected, given k of n rows and a flat prior: Beta(k + 1, n - k + 1). */
record Posterior(long n, long k) {
    private static final double ACCURACY = 1e-14;

    double percentile(int percent) {
        return new BetaDistribution(k + 1.0, n - k + 1.0, ACCURACY).inverseCumulativeProbability(percent / 100.0);
    }
}
