package org.gaiasel.udf.internal;

/** Galactic coordinates as Gaia defines them. */
public final class Galactic {
    static final double POLE_RA_DEG = 192.85948;
    private static final double POLE_DEC_DEG = 27.12825;
    /** The Galactic longitude of the north celestial pole, 90 degrees past the ascending node. */
    static final double CELESTIAL_POLE_L_DEG = 122.93192;

    static final double SIN_TILT = Math.sin(Math.toRadians(POLE_DEC_DEG));
    static final double COS_TILT = Math.cos(Math.toRadians(POLE_DEC_DEG));

    private Galactic() {}

    public static Position toIcrs(double lDeg, double bDeg) {
        Position.requireGalacticLatitude(bDeg);
        return new Position(
                longitude(lDeg, bDeg, CELESTIAL_POLE_L_DEG, POLE_RA_DEG), latitude(lDeg, bDeg, CELESTIAL_POLE_L_DEG));
    }

    public static Position fromIcrs(double raDeg, double decDeg) {
        Position.requireDeclination(decDeg);
        return new Position(
                longitude(raDeg, decDeg, POLE_RA_DEG, CELESTIAL_POLE_L_DEG), latitude(raDeg, decDeg, POLE_RA_DEG));
    }

    /** Returns the ICRS cell of a Galactic position, without allocating. */
    public static long cell(int order, double lDeg, double bDeg) {
        Position.requireGalacticLatitude(bDeg);
        return Healpix.cell(
                order,
                longitude(lDeg, bDeg, CELESTIAL_POLE_L_DEG, POLE_RA_DEG),
                latitude(lDeg, bDeg, CELESTIAL_POLE_L_DEG));
    }

    // Each frame sees the other's pole at the same latitude, so one pair of formulae serves both directions.

    private static double longitude(double lonDeg, double latDeg, double newPoleLonDeg, double oldPoleLonDeg) {
        double lon = Math.toRadians(newPoleLonDeg - Position.wrap(lonDeg));
        double lat = Math.toRadians(latDeg);
        double y = Math.cos(lat) * Math.sin(lon);
        double x = Math.sin(lat) * COS_TILT - Math.cos(lat) * SIN_TILT * Math.cos(lon);
        return Position.wrap(oldPoleLonDeg + Math.toDegrees(Math.atan2(y, x)));
    }

    private static double latitude(double lonDeg, double latDeg, double newPoleLonDeg) {
        double lon = Math.toRadians(newPoleLonDeg - Position.wrap(lonDeg));
        double lat = Math.toRadians(latDeg);
        double z = Math.sin(lat) * SIN_TILT + Math.cos(lat) * COS_TILT * Math.cos(lon);
        return Math.toDegrees(Math.asin(Math.max(-1, Math.min(1, z))));
    }
}
