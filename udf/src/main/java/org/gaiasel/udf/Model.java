package org.gaiasel.udf;

import java.util.stream.DoubleStream;
import org.gaiasel.udf.internal.BinMean;
import org.gaiasel.udf.internal.Sigmoid;

/**
 * A calibration: completeness as a function of a source's magnitude G and the M10 of its patch of sky,
 *
 * <pre>S = 1 - exp(-z ln(1 + exp(2 (x - G) / y)))</pre>
 *
 * <p>Each of x, y and z is a broken line in M10, with slope {@code a} and intercept {@code b} below {@code mBreak} and
 * slope {@code c} above it. The components are the columns of the table {@code gaiasel.models}.
 *
 * @param sigma the scatter of the fit; not an error bar
 * @param m10Min the lowest M10 of the calibration's data
 * @param m10Max the highest M10 of the calibration's data
 * @param maxTransits the most {@code astrometric_matched_transits} that a tracer of M10 has
 */
public record Model(
        String name,
        double ax,
        double bx,
        double cx,
        double ay,
        double by,
        double cy,
        double az,
        double bz,
        double cz,
        double mBreak,
        double sigma,
        double m10Min,
        double m10Max,
        int maxTransits) {

    /** Cantat-Gaudin et al. 2023, at the authors' full precision: the paper's rounded table would move the curve. */
    public static final Model CG23 = new Model(
            "cg23",
            0.9848761394197864,
            0.6473155510230146,
            0.6929084598209412,
            -0.003935382139847386,
            0.2230529402297744,
            -0.09331877468160235,
            0.006144107896473064,
            0.03681705933744438,
            0.35140564525722895,
            20.519369625540833,
            0.0206,
            19.11,
            21.23,
            10);

    private static final double LOWEST_USABLE_M10 = 10;
    /** In the paper's model y reaches zero at 22.0443, and beyond that the curve turns over. */
    private static final double FIRST_UNUSABLE_M10 = 22.04;

    public Model {
        if (!DoubleStream.of(ax, bx, cx, ay, by, cy, az, bz, cz, mBreak, sigma, m10Min, m10Max)
                .allMatch(Double::isFinite)) {
            throw new GaiaselException("model " + name + " has a parameter that is not a finite number");
        }
    }

    /** Returns the probability that a source is in the catalogue; NaN unless G is finite and M10 is usable. */
    public double completeness(double g, double m10) {
        if (!Double.isFinite(g) || !isUsable(m10)) {
            return Double.NaN;
        }
        return sigmoid(m10).completeness(g);
    }

    /**
     * Returns the error of completeness that follows from an error of M10: half the change from one error below M10 to
     * one above, or the change to one side if the other is not usable. NaN unless the error is finite and not negative.
     */
    public double completenessError(double g, double m10, double m10Error) {
        if (!(m10Error >= 0) || !isUsable(m10)) {
            return Double.NaN;
        }
        double below = completeness(g, m10 - m10Error);
        double above = completeness(g, m10 + m10Error);
        if (Double.isNaN(below) || Double.isNaN(above)) {
            return Math.abs((Double.isNaN(below) ? above : below) - completeness(g, m10));
        }
        return Math.abs(above - below) / 2;
    }

    /**
     * Returns completeness averaged evenly over a bin of G, to 1e-9; NaN unless both edges are finite and M10 is usable.
     *
     * @throws GaiaselException if {@code gMin} is above {@code gMax}
     */
    public double meanCompleteness(double gMin, double gMax, double m10) {
        if (!Double.isFinite(gMin) || !Double.isFinite(gMax)) {
            return Double.NaN;
        }
        if (gMin > gMax) {
            throw new GaiaselException("g_min " + gMin + " is above g_max " + gMax + "; are they swapped?");
        }
        return isUsable(m10) ? BinMean.of(sigmoid(m10), gMin, gMax) : Double.NaN;
    }

    /** Returns the G at which completeness falls to s; NaN unless 0 &lt; s &lt; 1 and M10 is usable. */
    public double limitingMagnitude(double s, double m10) {
        if (!(s > 0 && s < 1) || !isUsable(m10)) {
            return Double.NaN;
        }
        double z = sigmoid(m10).z();
        // u = ln(exp(t) - 1), in forms that neither overflow for s near 1 nor lose digits for s near 0
        double t = -Math.log1p(-s) / z;
        double u = s < 1e-100 ? Math.log(s) - Math.log(z) : t + Math.log(-Math.expm1(-t));
        return sigmoid(m10).x() - sigmoid(m10).y() / 2 * u;
    }

    /** Returns whether the formula gives a falling curve at this M10: from 10 to below 22.04 in the paper's model. */
    public boolean isUsable(double m10) {
        return m10 >= LOWEST_USABLE_M10
                && m10 < FIRST_UNUSABLE_M10
                && sigmoid(m10).y() > 0
                && sigmoid(m10).z() > 0;
    }

    /** Returns whether the calibration's data covered this M10. */
    public boolean isCalibrated(double m10) {
        return m10 >= m10Min && m10 <= m10Max;
    }

    private Sigmoid sigmoid(double m10) {
        return new Sigmoid(
                Sigmoid.brokenLine(ax, bx, cx, mBreak, m10),
                Sigmoid.brokenLine(ay, by, cy, mBreak, m10),
                Sigmoid.brokenLine(az, bz, cz, mBreak, m10));
    }
}
