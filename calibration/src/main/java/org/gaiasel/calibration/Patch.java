package org.gaiasel.calibration;

import org.gaiasel.udf.internal.Position;
import org.jspecify.annotations.Nullable;

/**
 * The observed completeness of one patch of sky. Nobody changes its arrays.
 *
 * @param g the centres of its bins, from bright to faint
 */
@SuppressWarnings("ArrayRecordComponent") // the likelihood reads them billions of times
public record Patch(String name, double m10, @Nullable Position place, double[] g, double[] ratio) {
    public int bins() {
        return g.length;
    }
}
