package org.gaiasel.formats.table.gaia;

import java.util.regex.Pattern;

/** The numbers that catalogues write where they have no value. */
public final class Sentinels {
    private static final double BRIGHTEST = -5;
    private static final double FAINTEST = 50;
    private static final Pattern NINES = Pattern.compile("-?9{3,}\\.(?:0|9+\\d*)|-99\\.(?:0|9+\\d*)");
    private static final Pattern ANY_NINES = Pattern.compile("-?9{2,}\\.(?:0|9+\\d*)|-9\\.(?:0|9+\\d*)");

    private Sentinels() {}

    /** Whether a magnitude is 0 exactly, or one that no star has, such as 99.999 or -999. */
    public static boolean isMagnitude(double value) {
        return value == 0 || value <= BRIGHTEST || value >= FAINTEST;
    }

    /** Whether a number looks like a mark, whatever the column holds. */
    static boolean isZeroOrNines(double value) {
        return value == 0 || ANY_NINES.matcher(Double.toString(value)).matches();
    }

    /** Whether a coordinate is all nines and off the sky. A longitude of -99 is on it. */
    static boolean isAngle(double value, boolean isLatitude) {
        return Math.abs(value) > (isLatitude ? 90 : 360)
                && NINES.matcher(Double.toString(value)).matches();
    }

    /** Whether an id is 0, -1 or nines below zero, which is what a crossmatch leaves where it found nothing. */
    public static boolean isId(long value) {
        return value <= 0 && (value >= -1 || Long.toString(value).matches("-9{2,}"));
    }
}
