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
        if (raDeg >= 0 && raDeg < 360 && Math.abs(decDeg) <= 90) {
            double lonDeg = Galactic.POLE_RA_DEG - raDeg;
            double sinDec = sine(decDeg);
            double cosDec = sine(decDeg + 90);
            double towardsPole = cosDec * sine(lonDeg + 90);
            double x = sinDec * Galactic.COS_TILT - towardsPole * Galactic.SIN_TILT;
            double y = cosDec * sine(lonDeg);
            double z = sinDec * Galactic.SIN_TILT + towardsPole * Galactic.COS_TILT;
            double turns = (Math.toRadians(Galactic.CELESTIAL_POLE_L_DEG) + arc(y, x)) * (0.5 / Math.PI);
            double quarters = 4 * (turns - Math.floor(turns));
            int cell = quarters < 4 ? QuickCell.clearOfEdges(quarters, (x * x + y * y) / (1 + Math.abs(z)), z) : -1;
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
