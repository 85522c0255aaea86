package org.gaiasel.formats.table.votable;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.ReadLimits;
import org.gaiasel.formats.table.value.BadValue;
import org.gaiasel.formats.table.value.Primitive;
import org.jspecify.annotations.Nullable;

/** The BINARY serialization, and BINARY2, in which each row starts with a null flag for each column. */
final class Binary implements Rows {
    private final String file;
    private final Base64Text in;
    private final List<VotableField> fields;
    private final byte[] nullFlags;
    private final @Nullable Object[] values;
    private ByteBuffer bytes = ByteBuffer.allocate(1 << 10);
    private long rowNumber;
    private long rowBytes;

    Binary(String file, Base64Text in, List<VotableField> fields, boolean hasNullFlags) {
        this.file = file;
        this.in = in;
        this.fields = fields;
        this.nullFlags = new byte[hasNullFlags ? (int) Primitive.BIT.bytes(fields.size()) : 0];
        this.values = new Object[fields.size()];
    }

    @Override
    public List<Column> columns() {
        return fields.stream().map(VotableField::column).toList();
    }

    @Override
    public boolean next() {
        int column = 0;
        try {
            if (!in.hasMore()) {
                return false;
            }
            rowNumber++;
            rowBytes = 0;
            read(nullFlags.length).get(0, nullFlags);
            for (; column < values.length; column++) {
                VotableField field = fields.get(column);
                long count = field.isVariable()
                        ? Integer.toUnsignedLong(read(Integer.BYTES).getInt(0)) * field.parts()
                        : field.slice();
                ByteBuffer value = read(field.stored().bytes(count));
                values[column] = isNull(column) ? null : field.decode(value, (int) count);
            }
            if (rowBytes == 0) {
                throw new IOException("there are data, but the columns have no size");
            }
            return true;
        } catch (BadValue e) {
            throw e.at(this, column);
        } catch (IOException e) {
            throw Input.fault(location(), e);
        }
    }

    private boolean isNull(int column) {
        return nullFlags.length > 0 && (nullFlags[column / Byte.SIZE] & (0x80 >> (column % Byte.SIZE))) != 0;
    }

    private ByteBuffer read(long size) throws IOException {
        rowBytes += size;
        if (rowBytes > ReadLimits.ROW_BYTES) {
            throw new BadValue(ReadLimits.ROW_TOO_LARGE + "; do the data match the FIELD elements?");
        }
        if (size > bytes.capacity()) {
            bytes = ByteBuffer.allocate((int) size);
        }
        if (in.readNBytes(bytes.array(), 0, (int) size) < size) {
            throw new IOException(
                    "the data end inside this row; they were cut off, or do not match the FIELD elements");
        }
        return bytes;
    }

    @Override
    public @Nullable Object get(int column) {
        return values[column];
    }

    @Override
    public String location() {
        return file + " row " + rowNumber;
    }

    @Override
    public void close() {}
}
