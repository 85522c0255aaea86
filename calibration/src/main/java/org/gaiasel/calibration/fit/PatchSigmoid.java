package org.gaiasel.calibration.fit;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.gaiasel.calibration.Patch;
import org.gaiasel.calibration.fit.Descent.Prediction;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresProblem.Evaluation;

/**
 * The curve that fits one patch alone. Its numbers are NaN if the patch's bins do not show the curve's fall.
 *
 * @param rms of the residuals
 */
public record PatchSigmoid(Patch patch, double x, double y, double z, double rms) {
    private static final int FEWEST_BINS = 4;
    private static final double LEAST_FALL = 0.5;
    /** Keeps y and z, which are fitted by their logarithms, between 0.002 and 400. */
    private static final double MOST_LOG = 6;

    /** Fits each patch, using every core. A bin width of 0 takes the curve at each bin's centre. */
    public static List<PatchSigmoid> fitAll(List<Patch> patches, double binWidth) {
        Predictor predictor = new Predictor(binWidth);
        return patches.parallelStream().map(patch -> fit(patch, predictor)).toList();
    }

    public boolean isKnown() {
        return !Double.isNaN(x);
    }

    private static PatchSigmoid fit(Patch patch, Predictor predictor) {
        DoubleSummaryStatistics ratios = Arrays.stream(patch.ratio()).summaryStatistics();
        if (patch.bins() < FEWEST_BINS || ratios.getMax() - ratios.getMin() < LEAST_FALL) {
            return new PatchSigmoid(patch, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
        }
        Evaluation best = Descent.from(
                new double[] {bestStep(patch), Math.log(0.2), Math.log(0.5)},
                patch.ratio(),
                point -> predict(patch, point, predictor),
                point -> new double[] {
                    point[0], Descent.clamp(point[1], -MOST_LOG, MOST_LOG), Descent.clamp(point[2], -MOST_LOG, MOST_LOG)
                });
        double[] point = best.getPoint().toArray();
        return new PatchSigmoid(patch, point[0], Math.exp(point[1]), Math.exp(point[2]), best.getRMS());
    }

    /** Returns where a plain step from 1 to 0 would fit best. */
    private static double bestStep(Patch patch) {
        int best = 0;
        double gain = 0;
        double most = 0;
        for (int bin = 0; bin < patch.bins(); bin++) {
            gain += patch.ratio()[bin] - 0.5;
            if (gain > most) {
                most = gain;
                best = bin;
            }
        }
        return patch.g()[best];
    }

    private static Prediction predict(Patch patch, double[] point, Predictor predictor) {
        double y = Math.exp(point[1]);
        double z = Math.exp(point[2]);
        double[][] curve = predictor.predictWithSlopes(patch.g(), point[0], y, z);
        return new Prediction(
                curve[0],
                IntStream.range(0, patch.bins())
                        .mapToObj(bin -> new double[] {curve[1][bin], y * curve[2][bin], z * curve[3][bin]})
                        .toArray(double[][]::new));
    }
}
