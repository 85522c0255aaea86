package org.gaiasel.loader.simulation;

import org.gaiasel.udf.internal.Position;

/** A unit vector in ICRS. */
record Direction(double x, double y, double z) {
    static Direction of(Position position) {
        double ra = Math.toRadians(position.lonDeg());
        double dec = Math.toRadians(position.latDeg());
        double cosDec = Math.cos(dec);
        return new Direction(cosDec * Math.cos(ra), cosDec * Math.sin(ra), Math.sin(dec));
    }

    /** The cosine of the angle between two directions. */
    double dot(Direction other) {
        return x * other.x + y * other.y + z * other.z;
    }
}
