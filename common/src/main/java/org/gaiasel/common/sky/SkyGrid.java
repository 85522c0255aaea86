package org.gaiasel.common.sky;

import org.gaiasel.udf.internal.Position;

/**
 * The sky cut into boxes of about one size: bands of declination counted from the south pole, each cut evenly from
 * ra = 0 on. No box spans ra = 0.
 */
public record SkyGrid(double widthDeg, double heightDeg) {
    /** The patches of Cantat-Gaudin et al. 2023: 18 by 7.2 arcminutes. */
    public static final SkyGrid PAPER = new SkyGrid(0.3, 0.12);

    /** Returns the number of the box that holds a position. */
    public long box(double raDeg, double decDeg) {
        long band = (long) ((Math.min(decDeg, 90 - 1e-9) + 90) / heightDeg);
        return band * mostInBand() + (long) (Position.wrap(raDeg) / 360 * boxesIn(band));
    }

    /** Returns the point that lies these fractions of the way across and up a box. */
    public Position pointIn(long box, double across, double up) {
        long band = box / mostInBand();
        return new Position((box % mostInBand() + across) * 360 / boxesIn(band), (band + up) * heightDeg - 90);
    }

    private long mostInBand() {
        return (long) (360 / widthDeg) + 1;
    }

    private long boxesIn(long band) {
        double cosDec = Math.sin(Math.toRadians((band + 0.5) * heightDeg));
        return Math.max(1, Math.round(360 * cosDec / widthDeg));
    }
}
