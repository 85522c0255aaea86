package org.gaiasel.plots.sky;

import org.gaiasel.udf.internal.Position;
import org.jspecify.annotations.Nullable;

/** The whole sky at equal areas, in an ellipse from x = -2 to 2 with longitude 0 in the middle. */
final class Mollweide implements Projection {
    private static final int HALVINGS = 40;

    @Override
    public PlanePoint place(Position position) {
        double target = Math.PI * Math.sin(Math.toRadians(position.latDeg()));
        double theta = 0;
        // Bisection, since Newton's method stalls at the poles.
        for (int i = 2; i < HALVINGS; i++) {
            theta += Math.signum(target - 2 * theta - Math.sin(2 * theta)) * Math.scalb(Math.PI, -i);
        }
        return new PlanePoint(-Math.IEEEremainder(position.lonDeg(), 360) / 90 * Math.cos(theta), Math.sin(theta));
    }

    @Override
    public @Nullable Position position(double x, double y) {
        if (x * x / 4 + y * y >= 1) {
            return null;
        }
        double cosTheta = Math.sqrt(1 - y * y);
        double sinLatitude = Math.max(-1, Math.min(1, 2 * (Math.asin(y) + y * cosTheta) / Math.PI));
        return new Position(Position.wrap(-90 * x / cosTheta), Math.toDegrees(Math.asin(sinLatitude)));
    }
}
