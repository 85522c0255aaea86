package org.gaiasel.db.internal.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.sql.SQLException;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.common.table.Rows;
import org.gaiasel.db.internal.CopyStream;
import org.gaiasel.udf.GaiaselException;
import org.postgresql.core.Oid;

/** Rows in PostgreSQL's binary COPY format. */
final class CopyEncoder {
    private static final LocalDateTime EPOCH = LocalDateTime.of(2000, 1, 1, 0, 0);
    private static final int NULL = -1;
    private static final int LONGEST_SCALAR = Integer.BYTES + Long.BYTES;
    private static final int ARRAY_HEADER = 5 * Integer.BYTES;

    private final Rows rows;
    private final DataType[] types;
    private final int[] longestText;
    private final boolean[] isBeyondAscii;
    private final CopyStream stream;

    CopyEncoder(Rows rows, CopyStream stream) {
        this.stream = stream;
        this.rows = rows;
        this.types = rows.columns().stream().map(Column::type).toArray(DataType[]::new);
        this.longestText = new int[types.length];
        this.isBeyondAscii = new boolean[types.length];
    }

    /** Adds the current row. */
    void addRow() throws SQLException {
        stream.room(Short.BYTES).putShort((short) types.length);
        for (int column = 0; column < types.length; column++) {
            Object value = rows.get(column);
            ByteBuffer buffer = stream.room(LONGEST_SCALAR);
            if (value == null) {
                buffer.putInt(NULL);
            } else {
                add(buffer, column, types[column], value);
            }
        }
    }

    /** Files often declare text as shorter or plainer than it is, and a writer that believed them would damage it. */
    List<Column> columnsAsSeen() {
        return IntStream.range(0, types.length).mapToObj(this::asSeen).toList();
    }

    private Column asSeen(int index) {
        Column column = rows.columns().get(index);
        if (!column.type().isText()) {
            return column;
        }
        String size = column.arraysize() == null ? "1" : column.arraysize();
        boolean isTooLong =
                size.matches("\\d{1,9}\\*?") && longestText[index] > Integer.parseInt(size.replace("*", ""));
        return column.typed(isBeyondAscii[index] ? DataType.UNICODE_TEXT : column.type())
                .shaped(isTooLong ? "*" : column.arraysize(), column.xtype());
    }

    private void add(ByteBuffer buffer, int column, DataType type, Object value) throws SQLException {
        switch (type) {
            case BOOLEAN -> buffer.putInt(1).put((byte) ((Boolean) value ? 1 : 0));
            case SHORT -> buffer.putInt(Short.BYTES).putShort((Short) value);
            case INT -> buffer.putInt(Integer.BYTES).putInt((Integer) value);
            case LONG -> buffer.putInt(Long.BYTES).putLong((Long) value);
            case FLOAT -> buffer.putInt(Float.BYTES).putFloat((Float) value);
            case DOUBLE -> buffer.putInt(Double.BYTES).putDouble((Double) value);
            case TIMESTAMP ->
                buffer.putInt(Long.BYTES).putLong(ChronoUnit.MICROS.between(EPOCH, (LocalDateTime) value));
            case TEXT, UNICODE_TEXT -> addText(column, (String) value);
            case BYTES -> addBytes((byte[]) value);
            case BOOLEAN_ARRAY -> addArray(column, value, DataType.BOOLEAN, Oid.BOOL);
            case SHORT_ARRAY -> addArray(column, value, DataType.SHORT, Oid.INT2);
            case INT_ARRAY -> addArray(column, value, DataType.INT, Oid.INT4);
            case LONG_ARRAY -> addArray(column, value, DataType.LONG, Oid.INT8);
            case FLOAT_ARRAY -> addArray(column, value, DataType.FLOAT, Oid.FLOAT4);
            case DOUBLE_ARRAY -> addArray(column, value, DataType.DOUBLE, Oid.FLOAT8);
        }
    }

    private void addText(int column, String text) throws SQLException {
        if (text.indexOf('\0') >= 0) {
            throw new GaiaselException("%s, column %s: PostgreSQL cannot hold text with a NUL character"
                    .formatted(rows.location(), rows.columns().get(column).name()));
        }
        byte[] bytes = text.getBytes(UTF_8);
        longestText[column] = Math.max(longestText[column], text.length());
        isBeyondAscii[column] |= bytes.length != text.length();
        addBytes(bytes);
    }

    private void addBytes(byte[] bytes) throws SQLException {
        stream.room(Integer.BYTES + bytes.length).putInt(bytes.length).put(bytes);
    }

    private void addArray(int column, Object array, DataType element, int elementOid) throws SQLException {
        int length = Array.getLength(array);
        ByteBuffer buffer = stream.room(Integer.BYTES + ARRAY_HEADER + length * LONGEST_SCALAR);
        int start = buffer.position();
        // Its size, filled in below; one dimension; no nulls; the elements' type and count; the first index.
        buffer.putInt(0).putInt(1).putInt(0).putInt(elementOid).putInt(length).putInt(1);
        for (int i = 0; i < length; i++) {
            add(buffer, column, element, Array.get(array, i));
        }
        buffer.putInt(start, buffer.position() - start - Integer.BYTES);
    }
}
