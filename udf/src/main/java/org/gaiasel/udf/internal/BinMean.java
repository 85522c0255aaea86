package org.gaiasel.udf.internal;

/**
 * The completeness curve averaged over a range of G, by the same steps as {@code gaiasel_internal.bin_mean}.
 *
 * <p>In u = 2 (x - G) / y the curve is 1 - (1 + exp(u))^-z. It bends only near u = 0, where Gauss-Legendre panels
 * integrate it. Below the bend it is 0, and above it is 1 - exp(-z u), whose integral is known.
 */
public final class BinMean {
    private static final double BEND = 24;
    private static final double WIDEST_PANEL = 2;
    /** A narrower bin is its middle, to within what the subtractions here would lose. */
    private static final double NARROWEST_BIN = 1e-4;

    private static final double[] NODES = {0.2386191860831969, 0.6612093864662645, 0.932469514203152};
    private static final double[] WEIGHTS = {0.4679139345726910, 0.3607615730481386, 0.1713244923791704};

    private BinMean() {}

    /** Takes finite magnitudes in rising order and the curve of a usable M10. */
    public static double of(Sigmoid sigmoid, double gMin, double gMax) {
        double z = sigmoid.z();
        double low = u(sigmoid, gMax);
        double high = u(sigmoid, gMin);
        if (high - low < NARROWEST_BIN) {
            return sigmoid.completeness(gMin / 2 + gMax / 2);
        }
        double bend = overBend(z, Math.max(low, -BEND), Math.min(high, BEND));
        double beyond = beyondBend(z, Math.max(low, BEND), Math.max(high, BEND));
        return Math.max(0, Math.min(1, (bend + beyond) / (high - low)));
    }

    private static double u(Sigmoid sigmoid, double g) {
        return 2 * (sigmoid.x() - Math.max(-1e100, Math.min(1e100, g))) / sigmoid.y();
    }

    private static double overBend(double z, double from, double to) {
        int panels = (int) Math.ceil((to - from) / WIDEST_PANEL);
        double sum = 0;
        for (int panel = 0; panel < panels; panel++) {
            double half = (to - from) / panels / 2;
            double middle = from + (2 * panel + 1) * half;
            for (int i = 0; i < NODES.length; i++) {
                sum += half * WEIGHTS[i] * (curve(z, middle - half * NODES[i]) + curve(z, middle + half * NODES[i]));
            }
        }
        return sum;
    }

    private static double beyondBend(double z, double from, double to) {
        return to - from - (Math.exp(-z * from) - Math.exp(-z * to)) / z;
    }

    private static double curve(double z, double u) {
        return Series.rise(z * Series.softplus(u));
    }
}
