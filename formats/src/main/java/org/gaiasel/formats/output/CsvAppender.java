package org.gaiasel.formats.output;

import java.io.IOException;
import java.io.OutputStream;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.Rows;
import org.gaiasel.common.table.TextFields;

/** CSV in which plain numbers keep their spelling. Any other value is written as {@link CsvEncoder} writes it. */
record CsvAppender(TextFields source) implements Appender {
    @Override
    public void write(Rows extended, boolean hasEveryRow, Heading heading, OutputStream out) throws IOException {
        CsvLines lines = new CsvLines(out);
        String[] names = extended.columns().stream()
                .map(Column::name)
                .map(Spreadsheets::spell)
                .toArray(String[]::new);
        lines.write(names);
        int copied = source.columns().size();
        while (extended.next()) {
            writeRow(extended, copied, names.length, lines);
        }
        lines.flush();
    }

    private void writeRow(Rows extended, int copied, int width, CsvLines lines) throws IOException {
        for (int i = 0; i < copied; i++) {
            if (!source.copyNumber(i, lines.begin(i))) {
                Object value = source.get(i);
                lines.put(i, value == null ? null : Spreadsheets.spell(value));
            }
        }
        for (int i = copied; i < width; i++) {
            Object value = extended.get(i);
            lines.begin(i).putUtf8(value == null ? "" : ValueText.PLAIN.of(value));
        }
        lines.endLine();
    }
}
