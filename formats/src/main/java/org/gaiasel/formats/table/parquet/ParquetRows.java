package org.gaiasel.formats.table.parquet;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.Unpacked;
import org.gaiasel.formats.table.value.BadValue;
import org.jspecify.annotations.Nullable;

/** The rows of a Parquet file. A column that is never asked for is never read. */
final class ParquetRows implements Rows {
    private static final int ROWS_BETWEEN_REPORTS = 1 << 12;

    private final Input input;
    private final SeekableByteChannel file;
    private final Footer footer;
    private final long rowCount;
    private final @Nullable ChunkCursor[] cursors;
    private int group;
    private long rowInGroup = -1;
    private long rowNumber;

    /** Reads the row groups from the first given to before the end. */
    ParquetRows(Input input, Footer footer, int firstGroup, int endGroup) {
        this.input = input;
        this.footer = footer;
        this.group = firstGroup;
        this.rowNumber = footer.rowsBefore(firstGroup);
        this.rowCount = footer.rowsBefore(endGroup);
        this.cursors = new ChunkCursor[footer.leaves().size()];
        this.file = open(input);
    }

    static SeekableByteChannel open(Input input) {
        try {
            return input.isCompressed() ? Unpacked.open(input) : input.channel();
        } catch (IOException e) {
            throw Input.fault(input.name(), e);
        }
    }

    /** The library meets damage with exceptions of every kind. */
    static BadValue worded(Exception fault) {
        return fault instanceof BadValue bad
                ? bad
                : new BadValue("the Parquet file is damaged: " + BadValue.quoted(String.valueOf(fault.getMessage())));
    }

    @Override
    public List<Column> columns() {
        return footer.columns();
    }

    @Override
    public Map<String, String> keywords() {
        return footer.keywords();
    }

    @Override
    public boolean next() {
        if (rowNumber >= rowCount) {
            return false;
        }
        for (rowInGroup++; rowInGroup >= footer.groups().get(group).getNum_rows(); group++) {
            rowInGroup = 0;
            Arrays.fill(cursors, null);
        }
        if (++rowNumber % ROWS_BETWEEN_REPORTS == 0 || rowNumber == rowCount) {
            input.report((double) rowNumber / rowCount);
        }
        return true;
    }

    @Override
    public @Nullable Object get(int column) {
        try {
            ChunkCursor cursor = cursors[column];
            if (cursor == null) {
                Pages pages = new Pages(
                        file,
                        footer.groups().get(group).getColumns().get(column).getMeta_data());
                cursor = new ChunkCursor(footer.leaves().get(column), pages);
                cursors[column] = cursor;
            }
            return cursor.at(rowInGroup);
        } catch (RuntimeException e) {
            throw worded(e).at(this, column);
        } catch (OutOfMemoryError e) {
            // The library trusts the lengths that a page gives for its runs.
            throw new BadValue("the Parquet file is damaged, or has a page that is too large for the memory")
                    .at(this, column);
        }
    }

    @Override
    public String location() {
        return input.name() + " row " + rowNumber;
    }

    @Override
    public void close() {
        Input.release(file);
    }
}
