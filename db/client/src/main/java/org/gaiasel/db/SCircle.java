package org.gaiasel.db;

import org.gaiasel.udf.GaiaselException;

/**
 * A cone, as pgSphere's {@code scircle} holds it. See {@link PgSpherePlugin}.
 *
 * @param centre the cone's axis
 * @param radiusDeg from 0 to 90, the most that pgSphere allows
 */
public record SCircle(SPoint centre, double radiusDeg) {
    /** Refuses a radius that pgSphere cannot hold. */
    public SCircle {
        if (!(radiusDeg >= 0 && radiusDeg <= 90)) {
            throw new GaiaselException("an scircle has a radius of 0 to 90 degrees, not " + radiusDeg);
        }
    }
}
