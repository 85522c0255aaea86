package org.gaiasel.common.sky;

import org.gaiasel.udf.internal.Position;

/** A cone in ADQL that needs no shapes, for an archive that has none. Its arguments are pieces of ADQL. */
public final class ConeText {
    /** Keeps rounding from moving a row across a bound that only helps an index. */
    private static final double MARGIN_DEG = 1e-6;

    private ConeText() {}

    /** Returns the test, by the haversine formula, which is exact at small angles. */
    public static String test(String ra, String dec, String centreRa, String centreDec, String radius) {
        return "(%s + ((COS(RADIANS(%s)) * COS(RADIANS(%s))) * %s)) <= %s"
                .formatted(
                        haversine("(" + dec + " - " + centreDec + ")"),
                        dec,
                        centreDec,
                        haversine("(" + ra + " - " + centreRa + ")"),
                        haversine(radius));
    }

    /** Returns ranges that hold a cone and that an index on the coordinates can serve. */
    public static String bounds(String ra, String dec, double raDeg, double decDeg, double radiusDeg) {
        double reach = radiusDeg + MARGIN_DEG;
        String band = "%s BETWEEN %s AND %s".formatted(dec, number(decDeg - reach), number(decDeg + reach));
        if (Math.abs(decDeg) + reach >= 90) {
            return band;
        }
        double half = Math.toDegrees(Math.asin(Math.sin(Math.toRadians(reach)) / Math.cos(Math.toRadians(decDeg))));
        double west = Position.wrap(raDeg - half);
        double east = Position.wrap(raDeg + half);
        return band
                + (west <= east ? " AND %s BETWEEN %s AND %s" : " AND (%s >= %s OR %1$s <= %s)")
                        .formatted(ra, number(west), number(east));
    }

    /** Writes a number as every archive reads it. */
    public static String number(double value) {
        return value < 0 ? "(" + value + ")" : String.valueOf(Math.abs(value));
    }

    private static String haversine(String degrees) {
        return "POWER(SIN((RADIANS(%s) / 2)), 2)".formatted(degrees);
    }
}
