package org.gaiasel.formats.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.gaiasel.common.table.Column;
import org.jspecify.annotations.Nullable;

/** CSV in UTF-8, under a line of column names. */
final class CsvEncoder implements Encoder {
    private final CsvLines lines;
    private final @Nullable String[] fields;

    CsvEncoder(List<Column> columns, OutputStream out) throws IOException {
        lines = new CsvLines(out);
        fields = new String[columns.size()];
        row(columns.stream().map(Column::name).toArray());
    }

    @Override
    public void row(@Nullable Object[] values) throws IOException {
        for (int i = 0; i < values.length; i++) {
            Object value = values[i];
            fields[i] = value == null ? null : Spreadsheets.spell(value);
        }
        lines.write(fields);
    }

    @Override
    public void finish(List<Info> trailing) throws IOException {
        lines.flush();
    }
}
