package org.gaiasel.formats.output;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.gaiasel.common.Bytes;
import org.gaiasel.common.table.Column;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;

/**
 * A FITS binary table. Its header must state the number of rows, the longest text and a value that no integer has, so
 * the rows wait on disk and nothing is written until the last one is known.
 */
final class FitsEncoder implements Encoder {
    private static final int MAX_COLUMNS = 999;

    private final List<FitsColumn> columns;
    private final Heading heading;
    private final OutputStream out;
    private final Spool table;
    private final Spool heap;
    private long rows;

    FitsEncoder(List<Column> columns, Heading heading, OutputStream out) throws IOException {
        requireRoomFor(columns);
        this.columns = columns.stream().map(FitsColumn::of).toList();
        this.heading = heading;
        this.out = out;
        this.table = new Spool();
        this.heap = new Spool();
    }

    static void requireRoomFor(List<Column> columns) {
        if (columns.size() > MAX_COLUMNS) {
            throw new GaiaselException(
                    "FITS holds at most %d columns, not %d; use VOTable".formatted(MAX_COLUMNS, columns.size()));
        }
    }

    @Override
    public void row(@Nullable Object[] values) throws IOException {
        int start = table.buffer().size();
        try {
            for (int i = 0; i < values.length; i++) {
                columns.get(i).spool(values[i], table.buffer(), heap);
            }
        } catch (RuntimeException e) {
            table.buffer().truncate(start);
            throw e;
        }
        rows++;
        table.spillIfWorthwhile();
        heap.spillIfWorthwhile();
    }

    @Override
    public void finish(List<Info> trailing) throws IOException {
        long rowBytes = columns.stream().mapToLong(FitsColumn::width).sum();
        FitsHeader header = FitsHeader.binaryTable(rowBytes, rows, heap.size(), columns.size());
        for (int i = 0; i < columns.size(); i++) {
            columns.get(i).describe(header, i + 1);
        }
        header.writeAsOnlyTable(heading, trailing, out);
        writeRows();
        heap.readBack().transferTo(out);
        FitsHeader.padData(rows * rowBytes + heap.size(), out);
        out.flush();
    }

    @Override
    public void close() throws IOException {
        try (heap) {
            table.close();
        }
    }

    private void writeRows() throws IOException {
        DataInputStream spooled = table.readBack();
        Bytes buffer = new Bytes();
        for (long row = 0; row < rows; row++) {
            for (FitsColumn column : columns) {
                column.copy(spooled, buffer);
            }
            buffer.drainIfWorthwhile(out);
        }
        buffer.drain(out);
    }
}
