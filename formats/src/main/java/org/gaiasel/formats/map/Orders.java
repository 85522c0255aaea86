package org.gaiasel.formats.map;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.internal.Healpix;

/** The ways in which files give a cell's HEALPix order without naming it. */
final class Orders {
    private Orders() {}

    static int ofNside(double nside) {
        int order = Math.getExponent(nside);
        if (order < 0 || order > M10Map.MAX_ORDER || nside != 1 << order) {
            throw new GaiaselException(notAnNside(Double.toString(nside).replaceFirst("\\.0$", "")));
        }
        return order;
    }

    static String notAnNside(String nside) {
        return "NSIDE " + nside + " is not a power of two from 1 to " + (1 << M10Map.MAX_ORDER);
    }

    /** The order at which the whole sky has this many cells. */
    static OptionalInt ofWholeSky(long cells) {
        return IntStream.rangeClosed(0, M10Map.MAX_ORDER)
                .filter(order -> Healpix.cellCount(order) == cells)
                .findFirst();
    }

    static int ofUniq(long uniq) {
        if (uniq < uniq(0, 0)) {
            throw new GaiaselException("UNIQ " + uniq + " is below 4, which is cell 0 of order 0");
        }
        return (63 - Long.numberOfLeadingZeros(uniq)) / 2 - 1;
    }

    /** One number for order and cell together (MOC 2.0, 4.3.1). */
    static long uniq(int order, long cell) {
        return (4L << (2 * order)) + cell;
    }

    /** How many cells of a map's finest order make up one cell of this order. */
    static long span(int order) {
        return 1L << (2 * (M10Map.MAX_ORDER - order));
    }
}
