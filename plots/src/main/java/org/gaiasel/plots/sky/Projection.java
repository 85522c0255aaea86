package org.gaiasel.plots.sky;

import org.gaiasel.udf.internal.Position;
import org.jspecify.annotations.Nullable;

/** The sky on a plane, seen from inside: north is at y = 1, and longitude grows as x falls. */
interface Projection {
    PlanePoint place(Position position);

    /** Returns null for a place that is off the sky. */
    @Nullable
    Position position(double x, double y);
}
