package org.gaiasel.formats.map;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.List;
import java.util.regex.Pattern;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.ReadLimits;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;

/** An array as {@code numpy.savetxt} writes it: lines of numbers, under no header. The values are left as text. */
final class NumberLines implements Rows {
    private static final Pattern SEPARATOR = Pattern.compile(" *[,;\t] *| +");
    private static final Pattern FIRST_LINE =
            Pattern.compile("(?i)\\s*\"?(\\d|-\\d|nan)([-+\\d.e,; \t\"]|nan)*+(\\R|$)");

    private final String name;
    private final Reader lines;
    private final int width;
    private String[] fields = {};
    private long number;
    private int previous;

    private NumberLines(Input input, int width) throws IOException {
        this.name = input.name();
        this.lines = new BufferedReader(input.text(null));
        this.width = width;
    }

    /** Whether a file begins with such lines. */
    static boolean begin(Input input) throws IOException {
        return FIRST_LINE.matcher(start(input)).lookingAt();
    }

    static NumberLines open(Input input) throws IOException {
        String firstLine =
                start(input).lines().filter(line -> !line.isBlank()).findFirst().orElse("");
        String[] fields = split(firstLine);
        int width = ArrayRows.isWidth(fields.length) || !endsInSeparator(fields) ? fields.length : fields.length - 1;
        if (!ArrayRows.isWidth(width)) {
            throw ArrayRows.wrongShape(input.name(), "lines of " + width + " numbers under no header");
        }
        return new NumberLines(input, width);
    }

    @Override
    public List<Column> columns() {
        return ArrayRows.columns(width).stream()
                .map(column -> Column.of(column.name(), DataType.TEXT))
                .toList();
    }

    @Override
    public boolean next() {
        try {
            for (String line = nextLine(); line != null; line = nextLine()) {
                if (!line.isBlank()) {
                    fields = split(line);
                    if (fields.length != width && !(fields.length == width + 1 && endsInSeparator(fields))) {
                        throw new GaiaselException("%s has %d values, but the first line has %d"
                                .formatted(location(), fields.length, width));
                    }
                    return true;
                }
            }
            return false;
        } catch (IOException e) {
            throw Input.fault(location(), e);
        }
    }

    @Override
    public @Nullable Object get(int column) {
        return fields[column].isEmpty() || fields[column].equalsIgnoreCase("nan") ? null : fields[column];
    }

    @Override
    public String location() {
        return name + " line " + number;
    }

    @Override
    public void close() {
        Input.release(lines);
    }

    /** {@link BufferedReader#readLine} would take all the heap for a line that never ends. */
    private @Nullable String nextLine() throws IOException {
        StringBuilder line = new StringBuilder();
        number++;
        for (int c = lines.read(); c >= 0; c = lines.read()) {
            boolean isRestOfEnd = c == '\n' && previous == '\r';
            previous = c;
            if (c != '\n' && c != '\r') {
                line.append((char) c);
            } else if (!isRestOfEnd) {
                return line.toString();
            }
            if (line.length() > ReadLimits.ROW_BYTES) {
                throw new IOException(ReadLimits.ROW_TOO_LARGE);
            }
        }
        return line.isEmpty() ? null : line.toString();
    }

    private static String[] split(String line) {
        return SEPARATOR.split((line.contains("\t") ? line : line.strip()).replace("\"", ""), -1);
    }

    private static boolean endsInSeparator(String[] fields) {
        return fields[fields.length - 1].isEmpty();
    }

    private static String start(Input input) throws IOException {
        try (Reader in = input.text(ISO_8859_1)) {
            CharBuffer start = CharBuffer.allocate(1024);
            in.read(start);
            return start.flip().toString();
        }
    }
}
