package org.gaiasel.formats.table.text;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.gaiasel.formats.table.text.ByteLines.require;

import java.io.IOException;
import java.io.InputStream;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import org.gaiasel.common.Bytes;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.common.table.TextFields;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.OpenTable;
import org.gaiasel.formats.table.input.OpenTable.Part;
import org.gaiasel.formats.table.value.BadValue;
import org.gaiasel.formats.table.value.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * The rows that start in a range of a text file's bytes, for a reader of few columns. Plain numbers are parsed where they
 * lie, and any other value goes to the same {@link Cell} as in {@link TextRows}.
 */
final class SkimmedRows implements TextFields {
    private final Input input;
    private final Layout layout;
    private final List<Column> columns;
    private final List<? extends Cell> cells;
    private final InputStream in;
    private final ByteLines lines;
    private final long length;
    private final DataType[] types;
    private long linesToSkip;

    // The column after the one that was copied last, and where it starts.
    private int nextColumn;
    private int nextStart;

    private SkimmedRows(
            Input input, Layout layout, List<Column> columns, List<? extends Cell> cells, long from, long length) {
        this.input = input;
        this.layout = layout;
        this.columns = columns;
        this.cells = cells;
        this.types = columns.stream().map(Column::type).toArray(DataType[]::new);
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
                    nextColumn = -1;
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
        if (lines.endsField(start)) {
            return null;
        }
        int end = plainEnd(column, start);
        return end != PlainNumbers.NONE
                ? PlainNumbers.parse(types[column], lines.bytes(), start, end)
                : spelledOut(column, start, lines.end(column));
    }

    /** Returns the end of a field if all of it is a plain number, or else {@link PlainNumbers#NONE}. */
    private int plainEnd(int column, int start) {
        int end = PlainNumbers.end(types[column], lines.bytes(), start);
        return end != PlainNumbers.NONE && lines.endsField(end) ? end : PlainNumbers.NONE;
    }

    @Override
    public boolean copyNumber(int column, Bytes out) {
        int start = column == nextColumn ? nextStart : lines.start(column);
        int end = lines.endsField(start) ? start : plainEnd(column, start);
        boolean isPlain = end != PlainNumbers.NONE;
        if (isPlain) {
            out.put(lines.bytes(), start, end);
        } else {
            end = lines.end(column);
            require(types[column].isText() || keepsType(types[column], field(start, end)));
        }
        nextColumn = column + 1;
        nextStart = end + 1;
        return isPlain;
    }

    /** A cell reads more than a survey allows, as when it takes 007 or 1.0 for an integer. */
    private static boolean keepsType(DataType type, String field) {
        return switch (Spelling.of(field)) {
            case MISSING -> true;
            case BOOLEAN -> type == DataType.BOOLEAN;
            case TIMESTAMP -> type == DataType.TIMESTAMP;
            case INT, LONG, EXACT_LONG -> type.isInteger();
            case DECIMAL, INFINITY -> type.isNumber() && !type.isInteger();
            default -> false;
        };
    }

    private String field(int start, int end) {
        String text = new String(lines.bytes(), start, end - start, US_ASCII);
        return text.startsWith("\"") ? text.substring(1, text.length() - 1).replace("\"\"", "\"") : text.strip();
    }

    private @Nullable Object spelledOut(int column, int start, int end) {
        BitSet quoted = new BitSet();
        quoted.set(column, lines.bytes()[start] == '"');
        String field = field(start, end);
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
