package org.gaiasel.formats.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.DataInputStream;
import java.io.IOException;
import java.lang.reflect.Array;
import java.util.BitSet;
import org.gaiasel.common.Bytes;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;

/** A column on its way into FITS: it sees every value as it is spooled, and only then knows its layout. */
abstract sealed class FitsColumn {
    private final Column column;

    private FitsColumn(Column column) {
        this.column = column;
    }

    static FitsColumn of(Column column) {
        if (column.type().isText() || column.type() == DataType.TIMESTAMP) {
            return new Text(column);
        }
        Shape shape = Shape.of(column);
        return shape.isVariable() ? new InHeap(column) : new Fixed(column, shape);
    }

    abstract void spool(@Nullable Object value, Bytes row, Spool heap);

    /** Turns the next spooled value into its final bytes. */
    abstract void copy(DataInputStream spooled, Bytes row) throws IOException;

    /** The bytes that the column takes in a row. */
    abstract int width();

    abstract void describeLayout(FitsHeader header, int number);

    final void describe(FitsHeader header, int number) {
        header.column(number, column, () -> describeLayout(header, number));
    }

    final DataType type() {
        return column.type();
    }

    final String typeCode() {
        return switch (column.type()) {
            case BOOLEAN, BOOLEAN_ARRAY -> "L";
            case BYTES -> "B";
            case SHORT, SHORT_ARRAY -> "I";
            case INT, INT_ARRAY -> "J";
            case LONG, LONG_ARRAY -> "K";
            case FLOAT, FLOAT_ARRAY -> "E";
            case DOUBLE, DOUBLE_ARRAY -> "D";
            case TEXT, UNICODE_TEXT, TIMESTAMP -> "A";
        };
    }

    /** Text, as wide as the longest. FITS knows only ASCII; anything else goes in as UTF-8, which astropy reads. */
    private static final class Text extends FitsColumn {
        private int longest = 1;

        Text(Column column) {
            super(column);
        }

        @Override
        void spool(@Nullable Object value, Bytes row, Spool heap) {
            byte[] text = (value == null ? "" : ValueText.PLAIN.of(value)).getBytes(UTF_8);
            longest = Math.max(longest, text.length);
            row.putInt(text.length);
            row.put(text);
        }

        @Override
        void copy(DataInputStream spooled, Bytes row) throws IOException {
            int length = spooled.readInt();
            row.read(spooled, length);
            row.putZeros(longest - length);
        }

        @Override
        int width() {
            return longest;
        }

        @Override
        void describeLayout(FitsHeader header, int number) {
            header.text("TFORM" + number, longest + typeCode());
        }
    }

    /** A number, a truth value, or an array of them of fixed shape. */
    private static final class Fixed extends FitsColumn {
        /** How many of a type's lowest values are watched, to find one that can stand for a missing integer. */
        private static final int CANDIDATES = 1 << 16;

        private final Shape shape;
        private final int elementBytes;
        private final boolean isInteger;
        private final long lowest;
        private final BitSet taken = new BitSet();
        private boolean hasMissing;

        Fixed(Column column, Shape shape) {
            super(column);
            this.shape = shape;
            this.elementBytes = BigEndian.width(type());
            this.isInteger = "IJK".contains(typeCode());
            this.lowest = -1L << (8 * elementBytes - 1);
        }

        @Override
        void spool(@Nullable Object value, Bytes row, Spool heap) {
            row.putByte(value == null ? 0 : 1);
            if (value == null) {
                hasMissing = true;
                return;
            }
            if (type().isArray()) {
                shape.requireElements(Array.getLength(value));
            }
            for (int i = 0; isInteger && i < shape.size(); i++) {
                long integer = type().isArray() ? Array.getLong(value, i) : ((Number) value).longValue();
                if (integer < lowest + CANDIDATES) {
                    taken.set((int) (integer - lowest));
                }
            }
            BigEndian.put(type(), value, row);
        }

        @Override
        void copy(DataInputStream spooled, Bytes row) throws IOException {
            if (spooled.readBoolean()) {
                row.read(spooled, width());
            } else if (isInteger) {
                long blank = blank();
                for (int i = width() - 1; i >= 0; i--) {
                    row.putByte((int) (blank >> (8 * (i % elementBytes))));
                }
            } else {
                BigEndian.putMissing(type(), shape.size(), row);
            }
        }

        @Override
        int width() {
            return shape.size() * elementBytes;
        }

        @Override
        void describeLayout(FitsHeader header, int number) {
            header.text("TFORM" + number, type().isArray() ? shape.size() + typeCode() : typeCode());
            if (shape.dimensions().size() > 1) {
                header.text(
                        "TDIM" + number,
                        shape.dimensions().stream().map(String::valueOf).collect(joining(",", "(", ")")));
            }
            if (isInteger && hasMissing) {
                header.number("TNULL" + number, blank());
            }
        }

        private long blank() {
            int free = taken.nextClearBit(0);
            if (free == CANDIDATES) {
                throw new GaiaselException("column " + shape.column()
                        + " leaves FITS no integer to mark its missing values with; use VOTable");
            }
            return lowest + free;
        }
    }

    /** An array whose length varies: the row says how long it is and where it stands after the table. */
    private static final class InHeap extends FitsColumn {
        private int longest;

        InHeap(Column column) {
            super(column);
        }

        @Override
        void spool(@Nullable Object value, Bytes row, Spool heap) {
            int length = value == null ? 0 : Array.getLength(value);
            longest = Math.max(longest, length);
            row.putLong(length);
            row.putLong(heap.size());
            if (value != null) {
                BigEndian.put(type(), value, heap.buffer());
            }
        }

        @Override
        void copy(DataInputStream spooled, Bytes row) throws IOException {
            row.read(spooled, width());
        }

        @Override
        int width() {
            return 2 * Long.BYTES;
        }

        @Override
        void describeLayout(FitsHeader header, int number) {
            header.text("TFORM" + number, "Q" + typeCode() + "(" + longest + ")");
        }
    }
}
