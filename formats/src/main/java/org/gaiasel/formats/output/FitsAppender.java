package org.gaiasel.formats.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.gaiasel.common.Bytes;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.FitsRecords;
import org.gaiasel.common.table.Rows;

/** A FITS table whose first columns keep their bytes, and with those their widths, scales and marks for a missing value. */
record FitsAppender(FitsRecords source) implements Appender {
    @Override
    public void write(Rows extended, boolean hasEveryRow, Heading heading, OutputStream out) throws IOException {
        List<Column> columns = extended.columns();
        FitsEncoder.requireRoomFor(columns);
        long rowBytes = source.rowBytes()
                + (long) Double.BYTES * (columns.size() - source.columns().size());
        long rows = source.rowCount();
        if (hasEveryRow) {
            header(columns, rowBytes, rows).writeAsOnlyTable(heading, List.of(), out);
            writeRows(extended, out);
        } else {
            try (Spool kept = new Spool()) {
                rows = writeRows(extended, kept.stream());
                header(columns, rowBytes, rows).writeAsOnlyTable(heading, List.of(), out);
                kept.readBack().transferTo(out);
            }
        }
        FitsHeader.padData(rows * rowBytes, out);
        out.flush();
    }

    private FitsHeader header(List<Column> columns, long rowBytes, long rows) {
        FitsHeader header = FitsHeader.binaryTable(rowBytes, rows, 0, columns.size());
        for (int i = 0; i < columns.size(); i++) {
            int place = i;
            if (i < source.columns().size()) {
                header.column(
                        i + 1, columns.get(i), () -> source.layoutCards(place).forEach(header::copy));
            } else {
                FitsColumn.of(columns.get(i)).describe(header, i + 1);
            }
        }
        return header;
    }

    private long writeRows(Rows extended, OutputStream out) throws IOException {
        Bytes buffer = new Bytes();
        int copied = source.columns().size();
        int width = extended.columns().size();
        long rows = 0;
        for (; extended.next(); rows++) {
            source.copyRow(buffer);
            for (int i = copied; i < width; i++) {
                buffer.putDouble(extended.get(i) instanceof Double value ? value : Double.NaN);
            }
            buffer.drainIfWorthwhile(out);
        }
        buffer.drain(out);
        return rows;
    }
}
