package org.gaiasel.calibration.fit;

import java.util.Arrays;
import org.gaiasel.udf.internal.Series;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** A sigmoid in all the bins of a patch at once, at their centres or averaged over them. Safe to share. */
final class Predictor {
    /** Beyond this, ln(1 + exp(u)) is u on one side and 0 on the other, to 1e-9. */
    private static final double FAR = 21;
    /** Averages the paper's steepest curve to 1e-4. */
    private static final double NODES_PER_MAG = 25;

    private static final double STEP = 1e-5;

    private final double[] offsets;
    private final double[] weights;

    /** A width of 0 takes each bin's centre. */
    Predictor(double binWidth) {
        int nodes = binWidth == 0 ? 1 : Math.max(2, (int) Math.ceil(binWidth * NODES_PER_MAG));
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(nodes);
        offsets = new double[nodes];
        weights = new double[nodes];
        Arrays.setAll(offsets, node -> rule.getPoint(node) * binWidth / 2);
        Arrays.setAll(weights, node -> rule.getWeight(node) / 2);
    }

    /** Fills the start of an array. The magnitudes run from bright to faint. */
    void predict(double[] g, double x, double y, double z, double[] result) {
        Arrays.fill(result, 0, g.length, 0);
        for (int node = 0; node < offsets.length; node++) {
            add(g, x - offsets[node], 2 / y, z, weights[node], result);
        }
    }

    /** Returns four arrays: the prediction, and its derivatives by x, y and z. */
    double[][] predictWithSlopes(double[] g, double x, double y, double z) {
        double[][] result = new double[4][g.length];
        double[] steps = {STEP * y, STEP * y, STEP * z};
        predict(g, x, y, z, result[0]);
        predict(g, x + steps[0], y, z, result[1]);
        predict(g, x, y + steps[1], z, result[2]);
        predict(g, x, y, z + steps[2], result[3]);
        for (int by = 0; by < steps.length; by++) {
            for (int bin = 0; bin < g.length; bin++) {
                result[by + 1][bin] = (result[by + 1][bin] - result[0][bin]) / steps[by];
            }
        }
        return result;
    }

    /**
     * Only the bins near x need the whole formula. Fainter ones are empty, and in brighter ones the missing share
     * shrinks by the same factor with each equal step.
     */
    private static void add(double[] g, double x, double steepness, double z, double weight, double[] sums) {
        double reach = FAR / steepness;
        int bin = g.length - 1;
        while (bin >= 0 && g[bin] > x + reach) {
            bin--;
        }
        for (; bin >= 0 && g[bin] > x - reach; bin--) {
            sums[bin] += weight * Series.rise(z * Series.softplus(steepness * (x - g[bin])));
        }
        double missing = weight;
        double previous = x;
        double step = 0;
        double factor = 1;
        for (; bin >= 0; bin--) {
            if (Math.abs(previous - g[bin] - step) > 1e-12) {
                step = previous - g[bin];
                factor = 1 - Series.rise(z * steepness * step);
            }
            previous = g[bin];
            missing *= factor;
            sums[bin] += weight - missing;
        }
    }
}
