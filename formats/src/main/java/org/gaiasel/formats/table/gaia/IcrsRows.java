package org.gaiasel.formats.table.gaia;

import java.util.List;
import java.util.stream.Stream;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.ConvertedRows;
import org.gaiasel.common.table.Rows;
import org.gaiasel.udf.internal.Position;
import org.jspecify.annotations.Nullable;

/** Rows with two more columns at the end: ra and dec, in ICRS and in degrees. */
public final class IcrsRows implements ConvertedRows {
    private final Rows rows;
    private final RowPositions positions;
    private final List<Column> columns;
    private @Nullable Position position;

    /** The positions are those of the same rows. */
    public IcrsRows(Rows rows, RowPositions positions) {
        this.rows = rows;
        this.positions = positions;
        this.columns = Stream.concat(
                        rows.columns().stream(), Stream.of(Role.RA, Role.DEC).map(GaiaSource::column))
                .toList();
    }

    @Override
    public boolean next() {
        boolean hasRow = rows.next();
        position = hasRow ? positions.read() : null;
        return hasRow;
    }

    @Override
    public @Nullable Object get(int column) {
        int ra = columns.size() - 2;
        if (column < ra) {
            return rows.get(column);
        }
        return position == null ? null : column == ra ? position.lonDeg() : position.latDeg();
    }

    @Override
    public Rows rows() {
        return rows;
    }

    @Override
    public List<Column> columns() {
        return columns;
    }
}
