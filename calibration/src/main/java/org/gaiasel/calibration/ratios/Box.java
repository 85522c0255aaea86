package org.gaiasel.calibration.ratios;

import java.util.List;
import org.gaiasel.udf.internal.Position;

/** A range of ra and one of dec, in degrees, without their upper ends. */
record Box(double raMin, double raMax, double decMin, double decMax) {
    static Box around(DeepStar star) {
        return new Box(star.ra(), star.ra(), star.dec(), star.dec());
    }

    Box with(Box other) {
        return new Box(
                Math.min(raMin, other.raMin),
                Math.max(raMax, other.raMax),
                Math.min(decMin, other.decMin),
                Math.max(decMax, other.decMax));
    }

    Box grownBy(double marginDeg) {
        double inRa = marginDeg / cosDec();
        return new Box(raMin - inRa, raMax + inRa, decMin - marginDeg, decMax + marginDeg);
    }

    boolean contains(double ra, double dec) {
        return ra >= raMin && ra < raMax && dec >= decMin && dec < decMax;
    }

    Position center() {
        return new Position((raMin + raMax) / 2, (decMin + decMax) / 2);
    }

    /** Cuts the longer side. */
    List<Box> halves() {
        double ra = center().lonDeg();
        double dec = center().latDeg();
        return (raMax - raMin) * cosDec() >= decMax - decMin
                ? List.of(new Box(raMin, ra, decMin, decMax), new Box(ra, raMax, decMin, decMax))
                : List.of(new Box(raMin, raMax, decMin, dec), new Box(raMin, raMax, dec, decMax));
    }

    private double cosDec() {
        return Math.cos(Math.toRadians(center().latDeg()));
    }
}
