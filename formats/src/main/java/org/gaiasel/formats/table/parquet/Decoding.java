package org.gaiasel.formats.table.parquet;

import io.jhdf.object.datatype.FloatingPoint;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.JulianFields;
import java.util.function.Function;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.Type;
import org.gaiasel.common.table.DataType;
import org.gaiasel.formats.table.value.BadValue;

/** A Parquet type as one of ours, and how a value of it is taken from a column's reader. */
record Decoding(DataType type, Function<ColumnReader, Object> value) {
    private static final LocalDateTime EPOCH = LocalDate.EPOCH.atStartOfDay();

    static Decoding of(SchemaElement element) {
        ConvertedType converted = element.getConverted_type();
        LogicalType logical = element.isSetLogicalType() ? element.getLogicalType() : new LogicalType();
        if (element.getType() == Type.INT96) {
            return plain(element); // some writers also label it as one of the newer timestamps
        }
        if (converted == ConvertedType.DECIMAL) {
            return decimal(element);
        }
        if (logical.isSetTIMESTAMP()) {
            TimeUnit unit = logical.getTIMESTAMP().getUnit();
            return timestamp(
                    unit.isSetMILLIS() ? ChronoUnit.MILLIS : unit.isSetMICROS() ? ChronoUnit.MICROS : ChronoUnit.NANOS);
        }
        if (logical.isSetFLOAT16()) {
            return new Decoding(
                    DataType.FLOAT,
                    reader -> FloatingPoint.toFloat(reader.getBinary()
                            .toByteBuffer()
                            .order(ByteOrder.LITTLE_ENDIAN)
                            .getShort()));
        }
        return converted == null
                ? plain(element)
                : switch (converted) {
                    case INT_8, INT_16, UINT_8 -> new Decoding(DataType.SHORT, reader -> (short) reader.getInteger());
                    case UINT_32 -> new Decoding(DataType.LONG, reader -> Integer.toUnsignedLong(reader.getInteger()));
                    case UINT_64 ->
                        new Decoding(
                                DataType.LONG,
                                reader -> exact(new BigInteger(Long.toUnsignedString(reader.getLong()))));
                    case DATE -> new Decoding(DataType.TIMESTAMP, reader -> EPOCH.plusDays(reader.getInteger()));
                    case TIMESTAMP_MILLIS -> timestamp(ChronoUnit.MILLIS);
                    case TIMESTAMP_MICROS -> timestamp(ChronoUnit.MICROS);
                    case UTF8, ENUM, JSON ->
                        new Decoding(DataType.TEXT, reader -> reader.getBinary().toStringUsingUTF8());
                    default -> plain(element);
                };
    }

    private static Decoding plain(SchemaElement element) {
        return switch (element.getType()) {
            case BOOLEAN -> new Decoding(DataType.BOOLEAN, ColumnReader::getBoolean);
            case INT32 -> new Decoding(DataType.INT, ColumnReader::getInteger);
            case INT64 -> new Decoding(DataType.LONG, ColumnReader::getLong);
            case FLOAT -> new Decoding(DataType.FLOAT, ColumnReader::getFloat);
            case DOUBLE -> new Decoding(DataType.DOUBLE, ColumnReader::getDouble);
            case INT96 ->
                new Decoding(
                        DataType.TIMESTAMP,
                        reader -> sparkTimestamp(reader.getBinary().toByteBuffer()));
            case BYTE_ARRAY, FIXED_LEN_BYTE_ARRAY ->
                new Decoding(DataType.BYTES, reader -> reader.getBinary().getBytes());
        };
    }

    private static Decoding timestamp(ChronoUnit unit) {
        return new Decoding(DataType.TIMESTAMP, reader -> EPOCH.plus(reader.getLong(), unit));
    }

    /** Nanoseconds of the day, then the Julian day number. */
    private static LocalDateTime sparkTimestamp(ByteBuffer bytes) {
        long nanos = bytes.order(ByteOrder.LITTLE_ENDIAN).getLong();
        return EPOCH.with(JulianFields.JULIAN_DAY, bytes.getInt()).plusNanos(nanos);
    }

    /** A decimal without a fraction may be an id, so it does not pass through a double. */
    private static Decoding decimal(SchemaElement element) {
        Function<ColumnReader, BigInteger> digits = switch (element.getType()) {
            case INT32 -> reader -> BigInteger.valueOf(reader.getInteger());
            case INT64 -> reader -> BigInteger.valueOf(reader.getLong());
            default -> reader -> new BigInteger(reader.getBinary().getBytes());
        };
        return element.getScale() == 0
                ? new Decoding(DataType.LONG, digits.andThen(Decoding::exact))
                : new Decoding(
                        DataType.DOUBLE,
                        digits.andThen(value -> new BigDecimal(value, element.getScale()).doubleValue()));
    }

    private static long exact(BigInteger value) {
        if (value.bitLength() >= Long.SIZE) {
            throw new BadValue(value + " is too large for a signed 64-bit integer");
        }
        return value.longValue();
    }
}
