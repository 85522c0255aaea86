package org.gaiasel.formats.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.gaiasel.common.Bytes;
import org.gaiasel.common.table.Column;
import org.jspecify.annotations.Nullable;

/** TSV in UTF-8, under a line of column names. It has no quoting, so tabs and line breaks in text are spelled out. */
final class TsvEncoder implements Encoder {
    private final OutputStream out;
    private final Bytes buffer = new Bytes();

    TsvEncoder(List<Column> columns, OutputStream out) throws IOException {
        this.out = out;
        row(columns.stream().map(Column::name).toArray());
    }

    @Override
    public void row(@Nullable Object[] values) throws IOException {
        for (int i = 0; i < values.length; i++) {
            Object value = values[i];
            if (i > 0) {
                buffer.putByte('\t');
            }
            if (value != null) {
                buffer.putUtf8(Spreadsheets.spell(value)
                        .replace("\t", "\\t")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r"));
            }
        }
        buffer.putByte('\n');
        buffer.drainIfWorthwhile(out);
    }

    @Override
    public void finish(List<Info> trailing) throws IOException {
        buffer.drain(out);
        out.flush();
    }
}
