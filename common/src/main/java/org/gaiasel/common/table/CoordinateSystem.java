package org.gaiasel.common.table;

import org.jspecify.annotations.Nullable;

/**
 * The frame and the epoch of a column's coordinates: the attributes of VOTable's COOSYS, as they were written.
 *
 * @param system such as {@code ICRS}, {@code galactic} or {@code eq_FK4}
 * @param equinox such as {@code B1950}
 * @param epoch the time at which the sources were there, such as {@code J2016.0}
 */
public record CoordinateSystem(
        String system, @Nullable String equinox, @Nullable String epoch) {
    public static final CoordinateSystem ICRS = new CoordinateSystem("ICRS", null, null);
}
