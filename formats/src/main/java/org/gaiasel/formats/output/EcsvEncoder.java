package org.gaiasel.formats.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Array;
import java.util.List;
import java.util.StringJoiner;
import org.gaiasel.common.table.Column;
import org.jspecify.annotations.Nullable;

/** ECSV 1.0 (astropy's APE 6): a header in YAML, then CSV in which an array is JSON. */
final class EcsvEncoder implements Encoder {
    private final Shape[] shapes;
    private final CsvLines lines;
    private final @Nullable String[] fields;

    EcsvEncoder(List<Column> columns, Heading heading, OutputStream out) throws IOException {
        shapes = columns.stream().map(Shape::of).toArray(Shape[]::new);
        fields = new String[columns.size()];
        out.write(EcsvComments.of(columns, heading).getBytes(UTF_8));
        lines = new CsvLines(out);
        lines.write(columns.stream().map(Column::name).toArray(String[]::new));
    }

    @Override
    public void row(@Nullable Object[] values) throws IOException {
        for (int i = 0; i < values.length; i++) {
            Object value = values[i];
            if (value == null) {
                fields[i] = null;
            } else {
                fields[i] = value.getClass().isArray() ? array(value, shapes[i]) : ValueText.PYTHON.of(value);
            }
        }
        lines.write(fields);
    }

    @Override
    public void finish(List<Info> trailing) throws IOException {
        lines.flush();
    }

    private static String array(Object array, Shape shape) {
        int length = Array.getLength(array);
        shape.requireElements(length);
        List<Integer> inner = shape.isVariable() || shape.dimensions().isEmpty()
                ? List.of()
                : shape.dimensions().subList(0, shape.dimensions().size() - 1);
        return nested(array, 0, length, inner);
    }

    /** Writes a run of elements as a list of lists, the innermost of which have the first of these lengths. */
    private static String nested(Object array, int from, int to, List<Integer> inner) {
        StringJoiner json = new StringJoiner(",", "[", "]");
        int step = inner.stream().reduce(1, Math::multiplyExact);
        for (int i = from; i < to; i += step) {
            json.add(
                    inner.isEmpty()
                            ? ValueText.PLAIN.of(Array.get(array, i))
                            : nested(array, i, i + step, inner.subList(0, inner.size() - 1)));
        }
        return json.toString();
    }
}
