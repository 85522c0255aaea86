package org.gaiasel.remote;

import java.math.BigDecimal;
import org.gaiasel.common.sky.ConeText;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.internal.Position;

/** A circle on the sky, ICRS. Longitude wraps. */
public record Cone(double raDeg, double decDeg, double radiusDeg) {
    public Cone {
        if (!Double.isFinite(raDeg)) {
            throw new GaiaselException("a cone's right ascension must be a number of degrees, not " + raDeg);
        }
        Position.requireDeclination(decDeg);
        if (!(radiusDeg > 0 && radiusDeg <= 180)) {
            throw new GaiaselException("a cone's radius must be above 0 and at most 180 degrees, not " + radiusDeg);
        }
        raDeg = Position.wrap(raDeg);
    }

    /** Returns the test of a position: in the form of ADQL 2.0, which a service answers from its index, or with no shapes. */
    public String condition(String ra, String dec, boolean hasGeometry) {
        if (hasGeometry) {
            return "1 = CONTAINS(POINT('ICRS', %s, %s), CIRCLE('ICRS', %s))".formatted(ra, dec, numbers(", "));
        }
        return ConeText.bounds(ra, dec, raDeg, decDeg, radiusDeg) + " AND "
                + ConeText.test(ra, dec, ConeText.number(raDeg), ConeText.number(decDeg), ConeText.number(radiusDeg));
    }

    /** Returns right ascension, declination and radius. */
    String numbers(String separator) {
        return String.join(separator, plain(raDeg), plain(decDeg), plain(radiusDeg));
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
