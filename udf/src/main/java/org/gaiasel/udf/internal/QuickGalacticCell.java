package org.gaiasel.udf.internal;

import java.util.stream.IntStream;

/**
 * The Galactic cell of order 12 that holds an ICRS position. Its trigonometry is small tables and short series, good to
 * 1e-14, and like {@link QuickCell} it leaves a position near an edge to the exact method.
 */
public final class QuickGalacticCell {
    /** Of the whole degrees from -360 to 450. */
    private static final double[] SINES = IntStream.rangeClosed(-360, 450)
            .mapToDouble(degrees -> Math.sin(Math.toRadians(degrees)))
            .toArray();

    private static final int TANGENTS = 16;
    private static final double[] ARCS = IntStream.rangeClosed(0, TANGENTS)
            .mapToDouble(i -> Math.atan((double) i / TANGENTS))
            .toArray();

    private QuickGalacticCell() {}

    /** Returns the cell, or -1 if an angle is NaN or infinite. */
    public static int of(double raDeg, double decDeg) {
        if (QuickCell.isInRange(raDeg, decDeg)) {
            double lonDeg = Galactic.POLE_RA_DEG - raDeg;
            double sinDec = sine(decDeg);
            double cosDec = sine(decDeg + 90);
            double towardsPole = cosDec * sine(lonDeg + 90);
            double x = x(sinDec, towardsPole);
            double y = cosDec * sine(lonDeg);
            double z = z(sinDec, towardsPole);
            int cell = clearOfEdges(quarters(x, y), versine(x, y, z), z);
            if (cell >= 0) {
                return cell;
            }
        }
        if (!Double.isFinite(raDeg) || !Double.isFinite(decDeg)) {
            return -1;
        }
        Position galactic = Galactic.fromIcrs(raDeg, decDeg);
        return QuickCell.of(galactic.lonDeg(), galactic.latDeg());
    }

    /** The same a step at a time, for the reason that {@link Batch} gives. For one thread. */
    public static final class Many {
        private final double[] xs;
        private final double[] ys;
        private final double[] zs;

        public Many(int most) {
            this.xs = new double[most];
            this.ys = new double[most];
            this.zs = new double[most];
        }

        /** Fills the start of {@code cells}. */
        public void find(double[] raDeg, double[] decDeg, int from, int count, int[] cells) {
            rotate(raDeg, decDeg, from, count);
            for (int i = 0; i < count; i++) {
                double quarters = quarters(xs[i], ys[i]);
                ys[i] = versine(xs[i], ys[i], zs[i]);
                xs[i] = quarters;
            }
            for (int i = 0; i < count; i++) {
                int cell = clearOfEdges(xs[i], ys[i], zs[i]);
                cells[i] = cell >= 0 ? cell : of(raDeg[from + i], decDeg[from + i]);
            }
        }

        /** Leaves NaN for a position that is out of range. */
        private void rotate(double[] raDeg, double[] decDeg, int from, int count) {
            for (int i = 0; i < count; i++) {
                double ra = raDeg[from + i];
                double dec = decDeg[from + i];
                if (QuickCell.isInRange(ra, dec)) {
                    double lonDeg = Galactic.POLE_RA_DEG - ra;
                    double sinDec = sine(dec);
                    double cosDec = sine(dec + 90);
                    double towardsPole = cosDec * sine(lonDeg + 90);
                    xs[i] = x(sinDec, towardsPole);
                    ys[i] = cosDec * sine(lonDeg);
                    zs[i] = z(sinDec, towardsPole);
                } else {
                    xs[i] = Double.NaN;
                }
            }
        }
    }

    private static double x(double sinDec, double towardsPole) {
        return sinDec * Galactic.COS_TILT - towardsPole * Galactic.SIN_TILT;
    }

    private static double z(double sinDec, double towardsPole) {
        return sinDec * Galactic.SIN_TILT + towardsPole * Galactic.COS_TILT;
    }

    private static double quarters(double x, double y) {
        double turns = (Math.toRadians(Galactic.CELESTIAL_POLE_L_DEG) + arc(y, x)) * (0.5 / Math.PI);
        return 4 * (turns - Math.floor(turns));
    }

    private static double versine(double x, double y, double z) {
        return (x * x + y * y) / (1 + Math.abs(z));
    }

    private static int clearOfEdges(double quarters, double versine, double z) {
        return quarters < 4 ? QuickCell.clearOfEdges(quarters, versine, z) : -1;
    }

    private static double sine(double degrees) {
        double whole = Math.rint(degrees);
        int at = (int) whole + 360;
        double d = Math.toRadians(degrees - whole);
        double s = d * d;
        return SINES[at] * (1 - s * (1 / 2.0 - s * (1 / 24.0)))
                + SINES[at + 90] * d * (1 - s * (1 / 6.0 - s * (1 / 120.0)));
    }

    /** As {@link Math#atan2}, with signs in place of branches; NaN at the origin. */
    private static double arc(double y, double x) {
        double across = Math.abs(x);
        double up = Math.abs(y);
        double lesser = QuickCell.lesser(across, up);
        double tangent = Math.abs(lesser / (across + up - lesser));
        double nearest = Math.rint(tangent * TANGENTS);
        double u = (tangent * TANGENTS - nearest) / (TANGENTS + tangent * nearest);
        double s = u * u;
        double inOctant = ARCS[(int) nearest] + u * (1 - s * (1 / 3.0 - s * (1 / 5.0 - s * (1 / 7.0))));
        double inQuadrant = Math.PI / 4 - Math.copySign(Math.PI / 4 - inOctant, across - up);
        return Math.copySign(Math.PI / 2 - Math.copySign(Math.PI / 2 - inQuadrant, x), y);
    }
}
