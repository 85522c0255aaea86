package org.gaiasel.db.internal.tables;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaiasel.common.release.Release;
import org.gaiasel.common.sql.ExtensionIndex;
import org.gaiasel.common.sql.Findings;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.common.sql.PublishedTable.StoredColumn;
import org.gaiasel.common.sql.SkyIndex;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.CoordinateSystem;
import org.gaiasel.common.table.DataType;
import org.gaiasel.udf.GaiaselException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;

/** The record of the tables that ADQL can reach. Every method works inside the caller's transaction. */
public final class PublishedTables {
    private PublishedTables() {}

    /** Whether a name lies in a schema that the service keeps for itself, where no catalogue may be published. */
    public static boolean isReserved(TableName name) {
        return Stream.of("TAP_SCHEMA", "TAP_UPLOAD", "gaiasel", "gaiasel_internal")
                .anyMatch(name.schema()::equalsIgnoreCase);
    }

    /** Replaces any earlier record under the same name. */
    public static void publish(Handle handle, PublishedTable table) {
        unpublish(handle, table.name());
        Optional<ExtensionIndex> extension = table.skyIndex().map(SkyIndex::extension);
        long id = handle.createQuery(Sql.file(PublishedTables.class, "publish_table.sql"))
                .bindMethods(table)
                .bind("raColumn", table.skyIndex().map(SkyIndex::raColumn).orElse(null))
                .bind("decColumn", table.skyIndex().map(SkyIndex::decColumn).orElse(null))
                .bind("indexKey", extension.map(index -> index.key().name()).orElse(null))
                .bind("indexSchema", extension.map(ExtensionIndex::schema).orElse(null))
                .bind("indexColumn", extension.map(ExtensionIndex::column).orElse(null))
                .mapTo(long.class)
                .one();
        try (PreparedBatch batch = handle.prepareBatch(Sql.file(PublishedTables.class, "publish_column.sql"))) {
            for (StoredColumn stored : table.columns()) {
                batch.bindMethods(stored.column())
                        .bind("tableId", id)
                        .bind("ordinal", batch.size() + 1)
                        .bind("storedName", stored.storedName())
                        .bind("expression", stored.expression())
                        .bind(
                                "doubt",
                                table.findings().doubts().get(stored.column().name()))
                        .bind(
                                "isRounded",
                                table.findings()
                                        .roundedIds()
                                        .contains(stored.column().name()))
                        .bind(
                                "isIndexed",
                                table.indexed().contains(stored.column().name()))
                        .add();
            }
            batch.execute();
        }
    }

    /** Returns whether the table was published. The table itself is not touched. */
    public static boolean unpublish(Handle handle, TableName name) {
        if (isReserved(name)) {
            throw new GaiaselException(
                    "the schema " + name.schema() + " belongs to the TAP service; choose another for " + name);
        }
        return handle.execute(
                        "DELETE FROM gaiasel_internal.published_tables WHERE schema_name = ? AND table_name = ?",
                        name.schema(),
                        name.table())
                > 0;
    }

    /** Takes a table out of reach but keeps its record, which alone describes a table that we loaded. */
    public static boolean withdraw(Handle handle, TableName name) {
        return handle.createUpdate(Sql.file(PublishedTables.class, "withdraw_table.sql"))
                        .bindMethods(name)
                        .execute()
                > 0;
    }

    /** Returns the catalogues by name, then the tables of the schemas gaiasel and TAP_SCHEMA. */
    public static List<PublishedTable> all(Handle handle) {
        return read(handle, false);
    }

    private static List<PublishedTable> read(Handle handle, boolean withWithdrawn) {
        Map<Long, PublishedTable> tables = handle.createQuery(Sql.file(PublishedTables.class, "published_columns.sql"))
                .bind("withWithdrawn", withWithdrawn)
                .<Map<Long, PublishedTable>>reduceResultSet(
                        new LinkedHashMap<>(), (found, row, context) -> addColumn(found, row));
        return List.copyOf(tables.values());
    }

    /** Finds a withdrawn table too. */
    public static Optional<PublishedTable> find(Handle handle, TableName name) {
        return read(handle, true).stream()
                .filter(table -> table.name().equals(name))
                .findFirst();
    }

    /** Returns a text that changes whenever {@link #all} does, and costs far less. */
    public static String revision(Handle handle) {
        return handle.select(
                        "SELECT array_agg(id ORDER BY id)::text FROM gaiasel_internal.published_tables WHERE NOT is_withdrawn")
                .mapTo(String.class)
                .one();
    }

    private static Map<Long, PublishedTable> addColumn(Map<Long, PublishedTable> tables, ResultSet row)
            throws SQLException {
        PublishedTable table = tables.get(row.getLong("id"));
        if (table == null) {
            table = withoutColumns(row);
            tables.put(row.getLong("id"), table);
        }
        Column column = new Column(
                row.getString("name"),
                DataType.valueOf(row.getString("type")),
                row.getString("arraysize"),
                row.getString("xtype"),
                row.getString("unit"),
                row.getString("ucd"),
                row.getString("utype"),
                row.getString("description"),
                coordinateSystem(row));
        table.columns().add(new StoredColumn(column, row.getString("stored_name"), row.getString("expression")));
        String doubt = row.getString("doubt");
        if (doubt != null) {
            table.findings().doubts().put(column.name(), doubt);
        }
        if (row.getBoolean("is_rounded")) {
            table.findings().roundedIds().add(column.name());
        }
        if (row.getBoolean("is_indexed")) {
            table.indexed().add(column.name());
        }
        return tables;
    }

    private static PublishedTable withoutColumns(ResultSet row) throws SQLException {
        String raColumn = row.getString("ra_column");
        return new PublishedTable(
                new TableName(row.getString("schema_name"), row.getString("table_name")),
                new TableName(row.getString("stored_schema"), row.getString("stored_table")),
                row.getBoolean("is_view"),
                row.getString("table_description"),
                new ArrayList<>(),
                new HashSet<>(),
                raColumn == null
                        ? Optional.empty()
                        : Optional.of(new SkyIndex(raColumn, row.getString("dec_column"), extension(row))),
                row.getBoolean("is_simulated"),
                new Findings(
                        Optional.ofNullable(row.getString("release"))
                                .flatMap(Release::named)
                                .orElse(null),
                        new HashMap<>(),
                        new HashSet<>()));
    }

    private static @Nullable CoordinateSystem coordinateSystem(ResultSet row) throws SQLException {
        String system = row.getString("sky_system");
        return system == null ? null : new CoordinateSystem(system, row.getString("equinox"), row.getString("epoch"));
    }

    private static @Nullable ExtensionIndex extension(ResultSet row) throws SQLException {
        String key = row.getString("index_key");
        return key == null
                ? null
                : new ExtensionIndex(
                        ExtensionIndex.Key.valueOf(key), row.getString("index_schema"), row.getString("index_column"));
    }
}
