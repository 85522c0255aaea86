package org.gaiasel.formats.table.votable;

import static java.util.Map.entry;

import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.CoordinateSystem;
import org.gaiasel.common.table.DataType;
import org.gaiasel.formats.table.input.ReadLimits;
import org.gaiasel.formats.table.input.XmlCursor;
import org.gaiasel.formats.table.value.ArrayLiterals;
import org.gaiasel.formats.table.value.BadValue;
import org.gaiasel.formats.table.value.Literals;
import org.gaiasel.formats.table.value.Primitive;
import org.gaiasel.formats.table.value.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * A FIELD element, and how its values are decoded. A complex number is a pair of floats.
 *
 * @param parts 2 for complex numbers, else 1
 * @param slice the product of the dimensions that are fixed, and of the parts
 * @param isVariable whether the last dimension differs from row to row
 * @param blank the value that stands for null; for an array, the text of an element that does
 * @param misnomer the datatype as it is written, if the standard has none of that name
 */
record VotableField(
        Column column,
        Primitive stored,
        int parts,
        int slice,
        boolean isVariable,
        @Nullable Object blank,
        @Nullable String misnomer) {
    private static final Map<String, Primitive> DATATYPES = Map.ofEntries(
            entry("boolean", Primitive.LOGICAL),
            entry("bit", Primitive.BIT),
            entry("unsignedbyte", Primitive.UNSIGNED_BYTE),
            entry("short", Primitive.SHORT),
            entry("int", Primitive.INT),
            entry("long", Primitive.LONG),
            entry("float", Primitive.FLOAT),
            entry("double", Primitive.DOUBLE),
            entry("floatcomplex", Primitive.FLOAT),
            entry("doublecomplex", Primitive.DOUBLE),
            entry("char", Primitive.CHAR),
            entry("unicodechar", Primitive.UNICODE_CHAR));

    /** What programs write for the standard's names. */
    private static final Map<String, String> MISNAMED = Map.of(
            "bool|logical", "boolean",
            "byte|u?int8|int16|smallint", "short",
            "integer|int32|uint16|unsignedshort", "int",
            "bigint|u?int64|uint32|unsigned(int|long)", "long",
            "real|float32", "float",
            "float64|double precision", "double",
            "str(ing)?|unicode(string)?|text|varchar|object|", "char");

    /** Reads the element at the cursor, which is the table's field of this number, and passes it. */
    static VotableField read(XmlCursor xml, int number, Map<String, CoordinateSystem> systems) {
        String name = Objects.requireNonNullElse(
                xml.attribute("name"), Objects.requireNonNullElse(xml.attribute("ID"), "col" + number));
        String datatype = Objects.toString(xml.attribute("datatype"), "").strip();
        String arraysize = xml.attribute("arraysize");
        Column column = new Column(
                name,
                DataType.TEXT,
                arraysize == null ? null : arraysize.replace(" ", "").toLowerCase(Locale.ROOT),
                xml.attribute("xtype"),
                xml.attribute("unit"),
                xml.attribute("ucd"),
                xml.attribute("utype"),
                null,
                systems.get(Objects.toString(xml.attribute("ref"), "")));
        String blank = null;
        while (xml.nextChild()) {
            if (xml.name().equals("DESCRIPTION")) {
                String description = xml.text().strip();
                column = column.described(column.unit(), column.ucd(), description.isEmpty() ? null : description);
            } else {
                blank = xml.name().equals("VALUES") ? xml.attribute("null") : blank;
                xml.skipElement();
            }
        }
        try {
            return of(column, datatype, blank);
        } catch (BadValue e) {
            throw xml.fault("column " + name + ": " + e.getMessage());
        }
    }

    private static VotableField of(Column declared, String datatype, @Nullable String blank) {
        Primitive stored = DATATYPES.get(datatype.toLowerCase(Locale.ROOT));
        Optional<String> meant = MISNAMED.keySet().stream()
                .filter(datatype.toLowerCase(Locale.ROOT)::matches)
                .findFirst()
                .map(MISNAMED::get);
        if (stored == null && meant.isPresent()) {
            boolean isText = meant.get().equals("char") && declared.arraysize() == null;
            VotableField field = of(isText ? declared.shaped("*", declared.xtype()) : declared, meant.get(), blank);
            return new VotableField(
                    field.column, field.stored, field.parts, field.slice, field.isVariable, field.blank, datatype);
        }
        if (stored == null) {
            throw new BadValue(datatype, "is not a VOTable datatype");
        }
        int parts = datatype.toLowerCase(Locale.ROOT).endsWith("complex") ? 2 : 1;
        String size = Objects.requireNonNullElse(declared.arraysize(), "1");
        int slice = slice(size, parts);
        boolean isVariable = size.endsWith("*");
        // VOTable 1.3, erratum 3: an arraysize of 1 is written by many programs that mean a scalar.
        DataType type = stored.type(isVariable || slice != 1);
        String arraysize = type.isText()
                ? declared.arraysize()
                : !type.isArray() ? null : parts == 1 ? size : size.equals("1") ? "2" : "2x" + size;
        Column column = declared.typed(type).shaped(arraysize, declared.xtype());
        if (type.isText() && String.valueOf(declared.xtype()).matches("(?i)(adql:)?timestamp")) {
            column = declared.typed(DataType.TIMESTAMP).shaped("*", "timestamp");
        }
        VotableField field = new VotableField(column, stored, parts, slice, isVariable, null, null);
        return blank == null
                ? field
                : new VotableField(
                        column,
                        stored,
                        parts,
                        slice,
                        isVariable,
                        type.isArray() ? blank.strip() : field.parseBlank(blank),
                        null);
    }

    /** Returns how an array of integers shows that an element is masked, and nothing for any other field. */
    Optional<ArrayGaps> gaps() {
        return ArrayGaps.canOccurIn(column.type()) ? Optional.of(new ArrayGaps((String) blank)) : Optional.empty();
    }

    /** A null that the type cannot hold, such as 999999 for a short, marks no value. */
    private @Nullable Object parseBlank(String text) {
        try {
            return parse(text);
        } catch (BadValue e) {
            return null;
        }
    }

    VotableField named(String name) {
        return new VotableField(column.named(name), stored, parts, slice, isVariable, blank, misnomer);
    }

    private static int slice(String size, int parts) {
        if (!size.matches("(\\d{1,9}x){0,30}(\\d{1,9}|\\d*\\*)")) {
            throw new BadValue(size, "is not an arraysize");
        }
        long slice = parts;
        for (String dimension : size.split("x", -1)) {
            slice *= dimension.endsWith("*") ? 1 : Integer.parseInt(dimension);
            if (slice > ReadLimits.ROW_BYTES) {
                throw new BadValue(ReadLimits.ROW_TOO_LARGE);
            }
        }
        return (int) slice;
    }

    /** Decodes the content of a TD element. */
    @Nullable
    Object parse(String content) {
        DataType type = column.type();
        if (type.isText()) {
            return unlessBlank(content.isEmpty() ? null : content);
        }
        String text = content.strip();
        if (!type.isArray() || text.isEmpty() || (!isVariable && Spelling.isMissing(text) && slice > 1)) {
            return unlessBlank(Literals.parse(respelled(text), type));
        }
        boolean isPacked = type == DataType.BOOLEAN_ARRAY && text.matches("[01TFtf\\s]++");
        Object array = ArrayLiterals.parse(isPacked ? text.replace("", " ") : text, type, this::respelled);
        requireShape(Array.getLength(array));
        return array;
    }

    /** Decodes this many primitives from the start of the bytes. */
    @Nullable
    Object decode(ByteBuffer bytes, int count) {
        if (stored.type(false).isText()) {
            return parse(stored.text(
                    bytes, 0, count, String.valueOf(column.arraysize()).contains("x")));
        }
        if (!column.type().isArray()) {
            return unlessBlank(stored.scalar(bytes, 0));
        }
        requireShape(count);
        return stored.array(bytes, 0, count);
    }

    private void requireShape(int count) {
        if (isVariable ? slice == 0 || count % slice != 0 : count != slice) {
            throw new BadValue(count + " elements do not fit the arraysize " + column.arraysize());
        }
    }

    /** VOTable 1.4, section 6: an integer may be in hexadecimal, and then its top bit is the sign. */
    private String respelled(String text) {
        if (!text.startsWith("0x")
                || !stored.type(false).isInteger()
                || !text.matches("0x\\p{XDigit}{1," + 2 * stored.bytes(1) + "}")) {
            return text;
        }
        long value = Long.parseUnsignedLong(text.substring(2), 16);
        return String.valueOf(
                stored == Primitive.SHORT ? (short) value : stored == Primitive.INT ? (int) value : value);
    }

    private @Nullable Object unlessBlank(@Nullable Object value) {
        return blank != null && blank.equals(value) ? null : value;
    }
}
