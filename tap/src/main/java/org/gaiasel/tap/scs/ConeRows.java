package org.gaiasel.tap.scs;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.gaiasel.adql.resolve.ColumnNames;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.ConvertedRows;
import org.gaiasel.common.table.DataType;
import org.gaiasel.common.table.Rows;
import org.jspecify.annotations.Nullable;

/**
 * A cone's rows as the standard wants them (section 2): one id as text and a position in doubles, each marked with a UCD
 * of the old kind. The id is a column of its own, so that a {@code source_id} stays a number.
 */
final class ConeRows implements ConvertedRows {
    private static final String ID = "ID_MAIN";
    private static final String RA = "POS_EQ_RA_MAIN";
    private static final String DEC = "POS_EQ_DEC_MAIN";

    private final Rows rows;
    private final ConeQuery query;
    private final List<Column> columns;
    private long number;

    ConeRows(Rows rows, ConeQuery query) {
        this.rows = rows;
        this.query = query;
        List<Column> marked = new ArrayList<>();
        for (Column column : rows.columns()) {
            int place = marked.size();
            if (place == query.ra() || place == query.dec()) {
                marked.add(column.typed(DataType.DOUBLE)
                        .described("deg", place == query.ra() ? RA : DEC, column.description()));
            } else if (Set.of(ID, RA, DEC).contains(String.valueOf(column.ucd()))) {
                marked.add(column.described(column.unit(), null, column.description()));
            } else {
                marked.add(column);
            }
        }
        String source = query.id().isPresent()
                ? marked.get(query.id().getAsInt()).name() + " as text"
                : "The row's number in this answer";
        marked.add(Column.of("main_id", DataType.TEXT).described(null, ID, source));
        this.columns = ColumnNames.unique(marked);
    }

    @Override
    public Rows rows() {
        return rows;
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public boolean next() {
        number++;
        return rows.next();
    }

    @Override
    public @Nullable Object get(int column) {
        if (column == columns.size() - 1) {
            Object id = query.id().isPresent() ? rows.get(query.id().getAsInt()) : Long.valueOf(number);
            return id == null ? null : id.toString();
        }
        Object value = rows.get(column);
        return (column == query.ra() || column == query.dec()) && value instanceof Number angle
                ? Double.valueOf(angle.doubleValue())
                : value;
    }
}
