package org.gaiasel.formats.table.gaia;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.ConvertedRows;
import org.gaiasel.common.table.DataType;
import org.gaiasel.common.table.Rows;
import org.gaiasel.udf.internal.Galactic;
import org.gaiasel.udf.internal.Position;
import org.jspecify.annotations.Nullable;

/** Rows whose positions are Galactic, with ra and dec as two more columns. */
public record IcrsRows(Rows rows, List<Column> columns, int l, int b) implements ConvertedRows {

    /** Returns the same rows if they have ra or dec already, or lack l or b. */
    public static Rows of(Rows rows, String table, Map<Role, String> named) {
        Roles roles = new Roles(table, rows.columns(), named);
        if (roles.find(Role.RA).isPresent()
                || roles.find(Role.DEC).isPresent()
                || roles.find(Role.L).isEmpty()
                || roles.find(Role.B).isEmpty()) {
            return rows;
        }
        Rows checked = new SourceRows(rows, table, Set.of(Role.L, Role.B), named);
        List<Column> columns = new ArrayList<>(checked.columns());
        columns.add(Column.of(Role.RA.archiveName(), DataType.DOUBLE));
        columns.add(Column.of(Role.DEC.archiveName(), DataType.DOUBLE));
        return new IcrsRows(
                checked,
                List.copyOf(columns),
                roles.find(Role.L).getAsInt(),
                roles.find(Role.B).getAsInt());
    }

    @Override
    public @Nullable Object get(int column) {
        int ra = columns.size() - 2;
        if (column < ra) {
            return rows.get(column);
        }
        if (rows.get(l) instanceof Number lDeg && rows.get(b) instanceof Number bDeg) {
            Position icrs = Galactic.toIcrs(lDeg.doubleValue(), bDeg.doubleValue());
            return column == ra ? icrs.lonDeg() : icrs.latDeg();
        }
        return null;
    }
}
