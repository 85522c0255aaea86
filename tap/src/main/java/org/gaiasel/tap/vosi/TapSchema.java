package org.gaiasel.tap.vosi;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.gateway.Listing;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jspecify.annotations.Nullable;

/** The rows of TAP_SCHEMA in their order, with every name as a query must write it. */
public record TapSchema(List<Schema> schemas, List<Table> tables, Map<String, List<Column>> columns, List<Key> keys) {

    public record Schema(String schemaName, @Nullable String description) {}

    public record Table(
            String schemaName,
            String tableName,
            String tableType,
            @Nullable String description) {}

    public record Column(
            String tableName,
            String columnName,
            String datatype,
            @Nullable String arraysize,
            @Nullable String xtype,
            @Nullable String description,
            @Nullable String unit,
            @Nullable String ucd,
            @Nullable String utype,
            int indexed,
            int principal,
            int std) {}

    public record Key(String fromTable, String fromColumn, String targetTable, String targetColumn) {}

    /** An archive's tables come first, and stand in place of local ones of the same names. */
    public static TapSchema read(Handle handle, Listing archive) {
        TapSchema local = read(handle);
        Map<String, Schema> theirSchemas = new LinkedHashMap<>();
        List<Table> tables = new ArrayList<>();
        Map<String, List<Column>> columns = new HashMap<>(local.columns);
        for (Listing.Entry entry : archive.entries()) {
            PublishedTable table = entry.table();
            Schema schema = theirSchemas.computeIfAbsent(
                    key(entry.schema()), key -> new Schema(entry.schema(), entry.schemaDescription()));
            tables.add(new Table(
                    schema.schemaName(), entry.written(), table.isView() ? "view" : "table", table.description()));
            columns.put(
                    entry.written(),
                    table.columns().stream()
                            .map(column -> describe(entry, column))
                            .toList());
        }
        Set<String> theirs =
                tables.stream().map(table -> key(table.tableName())).collect(toSet());
        for (Table table : local.tables) {
            Schema shared = theirSchemas.get(key(table.schemaName()));
            if (!theirs.contains(key(table.tableName()))) {
                tables.add(
                        shared == null
                                ? table
                                : new Table(
                                        shared.schemaName(),
                                        table.tableName(),
                                        table.tableType(),
                                        table.description()));
            }
        }
        Stream<Schema> ours =
                local.schemas.stream().filter(schema -> !theirSchemas.containsKey(key(schema.schemaName())));
        return new TapSchema(Stream.concat(theirSchemas.values().stream(), ours).toList(), tables, columns, local.keys);
    }

    private static String key(String written) {
        return written.replace("\"", "").toLowerCase(Locale.ROOT);
    }

    private static Column describe(Listing.Entry entry, PublishedTable.StoredColumn stored) {
        var column = stored.column();
        int indexed = entry.table().indexed().contains(column.name()) ? 1 : 0;
        return new Column(
                entry.written(),
                stored.storedName(),
                column.type().votableName(),
                column.arraysize(),
                column.xtype(),
                column.description(),
                column.unit(),
                column.ucd(),
                column.utype(),
                indexed,
                1,
                0);
    }

    private static TapSchema read(Handle handle) {
        return new TapSchema(
                rows(handle, Schema.class, "tap_schemas ORDER BY schema_index"),
                rows(handle, Table.class, "tap_tables ORDER BY table_index"),
                rows(handle, Column.class, "tap_columns ORDER BY column_index").stream()
                        .collect(Collectors.groupingBy(Column::tableName)),
                rows(handle, Key.class, "tap_foreign_keys"));
    }

    public List<Column> columnsOf(Table table) {
        return columns.getOrDefault(table.tableName(), List.of());
    }

    /** Finds a table by its name as listed or, failing that, in any case. */
    public Optional<Table> table(String name) {
        return tables.stream()
                .filter(table -> table.tableName().equals(name))
                .findFirst()
                .or(() -> tables.stream()
                        .filter(table -> table.tableName().replace("\"", "").equalsIgnoreCase(name.replace("\"", "")))
                        .findFirst());
    }

    public TapSchema only(List<Table> wanted) {
        List<Schema> theirs = schemas.stream()
                .filter(schema ->
                        wanted.stream().anyMatch(table -> table.schemaName().equals(schema.schemaName())))
                .toList();
        return new TapSchema(theirs, wanted, columns, keys);
    }

    public TapSchema withoutDetail() {
        return new TapSchema(schemas, tables, Map.of(), List.of());
    }

    private static <T> List<T> rows(Handle handle, Class<T> type, String view) {
        return handle.select("SELECT * FROM gaiasel_internal." + view)
                .map(ConstructorMapper.of(type))
                .list();
    }
}
