package org.gaiasel.loader.catalog.host;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.common.sql.PublishedTable.StoredColumn;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.udf.GaiaselException;
import org.jdbi.v3.core.Handle;

/** Describes a table or view from PostgreSQL's catalogue, the host's TAP_SCHEMA and, failing that, comments. */
record HostTable(Handle handle, TableName name) {
    private record Found(boolean isView, boolean isReadable, Notes comment) {}

    /** Leaves the sky index to be found. */
    PublishedTable describe() {
        Found found = find();
        Map<String, Notes> listed = listed("columns");
        Set<String> indexed = new HashSet<>();
        List<StoredColumn> columns = handle.createQuery(Sql.file(HostTable.class, "list_columns.sql"))
                .bindMethods(name)
                .map((row, context) -> {
                    if (row.getBoolean("is_indexed")) {
                        indexed.add(row.getString("name"));
                    }
                    return column(row, listed.getOrDefault(row.getString("name"), Notes.NONE));
                })
                .list();
        Notes notes = listed("tables").getOrDefault("", Notes.NONE).or(found.comment());
        return new PublishedTable(name, name, found.isView(), notes.description(), columns, indexed, Optional.empty());
    }

    private Found find() {
        Found found = handle.createQuery(Sql.file(HostTable.class, "find_relation.sql"))
                .bindMethods(name)
                .map((row, context) -> new Found(
                        row.getBoolean("is_view"),
                        row.getBoolean("is_readable"),
                        new Notes(null, null, null, row.getString("comment"))))
                .findOne()
                .orElseThrow(() -> new GaiaselException("there is no table or view " + name
                        + "; write SCHEMA.TABLE as in SQL, with double quotes around a name that has capitals"));
        if (!found.isReadable()) {
            throw new GaiaselException(
                    "this role may not read " + name + "; it needs USAGE on the schema and SELECT on the table");
        }
        return found;
    }

    /** Returns what a table of the host's TAP_SCHEMA says of this one, by column. */
    private Map<String, Notes> listed(String tapTable) {
        Map<String, Notes> notes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        handle.createQuery(Sql.file(HostTable.class, "find_tap_schema.sql"))
                .bind("name", tapTable)
                .mapTo(String.class)
                .findOne()
                .ifPresent(source -> handle.createQuery(
                                Sql.file(HostTable.class, "read_tap_schema.sql").formatted(source))
                        .bind("name", name.toString())
                        .bindMethods(name)
                        .map((row, context) -> Map.entry(
                                row.getString("name"),
                                new Notes(
                                        row.getString("unit"),
                                        row.getString("ucd"),
                                        row.getString("utype"),
                                        row.getString("description"))))
                        .forEach(entry -> notes.put(entry.getKey(), entry.getValue())));
        return notes;
    }

    private static StoredColumn column(ResultSet row, Notes listed) throws SQLException {
        Column column = Column.of(row.getString("name"), DataType.valueOf(row.getString("type")));
        String shape = row.getString("xtype");
        if (shape != null) {
            column = column.shaped(shape.equals("point") ? "2" : "3", shape).described("deg", null, null);
        }
        Notes notes = listed.or(Notes.ofComment(row.getString("comment")));
        return new StoredColumn(notes.on(column), column.name(), row.getString("expression"));
    }
}
