package org.gaiasel.formats.table.fits;

import org.gaiasel.common.table.DataType;
import org.gaiasel.formats.table.value.BadValue;
import org.gaiasel.formats.table.value.Primitive;

/** TSCAL and TZERO. They also stand for signed bytes and unsigned integers (FITS 4.0, table 19), which stay exact. */
record Scaling(DataType type, double scale, double zero) {
    static Scaling of(Keywords keywords, Primitive stored) {
        DataType type = stored.type(false);
        double scale = keywords.scale();
        double zero = keywords.zero();
        if (!type.isNumber() || (scale == 1 && zero == 0)) {
            return new Scaling(type, 1, 0);
        }
        DataType exact = switch (stored) {
            case UNSIGNED_BYTE -> zero == -0x1p7 ? DataType.SHORT : DataType.DOUBLE;
            case SHORT -> zero == 0x1p15 ? DataType.INT : DataType.DOUBLE;
            case INT -> zero == 0x1p31 ? DataType.LONG : DataType.DOUBLE;
            case LONG -> zero == Math.rint(zero) ? DataType.LONG : DataType.DOUBLE;
            default -> DataType.DOUBLE;
        };
        return new Scaling(scale == 1 ? exact : DataType.DOUBLE, scale, zero);
    }

    boolean isIdentity() {
        return scale == 1 && zero == 0;
    }

    Object apply(Number stored) {
        return switch (type) {
            case SHORT -> (short) (stored.shortValue() + (int) zero);
            case INT -> stored.intValue() + (int) zero;
            case LONG -> shifted(stored.longValue());
            default -> stored.doubleValue() * scale + zero;
        };
    }

    private long shifted(long stored) {
        try {
            // The zero of unsigned 64-bit integers is itself one too large for a long.
            return zero == 0x1p63 ? Math.subtractExact(stored, Long.MIN_VALUE) : Math.addExact(stored, (long) zero);
        } catch (ArithmeticException e) {
            throw new BadValue("the value is too large for a signed 64-bit integer");
        }
    }
}
