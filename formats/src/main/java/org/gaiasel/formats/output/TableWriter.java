package org.gaiasel.formats.output;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.gaiasel.common.table.Rows;
import org.jspecify.annotations.Nullable;

/** A table that is being written, by one thread. Closing it neither finishes the table nor closes the stream. */
public final class TableWriter implements Closeable {
    private final Encoder encoder;
    private final @Nullable Object[] values;

    TableWriter(Encoder encoder, int columns) {
        this.encoder = encoder;
        this.values = new Object[columns];
    }

    /** Writes the current row. After a fault in the row, none of it is written and the table can still be finished. */
    public void write(Rows rows) throws IOException {
        for (int i = 0; i < values.length; i++) {
            values[i] = rows.get(i);
        }
        encoder.row(values);
    }

    /** Ends the table, with these remarks after it if the format {@linkplain OutputFormat#keepsTrailingInfos can}. */
    public void finish(Info... trailing) throws IOException {
        encoder.finish(List.of(trailing));
    }

    @Override
    public void close() throws IOException {
        encoder.close();
    }
}
