package org.gaiasel.udf.internal;

import org.gaiasel.udf.GaiaselException;

/** A place on the sky, in degrees: ra and dec, or l and b. */
public record Position(double lonDeg, double latDeg) {
    /** Brings a finite longitude into 0 to below 360. */
    public static double wrap(double lonDeg) {
        if (lonDeg >= 0 && lonDeg < 360) {
            return lonDeg;
        }
        // Not %, which SQL lacks for doubles: every tier must round alike.
        double wrapped = lonDeg - 360 * Math.floor(lonDeg / 360);
        return wrapped >= 0 && wrapped < 360 ? wrapped : 0;
    }

    /** Returns the angle to another position. */
    public double degreesTo(Position other) {
        double cosines = Math.cos(Math.toRadians(latDeg)) * Math.cos(Math.toRadians(other.latDeg));
        double haversine = haversine(latDeg - other.latDeg) + cosines * haversine(lonDeg - other.lonDeg);
        return 2 * Math.toDegrees(Math.asin(Math.sqrt(Math.min(haversine, 1))));
    }

    private static double haversine(double angleDeg) {
        double sine = Math.sin(Math.toRadians(angleDeg) / 2);
        return sine * sine;
    }

    public static void requireDeclination(double decDeg) {
        if (!(Math.abs(decDeg) <= 90)) {
            throw beyondThePole("declination", decDeg, "ra and dec");
        }
    }

    static void requireGalacticLatitude(double bDeg) {
        if (!(Math.abs(bDeg) <= 90)) {
            throw beyondThePole("Galactic latitude", bDeg, "l and b");
        }
    }

    private static GaiaselException beyondThePole(String what, double latDeg, String pair) {
        String value = Double.toString(latDeg).replaceFirst("\\.0$", "");
        return new GaiaselException(what + " " + value + " is beyond 90 degrees; are " + pair + " swapped?");
    }
}
