package org.gaiasel.loader.build;

import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.common.table.FieldRows;
import org.gaiasel.formats.table.gaia.Evidence;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.formats.table.gaia.Roles;
import org.gaiasel.udf.GaiaselException;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The columns and the first rows of a table or a view in the database, by which its roles are judged. */
record TableStart(Handle handle, TableName table, Optional<PublishedTable> published) {

    Roles roles(Map<Role, String> named) throws SQLException {
        if (handle.select("SELECT to_regclass(?) IS NULL", table.quoted())
                .mapTo(boolean.class)
                .one()) {
            throw new GaiaselException("the database has no table " + table + "; catalog list shows those loaded");
        }
        List<FieldRows.Field<@Nullable Object[]>> fields = new ArrayList<>();
        List<@Nullable Object[]> rows = new ArrayList<>();
        try (Statement statement = handle.getConnection().createStatement();
                ResultSet start =
                        statement.executeQuery("SELECT * FROM " + table.quoted() + " LIMIT " + Evidence.ROWS)) {
            ResultSetMetaData description = start.getMetaData();
            for (int i = 0; i < description.getColumnCount(); i++) {
                int index = i;
                fields.add(new FieldRows.Field<>(column(description, i + 1), row -> row[index]));
            }
            while (start.next()) {
                @Nullable Object[] row = new Object[fields.size()];
                for (int i = 0; i < row.length; i++) {
                    row[i] = start.getObject(i + 1);
                }
                rows.add(row);
            }
        }
        Evidence evidence = Evidence.of(table.toString(), () -> new FieldRows<>(rows.iterator(), fields), named);
        return published
                .map(known -> Roles.of(known, evidence, named))
                .orElseGet(() -> new Roles(evidence, named, null));
    }

    /** It has its name in SQL, and the description with which it was published. */
    private Column column(ResultSetMetaData description, int number) throws SQLException {
        String name = description.getColumnLabel(number);
        DataType type = switch (description.getColumnType(number)) {
            case Types.SMALLINT, Types.INTEGER, Types.BIGINT, Types.NUMERIC -> DataType.LONG;
            case Types.REAL, Types.DOUBLE -> DataType.DOUBLE;
            default -> DataType.TEXT;
        };
        return published.stream()
                .flatMap(known -> known.columns().stream())
                .filter(stored -> stored.storedName().equals(name))
                .findFirst()
                .map(stored -> stored.column().named(name).typed(type))
                .orElse(Column.of(name, type));
    }
}
