package org.gaiasel.formats.output;

import java.lang.reflect.Array;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.apache.parquet.column.ColumnWriter;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.IntType;
import org.apache.parquet.format.ListType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.MicroSeconds;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.StringType;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.TimestampType;
import org.apache.parquet.format.Type;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Types;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.formats.table.value.ArrayLiterals;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;

/** How a column is stored in Parquet. Any value may be missing, and an array is a flat list. */
record ParquetColumn(Column column) {
    private static final LocalDateTime EPOCH = LocalDate.EPOCH.atStartOfDay();

    boolean isList() {
        return column.type().isArray() && column.type() != DataType.BYTES;
    }

    /** A list has no fixed length, and astropy refuses a VOTable that gives it one. A point or a matrix needs its own. */
    Column described() {
        return isList()
                        && column.xtype() == null
                        && !String.valueOf(column.arraysize()).contains("x")
                ? column.shaped("*", null)
                : column;
    }

    List<String> path() {
        return isList() ? List.of(column.name(), "list", "element") : List.of(column.name());
    }

    private DataType element() {
        return isList() ? ArrayLiterals.elementOf(column.type()) : column.type();
    }

    Type stored() {
        return switch (element()) {
            case BOOLEAN -> Type.BOOLEAN;
            case SHORT, INT -> Type.INT32;
            case LONG, TIMESTAMP -> Type.INT64;
            case FLOAT -> Type.FLOAT;
            case DOUBLE -> Type.DOUBLE;
            default -> Type.BYTE_ARRAY;
        };
    }

    /** The column as the library's encoders need it: with the levels of {@link #schema}, and a name that is unique. */
    org.apache.parquet.schema.Type encoded(String key) {
        PrimitiveTypeName type =
                stored() == Type.BYTE_ARRAY ? PrimitiveTypeName.BINARY : PrimitiveTypeName.valueOf(stored().name());
        return isList()
                ? Types.optionalList().requiredElement(type).named(key)
                : Types.optional(type).named(key);
    }

    List<SchemaElement> schema() {
        SchemaElement leaf = new SchemaElement(isList() ? "element" : column.name())
                .setType(stored())
                .setRepetition_type(isList() ? FieldRepetitionType.REQUIRED : FieldRepetitionType.OPTIONAL);
        switch (element()) {
            case SHORT ->
                leaf.setConverted_type(ConvertedType.INT_16)
                        .setLogicalType(LogicalType.INTEGER(new IntType((byte) Short.SIZE, true)));
            case TEXT, UNICODE_TEXT ->
                leaf.setConverted_type(ConvertedType.UTF8).setLogicalType(LogicalType.STRING(new StringType()));
            case TIMESTAMP ->
                leaf.setLogicalType(
                        LogicalType.TIMESTAMP(new TimestampType(false, TimeUnit.MICROS(new MicroSeconds()))));
            default -> {}
        }
        return !isList()
                ? List.of(leaf)
                : List.of(
                        new SchemaElement(column.name())
                                .setRepetition_type(FieldRepetitionType.OPTIONAL)
                                .setNum_children(1)
                                .setConverted_type(ConvertedType.LIST)
                                .setLogicalType(LogicalType.LIST(new ListType())),
                        new SchemaElement("list")
                                .setRepetition_type(FieldRepetitionType.REPEATED)
                                .setNum_children(1),
                        leaf);
    }

    /** Returns a value as {@link #write} takes it, or refuses it, so that no part of a bad row is written. */
    @Nullable
    Object prepared(@Nullable Object value) {
        try {
            return value instanceof LocalDateTime time
                    ? Math.addExact(
                            Math.multiplyExact(EPOCH.until(time.withNano(0), ChronoUnit.SECONDS), 1_000_000),
                            time.get(ChronoField.MICRO_OF_SECOND))
                    : column.type().valueClass().cast(value);
        } catch (ArithmeticException e) {
            throw new GaiaselException("column " + column.name() + ": Parquet cannot hold the time " + value, e);
        }
    }

    void write(@Nullable Object value, ColumnWriter writer) {
        if (value == null || (isList() && Array.getLength(value) == 0)) {
            writer.writeNull(0, value == null ? 0 : 1);
        } else if (isList()) {
            for (int i = 0; i < Array.getLength(value); i++) {
                write(Array.get(value, i), writer, Math.min(i, 1), 2);
            }
        } else {
            write(value, writer, 0, 1);
        }
    }

    private void write(Object value, ColumnWriter writer, int repetition, int definition) {
        switch (element()) {
            case BOOLEAN -> writer.write((Boolean) value, repetition, definition);
            case SHORT, INT -> writer.write(((Number) value).intValue(), repetition, definition);
            case LONG, TIMESTAMP -> writer.write((long) (Long) value, repetition, definition);
            case FLOAT -> writer.write((float) (Float) value, repetition, definition);
            case DOUBLE -> writer.write((double) (Double) value, repetition, definition);
            case BYTES -> writer.write(Binary.fromReusedByteArray((byte[]) value), repetition, definition);
            default -> writer.write(Binary.fromString((String) value), repetition, definition);
        }
    }
}
