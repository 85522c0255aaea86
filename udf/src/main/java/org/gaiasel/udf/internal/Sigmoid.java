package org.gaiasel.udf.internal;

/** The completeness curve at one M10: its place x, its width y and its skew z. */
public record Sigmoid(double x, double y, double z) {
    /** Returns one of the three at an M10: a line of slope a and intercept b below the break, and of slope c above. */
    public static double brokenLine(double a, double b, double c, double mBreak, double m10) {
        double fromBreak = m10 - mBreak;
        return a * m10 + b + (c - a) * ((fromBreak + Math.abs(fromBreak)) * 0.5);
    }

    public double completeness(double g) {
        return Series.rise(z * Series.softplus(brightness(x, y, g)));
    }

    /** Returns how far G is on the bright side of the curve's place, in halves of its width. */
    static double brightness(double x, double y, double g) {
        return 2 * (x - g) / y;
    }
}
