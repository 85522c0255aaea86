package org.gaiasel.loader.catalog;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.gaia.GaiaSource;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.formats.table.gaia.Roles;
import org.gaiasel.formats.table.gaia.SourceRows;
import org.gaiasel.formats.table.input.ReadOptions;

/**
 * One file's rows, checked, with the columns as a catalogue will call them. In a table of Gaia sources those are the
 * archive's names, so that a query written for the archive runs on a file from VizieR.
 *
 * @param roles the index of the column in each role
 */
record Sources(String file, Rows rows, List<Column> columns, Map<Role, Integer> roles) {
    static Sources of(Rows rows, String file, TableName table, ReadOptions options) {
        Roles finder = new Roles(file, rows.columns(), options.roles());
        boolean isGaia = isGaiaSource(table) || finder.find(Role.SOURCE_ID).isPresent();
        Set<Role> wanted = isGaia ? EnumSet.allOf(Role.class) : EnumSet.of(Role.RA, Role.DEC);
        wanted.addAll(options.roles().keySet());
        Map<Role, Integer> roles = new EnumMap<>(Role.class);
        wanted.forEach(role -> finder.find(role).ifPresent(index -> roles.put(role, index)));

        Rows checked = new SourceRows(rows, file, wanted, options.roles());
        List<Column> columns = isGaia ? asInArchive(checked.columns(), roles) : checked.columns();
        return new Sources(file, checked, columns, roles);
    }

    static boolean isGaiaSource(TableName table) {
        return table.table().equals(Catalogues.DEFAULT_TABLE.table());
    }

    private static List<Column> asInArchive(List<Column> columns, Map<Role, Integer> roles) {
        List<Column> named = new ArrayList<>(columns);
        roles.forEach((role, index) -> adopt(named, index, GaiaSource.column(role)));
        List<Optional<Column>> archived =
                GaiaSource.match(named.stream().map(Column::name).toList());
        for (int i = 0; i < named.size(); i++) {
            if (archived.get(i).isPresent() && !roles.containsValue(i)) {
                rename(named, i, archived.get(i).get().name());
            }
        }
        return List.copyOf(named);
    }

    private static void adopt(List<Column> columns, int index, Column archived) {
        Column own = columns.get(index);
        if (own.ucd() == null && own.description() == null) {
            columns.set(
                    index,
                    own.described(
                            own.unit() == null ? archived.unit() : own.unit(), archived.ucd(), archived.description()));
        }
        rename(columns, index, archived.name());
    }

    private static void rename(List<Column> columns, int index, String name) {
        if (columns.stream().noneMatch(column -> column.name().equals(name))) {
            columns.set(index, columns.get(index).named(name));
        }
    }

    /** Lists the changes that a query would notice, which letter case is not. */
    List<String> renamings() {
        List<String> changes = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            String written = rows.columns().get(i).name();
            if (!written.equalsIgnoreCase(columns.get(i).name())) {
                changes.add(written + " as " + columns.get(i).name());
            }
        }
        return changes;
    }

    boolean isSimulated() {
        return Roles.areSimulated(columns);
    }
}
