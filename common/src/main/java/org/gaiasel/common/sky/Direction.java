package org.gaiasel.common.sky;

import org.gaiasel.udf.internal.Position;

/** A unit vector towards a position, or a sum of such vectors. */
public record Direction(double x, double y, double z) {
    public static Direction of(Position position) {
        double ra = Math.toRadians(position.lonDeg());
        double dec = Math.toRadians(position.latDeg());
        double cosDec = Math.cos(dec);
        return new Direction(cosDec * Math.cos(ra), cosDec * Math.sin(ra), Math.sin(dec));
    }

    /** The cosine of the angle between two unit vectors. */
    public double dot(Direction other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Direction plus(Direction other) {
        return new Direction(x + other.x, y + other.y, z + other.z);
    }

    public Position position() {
        double latitude = Math.atan2(z, Math.sqrt(x * x + y * y));
        return new Position(Position.wrap(Math.toDegrees(Math.atan2(y, x))), Math.toDegrees(latitude));
    }
}
