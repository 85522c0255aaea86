package org.gaiasel.plots.sky;

import org.gaiasel.common.sky.Direction;
import org.gaiasel.udf.internal.Position;

/** A field as the unit circle. Shapes are true everywhere, and every place is on the sky. */
final class Stereographic implements Projection {
    private final double centreLonDeg;
    private final double sinTilt;
    private final double cosTilt;
    private final double scale;

    Stereographic(Position centre, double radiusDeg) {
        centreLonDeg = centre.lonDeg();
        sinTilt = Math.sin(Math.toRadians(centre.latDeg()));
        cosTilt = Math.cos(Math.toRadians(centre.latDeg()));
        scale = Math.tan(Math.toRadians(radiusDeg) / 2);
    }

    @Override
    public PlanePoint place(Position position) {
        Direction turned = Direction.of(new Position(position.lonDeg() - centreLonDeg, position.latDeg()));
        double ahead = turned.x() * cosTilt + turned.z() * sinTilt;
        double north = turned.z() * cosTilt - turned.x() * sinTilt;
        return new PlanePoint(-turned.y() / (1 + ahead) / scale, north / (1 + ahead) / scale);
    }

    @Override
    public Position position(double x, double y) {
        double east = -2 * x * scale;
        double north = 2 * y * scale;
        double ahead = 1 - (x * x + y * y) * scale * scale;
        Position turned =
                new Direction(ahead * cosTilt - north * sinTilt, east, ahead * sinTilt + north * cosTilt).position();
        return new Position(Position.wrap(turned.lonDeg() + centreLonDeg), turned.latDeg());
    }
}
