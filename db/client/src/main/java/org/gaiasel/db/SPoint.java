package org.gaiasel.db;

import org.gaiasel.udf.GaiaselException;

/**
 * A position, as pgSphere's {@code spoint} holds it. See {@link PgSpherePlugin}.
 *
 * @param raDeg any finite longitude; pgSphere gives it back between 0 and 360
 * @param decDeg from -90 to 90
 */
public record SPoint(double raDeg, double decDeg) {
    /** Refuses what is no position: pgSphere would carry a latitude beyond 90 degrees over the pole. */
    public SPoint {
        if (!Double.isFinite(raDeg) || !(Math.abs(decDeg) <= 90)) {
            throw new GaiaselException("(" + raDeg + ", " + decDeg + ") is no position; are ra and dec swapped?");
        }
    }
}
