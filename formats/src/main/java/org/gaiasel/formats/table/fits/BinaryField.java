package org.gaiasel.formats.table.fits;

import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.formats.table.input.ReadLimits;
import org.gaiasel.formats.table.value.ArrayLiterals;
import org.gaiasel.formats.table.value.BadValue;
import org.gaiasel.formats.table.value.Primitive;
import org.jspecify.annotations.Nullable;

/** A column of a BINTABLE (FITS 4.0, section 7.3). A complex number is a pair of floats. */
final class BinaryField implements FitsField {
    private static final Pattern FORM = Pattern.compile("(\\d{0,8})([PQ]?)([LXBIJKEDACM]).*");

    private final int offset;
    private final Heap heap;
    private final Primitive stored;
    private final int parts;
    private final int repeat;
    private final int pointerBytes;
    private final Scaling scaling;
    private final @Nullable Number blank;
    private final Column column;
    private final boolean hasSeveralAxes;

    BinaryField(Keywords keywords, int offset, Heap heap) {
        Matcher form = FORM.matcher(keywords.text("TFORM").orElse(""));
        if (!form.matches()) {
            throw keywords.invalid("TFORM");
        }
        this.offset = offset;
        this.heap = heap;
        this.stored = primitive(form.group(3));
        this.parts = "CM".contains(form.group(3)) ? 2 : 1;
        this.repeat = form.group(1).isEmpty() ? 1 : Integer.parseInt(form.group(1));
        this.pointerBytes = form.group(2).isEmpty() ? 0 : form.group(2).equals("P") ? Integer.BYTES : Long.BYTES;
        this.scaling = Scaling.of(keywords, stored);
        this.blank = stored.type(false).isInteger() ? keywords.number("TNULL") : null;
        String arraysize = arraysize(keywords);
        DataType scaled = arraysize == null ? scaling.type() : ArrayLiterals.arrayOf(scaling.type());
        this.column = keywords.column(scaling.isIdentity() ? stored.type(arraysize != null) : scaled, arraysize);
        this.hasSeveralAxes = arraysize != null && arraysize.contains("x");
    }

    private static Primitive primitive(String code) {
        return switch (code) {
            case "L" -> Primitive.LOGICAL;
            case "X" -> Primitive.BIT;
            case "B" -> Primitive.UNSIGNED_BYTE;
            case "I" -> Primitive.SHORT;
            case "J" -> Primitive.INT;
            case "K" -> Primitive.LONG;
            case "E", "C" -> Primitive.FLOAT;
            case "D", "M" -> Primitive.DOUBLE;
            default -> Primitive.CHAR;
        };
    }

    private @Nullable String arraysize(Keywords keywords) {
        if (usesHeap() || repeat == 0) {
            return "*";
        }
        String shape = keywords.text("TDIM").orElse("").replaceAll("[() ]", "").replace(',', 'x');
        boolean isShaped = shape.matches("\\d{1,8}(x\\d{1,8})+")
                && Stream.of(shape.split("x", -1)).mapToLong(Long::parseLong).reduce(1, (a, b) -> a * b)
                        == (long) repeat * parts;
        return isShaped
                ? shape
                : repeat * parts > 1 || stored == Primitive.CHAR ? String.valueOf(repeat * parts) : null;
    }

    boolean usesHeap() {
        return pointerBytes > 0;
    }

    /** Whether a keyword with this stem bears on how the column is read. */
    boolean follows(String stem) {
        return switch (stem) {
            case "TFORM" -> true;
            case "TDIM" -> hasSeveralAxes;
            case "TSCAL", "TZERO" -> !scaling.isIdentity();
            case "TNULL" -> blank != null;
            default -> false;
        };
    }

    long width() {
        return usesHeap() ? 2L * pointerBytes * repeat : stored.bytes((long) repeat * parts);
    }

    @Override
    public Column column() {
        return column;
    }

    @Override
    public @Nullable Object read(ByteBuffer row) throws IOException {
        if (column.arraysize() == null) {
            return physical(stored.scalar(row, offset));
        }
        if (!usesHeap() || repeat == 0) {
            return sequence(row, offset, repeat * parts);
        }
        long count = pointer(row, offset);
        if (count < 0 || count > ReadLimits.ROW_BYTES || stored.bytes(count * parts) > ReadLimits.ROW_BYTES) {
            throw new BadValue(ReadLimits.ROW_TOO_LARGE);
        }
        ByteBuffer bytes = heap.read(pointer(row, offset + pointerBytes), (int) stored.bytes(count * parts));
        return sequence(bytes, 0, (int) count * parts);
    }

    private long pointer(ByteBuffer row, int at) {
        return pointerBytes == Long.BYTES ? row.getLong(at) : Integer.toUnsignedLong(row.getInt(at));
    }

    private @Nullable Object sequence(ByteBuffer bytes, int at, int count) {
        if (stored == Primitive.CHAR) {
            String text = stored.text(bytes, at, count, hasSeveralAxes).stripTrailing();
            return text.isEmpty() ? null : text;
        }
        if (count == 0) {
            return null;
        }
        if (scaling.isIdentity()) {
            return stored.array(bytes, at, count);
        }
        Object array = Array.newInstance(column.type().valueClass().getComponentType(), count);
        for (int i = 0; i < count; i++) {
            ArrayLiterals.set(array, i, physical(stored.scalar(bytes, at + (int) stored.bytes(i))));
        }
        return array;
    }

    private @Nullable Object physical(@Nullable Object value) {
        if (!(value instanceof Number number)) {
            return value;
        }
        if (blank != null && number.longValue() == blank.longValue()) {
            return null;
        }
        return scaling.isIdentity() ? value : scaling.apply(number);
    }
}
