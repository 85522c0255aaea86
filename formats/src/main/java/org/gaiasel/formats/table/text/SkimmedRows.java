package org.gaiasel.formats.table.text;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.gaiasel.formats.table.text.ByteLines.require;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import ch.randelshofer.fastdoubleparser.JavaFloatParser;
import java.io.IOException;
import java.io.InputStream;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.OpenTable;
import org.gaiasel.formats.table.input.OpenTable.Part;
import org.gaiasel.formats.table.value.BadValue;
import org.jspecify.annotations.Nullable;

/**
 * The rows that start in a range of a text file's bytes, for a reader of few columns. Plain numbers are parsed where they
 * lie, and any other value goes to the same {@link Cell} as in {@link TextRows}.
 */
final class SkimmedRows implements Rows {
    private static final int DIGITS_IN_ANY_LONG = 18;

    private final Input input;
    private final Layout layout;
    private final List<Column> columns;
    private final List<? extends Cell> cells;
    private final InputStream in;
    private final ByteLines lines;
    private final long length;
    private long linesToSkip;

    private SkimmedRows(
            Input input, Layout layout, List<Column> columns, List<? extends Cell> cells, long from, long length) {
        this.input = input;
        this.layout = layout;
        this.columns = columns;
        this.cells = cells;
        // A later part starts one byte early, and leaves the line that holds that byte to the part before.
        this.linesToSkip = from == 0 ? layout.lastHeaderLine() : 1;
        this.length = from == 0 ? length : length + 1;
        try {
            this.in = input.unhashedBytes(Math.max(0, from - 1));
        } catch (IOException e) {
            throw Input.fault(input.name(), e);
        }
        this.lines = new ByteLines(in, layout.dialect().separator());
    }

    /** Returns the parts of a table, or the table as it is if it cannot be skimmed. */
    static List<Part> parts(
            OpenTable table, Input input, Layout layout, List<Column> columns, List<? extends Cell> cells, long bytes) {
        if (!Separation.DELIMITED.contains(layout.dialect())
                || columns.size() != layout.width()
                || input.options().encoding() != null) {
            return List.of(table::open);
        }
        long length = input.size() <= bytes || input.isCompressed() ? Long.MAX_VALUE : bytes;
        return LongStream.rangeClosed(0, (input.size() - 1) / length)
                .<Part>mapToObj(i -> () -> new SkimmedRows(input, layout, columns, cells, i * length, length))
                .toList();
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public boolean next() {
        try {
            for (; linesToSkip > 0; linesToSkip--) {
                require(lines.position() < length);
                lines.skip();
            }
            while (lines.position() < length && lines.next()) {
                if (lines.fields() > 1 || !lines.hasOnlySeparators()) {
                    byte first = lines.bytes()[lines.start(0)];
                    boolean mayBeComment =
                            first == '#' || first == ' ' || (first == '\t' && lines.end(0) > lines.start(0));
                    require(lines.fields() == layout.width() && !lines.hasOnlySeparators() && !mayBeComment);
                    require((first >= '0' && first <= '9') || !startsLikeTotal());
                    return true;
                }
            }
            return false;
        } catch (IOException e) {
            throw Input.fault(input.name(), e);
        }
    }

    private boolean startsLikeTotal() {
        int field = 0;
        while (lines.start(field) == lines.end(field)) {
            field++;
        }
        int quote = lines.bytes()[lines.start(field)] == '"' ? 1 : 0;
        int start = lines.start(field) + quote;
        int length = lines.end(field) - quote - start;
        return Totals.mayBeLabel(lines.bytes()[start], length)
                && Totals.isLabel(new String(lines.bytes(), start, length, US_ASCII).strip());
    }

    @Override
    public @Nullable Object get(int column) {
        int start = lines.start(column);
        int end = lines.end(column);
        if (start == end) {
            return null;
        }
        Object number = plainNumber(columns.get(column).type(), start, end);
        return number != null ? number : spelledOut(column, start, end);
    }

    private @Nullable Object plainNumber(DataType type, int start, int end) {
        byte[] bytes = lines.bytes();
        long digits = 0;
        int points = 0;
        for (int at = start; at < end; at++) {
            if (bytes[at] >= '0' && bytes[at] <= '9') {
                digits = 10 * digits + (bytes[at] - '0');
            } else if (bytes[at] != '.' || points++ > 0 || at == start) {
                return null;
            }
        }
        int width = end - start;
        if (width > DIGITS_IN_ANY_LONG + 1 || (points > 0 && type.isInteger())) {
            return null;
        }
        return switch (type) {
            case SHORT -> width <= 4 ? (Object) (short) digits : null;
            case INT -> width <= 9 ? (Object) (int) digits : null;
            // An id that ends in zeros may have been rounded, which its cell looks into.
            case LONG -> digits > 0 && digits % 100 != 0 ? (Object) digits : null;
            case FLOAT -> JavaFloatParser.parseFloat(bytes, start, width);
            case DOUBLE -> JavaDoubleParser.parseDouble(bytes, start, width);
            default -> null;
        };
    }

    private @Nullable Object spelledOut(int column, int start, int end) {
        String text = new String(lines.bytes(), start, end - start, US_ASCII);
        BitSet quoted = new BitSet();
        quoted.set(column, text.startsWith("\""));
        String field = quoted.get(column) ? text.substring(1, text.length() - 1).replace("\"\"", "\"") : text.strip();
        try {
            return cells.get(column).read(new Line(0, Collections.nCopies(column + 1, field), quoted));
        } catch (BadValue e) {
            throw e.at(this, column);
        }
    }

    @Override
    public String location() {
        return input.name();
    }

    @Override
    public void close() {
        Input.release(in);
    }
}
