package org.gaiasel.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.gaiasel.common.Progress;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.input.ReadOptions;

/** All that a file gives. Messages call it "stars". An array is given as its text, so that rows can be compared. */
record Read(List<Column> columns, List<List<Object>> rows, List<String> warnings) {
    static Read of(String text) {
        return of(text.getBytes(UTF_8));
    }

    static Read of(byte[] bytes) {
        return of(bytes, ReadOptions.DEFAULT);
    }

    static Read of(byte[] bytes, ReadOptions options) {
        try {
            Path file = Files.write(Files.createTempFile("table", ".dat"), bytes);
            try {
                return of(file, options);
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Read of(Path file) {
        return of(file, ReadOptions.DEFAULT);
    }

    private static Read of(Path file, ReadOptions options) {
        List<String> warnings = new ArrayList<>();
        List<List<Object>> values = new ArrayList<>();
        try (Rows rows = TableFile.open(file, "stars", options.reportingTo(Progress.warningsTo(warnings::add)))) {
            List<Column> columns = rows.columns();
            while (rows.next()) {
                values.add(IntStream.range(0, columns.size())
                        .mapToObj(i -> comparable(columns.get(i), rows.get(i)))
                        .toList());
            }
            return new Read(columns, values, warnings);
        }
    }

    private static Object comparable(Column column, Object value) {
        if (value == null || !column.type().valueClass().cast(value).getClass().isArray()) {
            return value;
        }
        String wrapped = Arrays.deepToString(new Object[] {value});
        return wrapped.substring(1, wrapped.length() - 1);
    }

    static List<Object> row(Object... values) {
        return Arrays.asList(values);
    }

    static byte[] gzipped(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    List<String> names() {
        return columns.stream().map(Column::name).toList();
    }

    List<DataType> types() {
        return columns.stream().map(Column::type).toList();
    }

    Column column(String name) {
        return columns.get(names().indexOf(name));
    }

    List<Object> values(String name) {
        int index = names().indexOf(name);
        return rows.stream().map(row -> row.get(index)).toList();
    }
}
