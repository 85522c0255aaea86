package org.gaiasel.udf.internal;

/**
 * The order-12 cell of {@link Healpix#cell}, found with no trigonometry and no branch that depends on the part of the
 * sky. The method is good to 1e-10 of a cell, and leaves a position within 1e-6 of an edge to the exact one.
 */
public final class QuickCell {
    private static final int FRACTION_BITS = 20;
    private static final int SIDE = 1 << SourceId.ORDER;
    /** Adding this leaves a small number in the low bits of a double, with 32 of them after the point. */
    private static final double ROUNDER = 0x1p20;
    /** For each number below {@link #SIDE}, the same with bit i moved to bit 2i. */
    private static final int[] SPREAD = new int[SIDE];

    static {
        for (int n = 1; n < SIDE; n++) {
            SPREAD[n] = (SPREAD[n >> 1] << 2) | (n & 1);
        }
    }

    private QuickCell() {}

    /** Returns the cell of a position, or -1 if an angle is NaN or infinite. */
    public static int of(double raDeg, double decDeg) {
        if (isInRange(raDeg, decDeg)) {
            double squared = squaredFromPole(decDeg);
            int cell = clearOfEdges(quarters(raDeg), versine(squared, lateTerms(squared)), decDeg);
            if (cell >= 0) {
                return cell;
            }
        }
        return Double.isFinite(raDeg) && Double.isFinite(decDeg)
                ? (int) Healpix.cell(SourceId.ORDER, raDeg, decDeg)
                : -1;
    }

    /**
     * Returns the cell, or -1 near an edge.
     *
     * @param quarters the longitude, from 0 to below 4
     * @param versine 1 less the sine of the angle from the equator
     * @param sign that of the latitude
     */
    static int clearOfEdges(double quarters, double versine, double sign) {
        double width = width(versine);
        return at(east(quarters, width), Math.copySign(fromEquator(versine, width), sign));
    }

    static boolean isInRange(double raDeg, double decDeg) {
        return raDeg >= 0 && raDeg < 360 && Math.abs(decDeg) <= 90;
    }

    static double quarters(double raDeg) {
        return raDeg * (1.0 / 90);
    }

    /** In the HEALPix projection a cap narrows towards its pole, and the belt has a width of 1. */
    static double width(double versine) {
        return lesser(Math.sqrt(3 * versine), 1);
    }

    static double fromEquator(double versine, double width) {
        return lesser(0.75 * (1 - versine), 0.5) + (1 - width) * 0.5;
    }

    static double east(double quarters, double width) {
        double middle = Math.floor(quarters) + 0.5;
        return middle + 0.5 + (quarters - middle) * width;
    }

    /** Returns the cell at a place in the projection, or -1 near an edge. */
    static int at(double east, double north) {
        long rising = fixedPoint(east - north);
        long falling = fixedPoint(east + north);
        return isClearOfEdges(rising) && isClearOfEdges(falling)
                ? cellEastOf((int) (rising >> FRACTION_BITS), (int) (falling >> FRACTION_BITS))
                : -1;
    }

    static double squaredFromPole(double decDeg) {
        double angle = Math.toRadians(90 - Math.abs(decDeg));
        return angle * angle;
    }

    /** Returns 1 - cos(x) up to a right angle by its series in s = x^2, given the sum of its later terms. */
    static double versine(double s, double lateTerms) {
        double s2 = s * s;
        return s * ((1 / 2.0 - s * (1 / 24.0)) + s2 * (1 / 720.0 - s * (1 / 40320.0)) + lateTerms);
    }

    static double lateTerms(double s) {
        double s2 = s * s;
        double s4 = s2 * s2;
        double high = (1 / 3628800.0 - s * (1 / 479001600.0)) + s2 * (1 / 87178291200.0 - s * (1 / 20922789888000.0));
        return s4 * (high + s4 * (1 / 6402373705728000.0));
    }

    private static long fixedPoint(double faces) {
        return Double.doubleToRawLongBits(faces + ROUNDER) - Double.doubleToRawLongBits(ROUNDER);
    }

    /** {@link Healpix#beltCell} for one order. */
    private static int cellEastOf(int rising, int falling) {
        int a = rising >> SourceId.ORDER;
        int b = falling >> SourceId.ORDER;
        int face = (((a + b) >> 1) & 3) + 4 * (1 + a - b);
        return face * SIDE * SIDE + SPREAD[falling & (SIDE - 1)] + 2 * SPREAD[~rising & (SIDE - 1)];
    }

    static double lesser(double a, double b) {
        return (a + b - Math.abs(a - b)) * 0.5;
    }

    private static boolean isClearOfEdges(long fixedPoint) {
        return ((fixedPoint + 1) & ((1 << FRACTION_BITS) - 1)) > 1;
    }
}
