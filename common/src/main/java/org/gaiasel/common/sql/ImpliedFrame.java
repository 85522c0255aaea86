package org.gaiasel.common.sql;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gaiasel.common.release.Release;
import org.gaiasel.common.sql.PublishedTable.StoredColumn;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.CoordinateSystem;

/**
 * The coordinate system of a table that declares none. An indexed position is ICRS, since every search takes it so. An
 * epoch is given only to Gaia's own layout: any other table may hold Gaia's ids beside positions of another time.
 */
public final class ImpliedFrame {
    private static final Set<String> OF_GAIA = Set.of("ra", "dec", "pmra", "pmdec");

    private ImpliedFrame() {}

    /** Returns the table's columns, with the system on its position. An upload's come back as they were sent. */
    public static List<StoredColumn> columnsOf(PublishedTable table) {
        if (table.name().schema().equals("TAP_UPLOAD")
                || table.plainColumns().stream().anyMatch(column -> column.coordinateSystem() != null)) {
            return table.columns();
        }
        Optional<Release> release = hasGaiaLayout(table) ? table.release() : Optional.empty();
        CoordinateSystem system =
                new CoordinateSystem("ICRS", null, release.map(Release::epoch).orElse(null));
        Set<String> indexed = new HashSet<>();
        table.skyIndex().ifPresent(index -> indexed.addAll(List.of(index.raColumn(), index.decColumn())));
        return table.columns().stream()
                .map(stored -> (release.isPresent()
                                ? OF_GAIA.contains(stored.column().name())
                                : indexed.contains(stored.storedName()))
                        ? new StoredColumn(stored.column().in(system), stored.storedName(), stored.expression())
                        : stored)
                .toList();
    }

    private static boolean hasGaiaLayout(PublishedTable table) {
        List<Column> columns = table.plainColumns();
        List<String> names = columns.stream().map(Column::name).toList();
        return !table.isSimulated()
                && names.containsAll(List.of("source_id", "ra", "dec"))
                // gaia_source_lite has no ref_epoch. Any file is loaded as gaia_source unless it is told otherwise.
                && (names.contains("ref_epoch")
                        || (table.name().table().startsWith("gaia_source") && names.contains("pmra")))
                && !String.valueOf(columns.get(names.indexOf("ra")).description())
                        .contains("2000");
    }
}
