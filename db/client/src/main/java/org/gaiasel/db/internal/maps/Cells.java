package org.gaiasel.db.internal.maps;

import java.sql.ResultSet;
import java.sql.SQLException;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.db.internal.Statements;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.internal.SourceId;
import org.jdbi.v3.core.Handle;

/** The tables that users join to: {@code gaiasel.m10_cells} and {@code gaiasel.m10_hpx7}. */
final class Cells {
    static final String FILL_HPX7 = Sql.file(Cells.class, "fill_hpx7.sql");

    private Cells() {}

    static void write(Handle handle, String name, M10Map map) {
        BinaryCopy.run(handle, "COPY gaiasel.m10_cells FROM STDIN (FORMAT binary)", rows(name, map));
        handle.execute("ANALYZE gaiasel.m10_cells");
    }

    static Copy.Content rows(String name, M10Map map) {
        return copy -> {
            for (M10Map.Cell cell : map.cells()) {
                write(copy.row(8).text(name), cell);
            }
        };
    }

    /** Needs a transaction, without which the driver would hold every row at once. */
    static M10Map read(Handle handle, String name, Model model) {
        M10Map.Builder builder = M10Map.builder(model);
        handle.select(
                        "SELECT hpx_order, hpx, m10, n_tracers, coalesce(m10_error, 'NaN') FROM gaiasel.m10_cells WHERE map = ?",
                        name)
                .setFetchSize(50_000)
                .map((row, context) -> cell(row))
                .forEach(builder::add);
        return builder.build();
    }

    static void delete(Handle handle, String name) {
        handle.execute("DELETE FROM gaiasel.m10_cells WHERE map = ?", name);
    }

    static void fillHpx7FromDefault(Handle handle) {
        Statements.run(handle, FILL_HPX7);
    }

    private static void write(Copy copy, M10Map.Cell cell) throws SQLException {
        copy.integer(cell.order())
                .bigint(cell.index())
                .bigint(SourceId.first(cell.order(), cell.index()))
                .bigint(SourceId.last(cell.order(), cell.index()))
                .number(cell.m10());
        if (cell.tracers() > 0) {
            copy.integer(cell.tracers());
        } else {
            copy.nothing();
        }
        if (Double.isFinite(cell.m10Error())) {
            copy.number(cell.m10Error());
        } else {
            copy.nothing();
        }
    }

    private static M10Map.Cell cell(ResultSet row) throws SQLException {
        return new M10Map.Cell(row.getInt(1), row.getLong(2), row.getDouble(3), row.getInt(4), row.getDouble(5));
    }
}
