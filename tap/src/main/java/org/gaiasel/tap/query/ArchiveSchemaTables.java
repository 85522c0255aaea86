package org.gaiasel.tap.query;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.common.table.FieldRows;
import org.gaiasel.db.internal.tables.RowCopy;
import org.gaiasel.gateway.Listing;
import org.gaiasel.gateway.Route;
import org.gaiasel.tap.vosi.TapSchema;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Puts an archive's tables into TAP_SCHEMA for one query, by temporary tables in place of the views. */
final class ArchiveSchemaTables {
    private ArchiveSchemaTables() {}

    /** Returns the local tables, with a copy for each of TAP_SCHEMA's that the query names and the archive adds to. */
    static List<PublishedTable> stage(Route route, Supplier<Listing> listing, Handle handle) {
        return route.localTables().stream()
                .map(table -> table.name().schema().equals("TAP_SCHEMA")
                                && table.name().table().matches("schemas|tables|columns")
                                && route.names(table)
                        ? copy(table, TapSchema.read(handle, listing.get()), handle)
                        : table)
                .toList();
    }

    private static PublishedTable copy(PublishedTable view, TapSchema schema, Handle handle) {
        TableName stored = new TableName("pg_temp", "tap_" + view.name().table());
        List<FieldRows.Field<Map<String, Object>>> fields = view.columns().stream()
                .map(column ->
                        new FieldRows.Field<Map<String, Object>>(column.column(), row -> row.get(column.storedName())))
                .toList();
        List<String> names = view.columns().stream()
                .map(PublishedTable.StoredColumn::storedName)
                .toList();
        handle.execute(
                "CREATE TABLE " + stored.quoted() + " (LIKE " + view.stored().quoted() + ")");
        RowCopy.into(
                handle.getConnection(),
                stored,
                names,
                new FieldRows<>(rows(view.name().table(), schema).iterator(), fields));
        return new PublishedTable(
                view.name(), stored, false, view.description(), view.columns(), view.indexed(), view.skyIndex());
    }

    private static Stream<Map<String, Object>> rows(String table, TapSchema all) {
        return switch (table) {
            case "schemas" ->
                numbered(
                        all.schemas(),
                        "schema_index",
                        schema -> row("schema_name", schema.schemaName(), "description", schema.description()));
            case "tables" ->
                numbered(
                        all.tables(),
                        "table_index",
                        each -> row(
                                "schema_name",
                                each.schemaName(),
                                "table_name",
                                each.tableName(),
                                "table_type",
                                each.tableType(),
                                "description",
                                each.description()));
            default ->
                all.tables().stream()
                        .flatMap(each -> numbered(all.columnsOf(each), "column_index", ArchiveSchemaTables::row));
        };
    }

    private static Map<String, Object> row(TapSchema.Column column) {
        String arraysize = String.valueOf(column.arraysize());
        // spotless:off
        return row(
                "table_name", column.tableName(), "column_name", column.columnName(),
                "datatype", column.datatype(), "arraysize", column.arraysize(), "xtype", column.xtype(),
                "size", arraysize.matches("\\d{1,9}\\*?") ? Integer.valueOf(arraysize.replace("*", "")) : null,
                "description", column.description(), "utype", column.utype(), "unit", column.unit(), "ucd", column.ucd(),
                "indexed", column.indexed(), "principal", column.principal(), "std", column.std());
        // spotless:on
    }

    private static Map<String, Object> row(@Nullable Object... namesAndValues) {
        Map<String, Object> row = new HashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            row.put(String.valueOf(namesAndValues[i]), namesAndValues[i + 1]);
        }
        return row;
    }

    private static <T> Stream<Map<String, Object>> numbered(
            List<T> items, String column, Function<T, Map<String, Object>> asRow) {
        return IntStream.range(0, items.size()).mapToObj(i -> {
            Map<String, Object> row = asRow.apply(items.get(i));
            row.put(column, i + 1);
            return row;
        });
    }
}
