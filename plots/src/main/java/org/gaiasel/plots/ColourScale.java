package org.gaiasel.plots;

/** Colours for fractions from 0 to 1. Both scales can be read by the colour-blind. */
public enum ColourScale {
    /** Viridis (van der Walt and Smith, CC0): from dark violet to yellow, in steps that look equal. */
    // spotless:off
    PERCEPTUAL(
            0x440154, 0x481769, 0x472a7a, 0x433d84, 0x3d4e8a, 0x355e8d, 0x2e6d8e, 0x297b8e, 0x23898e, 0x1f978b,
            0x21a585, 0x2eb37c, 0x46c06f, 0x65cb5e, 0x89d548, 0xb0dd2f, 0xd8e219, 0xfde725),
    // spotless:on
    /** From blue through white to red, equally dark at equal distances from the middle: for residuals. */
    DIVERGING(0x1a4c8f, 0x4f80bd, 0xa0bbdf, 0xf8f8f8, 0xe3aa9b, 0xbf6450, 0x8c2318);

    /** The grey of a place that has no value. */
    public static final int HOLE = 0xb4b4b4;

    @SuppressWarnings("ImmutableEnumChecker") // never written to
    private final int[] stops;

    ColourScale(int... stops) {
        this.stops = stops;
    }

    /** Returns a colour as 0xRRGGBB: that of the nearer end beyond 0 or 1, and {@link #HOLE} for NaN. */
    public int rgb(double fraction) {
        if (Double.isNaN(fraction)) {
            return HOLE;
        }
        double place = Math.max(0, Math.min(1, fraction)) * (stops.length - 1);
        int below = Math.min((int) place, stops.length - 2);
        int rgb = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = (stops[below] >> shift) & 0xff;
            int to = (stops[below + 1] >> shift) & 0xff;
            rgb |= (int) Math.round(from + (place - below) * (to - from)) << shift;
        }
        return rgb;
    }
}
