package org.gaiasel.udf.internal;

import java.util.function.DoubleFunction;

/**
 * The two smooth functions in the completeness curve, each kept as short Taylor series about every eighth from 0 to
 * where it is flat. They are good to 1e-10, and several times faster than exp and log.
 */
public final class Series {
    private static final int PIECES_PER_UNIT = 8;
    /** Both functions are within 1e-11 of their limits from here on. */
    private static final int LAST_PIECE = 204;

    private static final int TERMS = 6;
    /** Adding this rounds to a whole number, and leaves that number in the low bits. */
    private static final double ROUNDER = 0x1.8p52;

    private static final double[] BUMP = tabulate(Series::bumpDerivatives, 0);
    private static final double[] RISE = tabulate(Series::riseDerivatives, 1);

    private Series() {}

    /** Returns ln(1 + exp(u)), which is max(u, 0) plus a bump around zero. */
    public static double softplus(double u) {
        return Math.max(u, 0) + bump(u);
    }

    static double bump(double u) {
        return evaluate(BUMP, Math.abs(u));
    }

    /** Returns 1 - exp(-t) for t &ge; 0. */
    public static double rise(double t) {
        return evaluate(RISE, t);
    }

    private static double evaluate(double[] table, double x) {
        double scaled = x * PIECES_PER_UNIT;
        if (!(scaled < Integer.MAX_VALUE)) {
            return table[LAST_PIECE * TERMS];
        }
        double shifted = scaled + ROUNDER;
        // The lesser of that number and LAST_PIECE, with no branch to mispredict.
        int beyond = (int) Double.doubleToRawLongBits(shifted) - LAST_PIECE;
        int i = TERMS * (LAST_PIECE + (beyond & (beyond >> 31)));
        double d = scaled - (shifted - ROUNDER);
        double d2 = d * d;
        return (table[i] + d * table[i + 1])
                + d2 * (table[i + 2] + d * table[i + 3])
                + d2 * d2 * (table[i + 4] + d * table[i + 5]);
    }

    private static double[] tabulate(DoubleFunction<double[]> derivatives, double limit) {
        double[] table = new double[(LAST_PIECE + 1) * TERMS];
        for (int piece = 0; piece < LAST_PIECE; piece++) {
            double[] derivative = derivatives.apply((double) piece / PIECES_PER_UNIT);
            double factor = 1;
            for (int n = 0; n < TERMS; n++) {
                table[piece * TERMS + n] = derivative[n] * factor;
                factor /= (n + 1) * PIECES_PER_UNIT;
            }
        }
        table[LAST_PIECE * TERMS] = limit;
        return table;
    }

    private static double[] bumpDerivatives(double x) {
        double p = 1 / (1 + Math.exp(x));
        double q = p * (1 - p);
        double r = q * (2 * p - 1);
        return new double[] {Math.log1p(Math.exp(-x)), -p, q, r, q * (1 - 6 * q), r * (1 - 12 * q)};
    }

    private static double[] riseDerivatives(double t) {
        double e = Math.exp(-t);
        return new double[] {-Math.expm1(-t), e, -e, e, -e, e};
    }
}
