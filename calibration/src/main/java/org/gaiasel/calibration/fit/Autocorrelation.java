package org.gaiasel.calibration.fit;

import java.util.Arrays;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/** The integrated autocorrelation time, estimated as emcee does: averaged over the walkers, in Sokal's window. */
final class Autocorrelation {
    /** The sum stops at a lag of so many times its value. */
    private static final double WINDOW = 5;

    private Autocorrelation() {}

    /** Takes each walker's values, step by step. Returns NaN if none of them ever moved. */
    static double time(double[][] walkers) {
        double[][] functions = Arrays.stream(walkers)
                .map(Autocorrelation::covariances)
                .filter(function -> function[0] > 0)
                .toArray(double[][]::new);
        double time = functions.length > 0 ? 1 : Double.NaN;
        for (int lag = 1; lag < walkers[0].length && lag - 1 < WINDOW * time; lag++) {
            for (double[] function : functions) {
                time += 2 * function[lag] / function[0] / functions.length;
            }
        }
        return time;
    }

    private static double[] covariances(double[] values) {
        double mean = StatUtils.mean(values);
        // Zeros for as long again keep the end from being correlated with the start.
        double[][] parts = new double[2][4 * Integer.highestOneBit(values.length)];
        Arrays.setAll(parts[0], i -> i < values.length ? values[i] - mean : 0);
        FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.FORWARD);
        Arrays.setAll(parts[0], i -> parts[0][i] * parts[0][i] + parts[1][i] * parts[1][i]);
        Arrays.fill(parts[1], 0);
        FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.INVERSE);
        return parts[0];
    }
}
