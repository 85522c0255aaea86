package org.gaiasel.formats.table.fits;

import java.nio.ByteBuffer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.formats.table.value.Literals;
import org.gaiasel.formats.table.value.Primitive;
import org.jspecify.annotations.Nullable;

/** A column of an ASCII table (FITS 4.0, section 7.2), which is VizieR's default kind of FITS. */
record AsciiField(Column column, int offset, int width, int decimals, String blank, Scaling scaling)
        implements FitsField {
    private static final Pattern FORM = Pattern.compile("([AIFED])(\\d{1,7})(?:\\.(\\d{1,3}))?");
    private static final int DIGITS_IN_ANY_INT = 9;

    static AsciiField of(Keywords keywords, int rowBytes) {
        Matcher form = FORM.matcher(keywords.text("TFORM").orElse(""));
        if (!form.matches()) {
            throw keywords.invalid("TFORM");
        }
        int width = Integer.parseInt(form.group(2));
        Number start = keywords.number("TBCOL");
        if (start == null || start.longValue() < 1 || start.longValue() - 1 > rowBytes - width) {
            throw keywords.invalid("TBCOL");
        }
        Scaling scaling = new Scaling(DataType.DOUBLE, keywords.scale(), keywords.zero());
        DataType type = DataType.DOUBLE;
        if (form.group(1).equals("A")) {
            type = DataType.TEXT;
        } else if (form.group(1).equals("I") && scaling.isIdentity()) {
            type = width > DIGITS_IN_ANY_INT ? DataType.LONG : DataType.INT;
        }
        return new AsciiField(
                keywords.column(type, type.isText() ? form.group(2) : null),
                start.intValue() - 1,
                width,
                form.group(3) == null ? 0 : Integer.parseInt(form.group(3)),
                keywords.text("TNULL").orElse(""),
                scaling);
    }

    @Override
    public @Nullable Object read(ByteBuffer row) {
        String text = Primitive.CHAR.text(row, offset, width, false).strip();
        if (text.isEmpty() || text.equals(blank)) {
            return null;
        }
        if (column.type() != DataType.DOUBLE) {
            return Literals.parse(text, column.type());
        }
        // As in Fortran, D marks an exponent too, and digits with no point have one implied.
        String number = text.replace('D', 'E').replace('d', 'E');
        if (!(Literals.parse(number, DataType.DOUBLE) instanceof Double value)) {
            return null;
        }
        return scaling.apply(number.contains(".") ? value : value / Math.pow(10, decimals));
    }
}
