package org.gaiasel.plots.sky;

import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.internal.Position;

/** A circle on the sky, in ICRS and degrees. */
public record FieldOfView(double ra, double dec, double radius) {
    /** A little less than a cell of the finest order. */
    static final double LEAST_RADIUS = 0.01;

    static final double GREATEST_RADIUS = 90;

    public FieldOfView {
        if (!Double.isFinite(ra)) {
            throw new GaiaselException("right ascension must be a number of degrees, not " + ra);
        }
        Position.requireDeclination(dec);
        if (!(radius >= LEAST_RADIUS && radius <= GREATEST_RADIUS)) {
            throw new GaiaselException("the radius of a field must be from 0.01 to 90 degrees, not " + radius);
        }
    }

    public Position centre() {
        return new Position(ra, dec);
    }
}
