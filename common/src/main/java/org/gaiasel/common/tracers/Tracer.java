package org.gaiasel.common.tracers;

import org.gaiasel.udf.Model;
import org.gaiasel.udf.internal.Healpix;
import org.gaiasel.udf.internal.SourceId;

/**
 * A tracer in one {@code long}, which sorts by its cell of order 12 and then by G.
 *
 * <p>G is a 32-bit float, as in the archive, so that its decimal text and its binary form give the same map.
 */
public final class Tracer {
    private static final long MIXER = 0x9e3779b97f4a7c15L;

    private Tracer() {}

    /** Whether a source is a tracer. A value that is missing is NaN. */
    public static boolean is(Model model, double transits, float g) {
        return transits <= model.maxTransits() && Float.isFinite(g);
    }

    public static long of(long sourceId, float g) {
        int bits = Float.floatToRawIntBits(g);
        return SourceId.cell(SourceId.ORDER, sourceId) << Integer.SIZE
                | Integer.toUnsignedLong(bits < 0 ? ~bits : bits | Integer.MIN_VALUE);
    }

    /** Makes an id for a row that has none: in the cell of its position, and the same for the same position and G. */
    public static long standInId(double raDeg, double decDeg, float g) {
        long hash = mix(
                mix(mix(Double.doubleToLongBits(raDeg)) + Double.doubleToLongBits(decDeg)) + Float.floatToIntBits(g));
        return SourceId.first(SourceId.ORDER, Healpix.cell(SourceId.ORDER, raDeg, decDeg))
                | (hash & SourceId.last(SourceId.ORDER, 0));
    }

    private static long mix(long value) {
        long mixed = (value ^ (value >>> 32)) * MIXER;
        mixed = (mixed ^ (mixed >>> 29)) * MIXER;
        return mixed ^ (mixed >>> 32);
    }

    public static long cell(int order, long tracer) {
        return tracer >>> (Integer.SIZE + 2 * (SourceId.ORDER - order));
    }

    /** Looks only at the low 32 bits. */
    public static float g(long tracer) {
        int bits = (int) tracer;
        return Float.intBitsToFloat(bits < 0 ? bits & Integer.MAX_VALUE : ~bits);
    }
}
