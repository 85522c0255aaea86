package org.gaiasel.formats.table.hdf5;

import io.jhdf.object.datatype.BitField;
import io.jhdf.object.datatype.EnumDataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.StringData;
import io.jhdf.object.datatype.VariableLength;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.Optional;
import org.gaiasel.common.table.DataType;
import org.gaiasel.formats.table.value.BadValue;
import org.gaiasel.formats.table.value.Primitive;
import org.jspecify.annotations.Nullable;

/** An HDF5 type of single values as one of ours, and how a value is got from the bytes of a block. */
record Element(DataType type, Decode decode) {
    interface Decode {
        @Nullable
        Object at(RowBlocks blocks, int offset);
    }

    /** Returns nothing for a type that no table can hold, such as a reference or a pickled object. */
    static Optional<Element> of(io.jhdf.object.datatype.DataType stored) {
        int size = stored.getSize();
        if (stored instanceof FixedPoint integer && Integer.bitCount(size) == 1 && size <= Long.BYTES) {
            return Optional.of(integer(integer));
        }
        if (stored instanceof FloatingPoint real && (size == 2 || size == Float.BYTES || size == Double.BYTES)) {
            return Optional.of(real(size, real.getByteOrder()));
        }
        if (stored instanceof StringData) {
            return text((blocks, at) ->
                    Primitive.CHAR.text(blocks.bytes(), at, size, false).stripTrailing());
        }
        if (stored instanceof VariableLength heap && heap.isVariableLengthString()) {
            return text((blocks, at) -> blocks.heapText(heap, at));
        }
        if (size == 1 && (stored instanceof BitField || isTruthValue(stored))) {
            return Optional.of(
                    new Element(DataType.BOOLEAN, (blocks, at) -> blocks.bytes().get(at) != 0));
        }
        return stored instanceof EnumDataType named ? of(named.getBaseType()) : Optional.empty();
    }

    private static boolean isTruthValue(io.jhdf.object.datatype.DataType stored) {
        return stored instanceof EnumDataType named && named.getEnumMapping().equals(Map.of(0, "FALSE", 1, "TRUE"));
    }

    private static Optional<Element> text(Decode decode) {
        return Optional.of(new Element(DataType.UNICODE_TEXT, (blocks, at) -> {
            Object text = decode.at(blocks, at);
            return "".equals(text) ? null : text;
        }));
    }

    private static Element real(int size, ByteOrder order) {
        return new Element(size == Double.BYTES ? DataType.DOUBLE : DataType.FLOAT, (blocks, at) -> {
            ByteBuffer bytes = blocks.bytes().order(order);
            if (size == 2) {
                float half = FloatingPoint.toFloat(bytes.getShort(at));
                return Float.isNaN(half) ? null : half;
            }
            return (size == Float.BYTES ? Primitive.FLOAT : Primitive.DOUBLE).scalar(bytes, at);
        });
    }

    /** An unsigned integer takes the next larger type. */
    private static Element integer(FixedPoint stored) {
        int size = stored.getSize();
        int needed = stored.isSigned() ? size : 2 * size;
        DataType type = needed <= Short.BYTES ? DataType.SHORT : needed == Integer.BYTES ? DataType.INT : DataType.LONG;
        long bits = stored.isSigned() ? -1L : -1L >>> (Long.SIZE - Byte.SIZE * size);
        return new Element(type, (blocks, at) -> {
            ByteBuffer bytes = blocks.bytes().order(stored.getByteOrder());
            long value = bits
                    & switch (size) {
                        case Byte.BYTES -> bytes.get(at);
                        case Short.BYTES -> bytes.getShort(at);
                        case Integer.BYTES -> bytes.getInt(at);
                        default -> bytes.getLong(at);
                    };
            if (value < 0 && !stored.isSigned()) {
                throw new BadValue(Long.toUnsignedString(value) + " is too large for a signed 64-bit integer");
            }
            return type == DataType.SHORT
                    ? (Object) (short) value
                    : type == DataType.INT ? (Object) (int) value : (Object) value;
        });
    }
}
