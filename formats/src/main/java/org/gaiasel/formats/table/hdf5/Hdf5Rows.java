package org.gaiasel.formats.table.hdf5;

import java.util.List;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.ReadLimits;
import org.gaiasel.formats.table.input.TableChoice;
import org.gaiasel.formats.table.value.BadValue;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;

/** The rows of one table of an HDF5 file. A dataset that is never asked for is never read. */
public final class Hdf5Rows implements Rows {
    private static final int ROWS_BETWEEN_REPORTS = 1 << 12;

    private final Input input;
    private final Hdf5File file;
    private final long rowCount;
    private final List<Hdf5Column> stored;
    private final List<Column> columns;
    private long rowNumber;

    private Hdf5Rows(Input input, Hdf5File file) {
        List<StoredTable> tables = TableSearch.in(file, input);
        if (tables.isEmpty()) {
            throw new BadValue(
                    "this HDF5 file holds no table, which is a dataset of records or a group of datasets of one length");
        }
        StoredTable table = TableChoice.among(tables, StoredTable::path, input);
        this.input = input;
        this.file = file;
        this.rowCount = table.rows();
        this.stored = table.columns().get();
        this.columns = stored.stream().map(Hdf5Column::column).toList();
        if (columns.isEmpty() || columns.size() > ReadLimits.COLUMNS) {
            throw new BadValue(columns.isEmpty() ? "it has no columns" : ReadLimits.TOO_MANY_COLUMNS);
        }
    }

    public static Rows open(Input input) {
        Hdf5File file = Hdf5File.open(input);
        try {
            return file.guarded(() -> new Hdf5Rows(input, file));
        } catch (GaiaselException e) {
            file.close();
            throw e instanceof BadValue ? new GaiaselException(input.name() + ": " + e.getMessage(), e) : e;
        }
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public boolean next() {
        if (rowNumber >= rowCount) {
            return false;
        }
        if (++rowNumber % ROWS_BETWEEN_REPORTS == 0 || rowNumber == rowCount) {
            input.report((double) rowNumber / rowCount);
        }
        return true;
    }

    @Override
    public @Nullable Object get(int column) {
        try {
            return stored.get(column).at(rowNumber - 1);
        } catch (BadValue e) {
            throw e.at(this, column);
        } catch (RuntimeException e) {
            throw e instanceof GaiaselException ? e : file.worded(e);
        }
    }

    @Override
    public String location() {
        return input.name() + " row " + rowNumber;
    }

    @Override
    public void close() {
        file.close();
    }
}
