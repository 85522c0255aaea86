package org.gaiasel.udf.internal;

import org.gaiasel.udf.GaiaselException;

/**
 * HEALPix cells of orders 0 to 29, after Gorski et al. 2005 (ApJ 622, 759). Cells are NESTED unless a name says RING.
 *
 * <p>The sphere has twelve faces: 0 to 3 around the north pole, 4 to 7 on the equator, 8 to 11 in the south. Within a
 * face, x runs to the north-east and y to the north-west, and a cell's number interleaves their bits.
 */
public final class Healpix {
    public static final int MAX_ORDER = 29;

    private static final double RADIANS_PER_DEGREE = Math.PI / 180;
    private static final double QUARTERS_PER_RADIAN = 2 / Math.PI;

    private Healpix() {}

    public static long cellCount(int order) {
        return 12L << (2 * order);
    }

    /**
     * Returns the cell that holds a finite position.
     *
     * <p>Round positions such as (45, 0) lie exactly on edges, where rounding decides. The steps here round as healpy's
     * do, and the SQL and C versions repeat them, so that all four choose the same side.
     */
    public static long cell(int order, double raDeg, double decDeg) {
        requireOrder(order);
        Position.requireDeclination(decDeg);
        long side = 1L << order;
        double quarters = Position.wrap(raDeg) * RADIANS_PER_DEGREE * QUARTERS_PER_RADIAN;
        double colatitude = Math.PI / 2 - decDeg * RADIANS_PER_DEGREE;
        double z = Math.cos(colatitude);

        if (Math.abs(z) <= 2.0 / 3) {
            // Count the edges crossed, of those that rise to the east and of those that fall.
            long rising = (long) (side * (0.5 + quarters - z * 0.75));
            long falling = (long) (side * (0.5 + quarters + z * 0.75));
            return beltCell(order, rising, falling);
        }

        int quarter = (int) quarters;
        double across = quarters - quarter;
        // Near a pole 1 - |z| cancels, and the sine keeps the digits.
        double fromPole = Math.abs(z) < 0.99
                ? Math.sqrt(3 * (1 - Math.abs(z)))
                : Math.sin(colatitude) / Math.sqrt((1 + Math.abs(z)) / 3);
        long east = Math.min((long) (side * (across * fromPole)), side - 1);
        long west = Math.min((long) (side * ((1 - across) * fromPole)), side - 1);
        return capCell(order, z > 0, quarter, east, west);
    }

    public static Position center(int order, long cell) {
        return pointIn(order, cell, 0.5, 0.5);
    }

    /** Returns the point at fractions dx and dy along a cell's two axes. Uniform fractions give points uniform in area. */
    public static Position pointIn(int order, long cell, double dx, double dy) {
        requireCell(order, cell);
        long side = 1L << order;
        int face = (int) (cell >> (2 * order));
        long inFace = cell & (side * side - 1);
        double x = (evenBits(inFace) + dx) / side;
        double y = (evenBits(inFace >> 1) + dy) / side;

        // North is the height in the HEALPix projection: 0 on the equator, 1 where the cap begins, 2 at the pole.
        double north = x + y - (face >> 2);
        double fromPole = Math.min(2 - Math.abs(north), 1);
        double faceRaDeg = 90 * (face & 3) + (face >> 2 == 1 ? 0 : 45);
        double raDeg = fromPole > 0 ? faceRaDeg + 45 * (x - y) / fromPole : faceRaDeg;
        double decDeg = fromPole < 1
                ? Math.copySign(90 - 2 * Math.toDegrees(Math.asin(fromPole / Math.sqrt(6))), north)
                : Math.toDegrees(Math.asin(north * 2 / 3));
        return new Position(Position.wrap(raDeg), decDeg);
    }

    /** Returns the NESTED number of a RING cell. */
    public static long fromRing(int order, long ringCell) {
        requireCell(order, ringCell);
        long side = 1L << order;
        long capCells = 2 * side * (side - 1);
        long fromSouth = cellCount(order) - 1 - ringCell;
        if (ringCell >= capCells && fromSouth >= capCells) {
            long ringInBelt = (ringCell - capCells) / (4 * side);
            long halfCellsEast = 2 * ((ringCell - capCells) % (4 * side)) + 1 - (ringInBelt & 1);
            long rising = (halfCellsEast + ringInBelt) / 2;
            long falling = (halfCellsEast - ringInBelt + 2 * side) / 2;
            return beltCell(order, rising, falling);
        }
        boolean northern = ringCell < capCells;
        long fromPole = northern ? ringCell : fromSouth;
        long ring = (long) ((1 + Math.sqrt(1 + 2.0 * fromPole)) / 2);
        if (2 * ring * (ring - 1) > fromPole) {
            ring--; // the square root rounded up, which it can above order 24
        }
        long step = fromPole - 2 * ring * (ring - 1);
        long along = northern ? step : 4 * ring - 1 - step;
        return capCell(order, northern, (int) (along / ring), along % ring, ring - 1 - along % ring);
    }

    public static void requireCell(int order, long cell) {
        requireOrder(order);
        if (cell < 0 || cell >= cellCount(order)) {
            throw new GaiaselException(
                    "cell %d is outside 0 to %d, the cells of order %d".formatted(cell, cellCount(order) - 1, order));
        }
    }

    private static void requireOrder(int order) {
        if (order < 0 || order > MAX_ORDER) {
            throw new GaiaselException("HEALPix order " + order + " is outside 0 to " + MAX_ORDER);
        }
    }

    /** Returns the cell of the belt that lies east of so many rising edges and so many falling ones. */
    public static long beltCell(int order, long rising, long falling) {
        long last = (1L << order) - 1;
        int a = (int) (rising >> order);
        int b = (int) (falling >> order);
        // Equal, they name a face of the belt; otherwise the lesser names one of a cap.
        int face = (((a + b) >> 1) & 3) + 4 * (1 + a - b);
        return number(order, face, falling & last, ~rising & last);
    }

    /** Returns the cell of a cap that lies so many cells from the west and east meridians of its face. */
    public static long capCell(int order, boolean northern, int quarter, long east, long west) {
        long last = (1L << order) - 1;
        return northern ? number(order, quarter, last - west, last - east) : number(order, quarter + 8, east, west);
    }

    private static long number(int order, int face, long x, long y) {
        return ((long) face << (2 * order)) | spread(x) | (spread(y) << 1);
    }

    /** Moves bit i to bit 2i. */
    private static long spread(long bits) {
        long v = (bits | (bits << 16)) & 0x0000FFFF0000FFFFL;
        v = (v | (v << 8)) & 0x00FF00FF00FF00FFL;
        v = (v | (v << 4)) & 0x0F0F0F0F0F0F0F0FL;
        v = (v | (v << 2)) & 0x3333333333333333L;
        return (v | (v << 1)) & 0x5555555555555555L;
    }

    /** Moves bit 2i to bit i. */
    private static long evenBits(long bits) {
        long v = bits & 0x5555555555555555L;
        v = (v | (v >> 1)) & 0x3333333333333333L;
        v = (v | (v >> 2)) & 0x0F0F0F0F0F0F0F0FL;
        v = (v | (v >> 4)) & 0x00FF00FF00FF00FFL;
        v = (v | (v >> 8)) & 0x0000FFFF0000FFFFL;
        return (v | (v >> 16)) & 0xFFFFFFFFL;
    }
}
