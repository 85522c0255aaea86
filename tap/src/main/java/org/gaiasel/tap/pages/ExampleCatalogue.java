package org.gaiasel.tap.pages;

import static java.util.stream.Collectors.toSet;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.gaiasel.adql.Adql;
import org.gaiasel.db.internal.tables.PublishedTables;
import org.gaiasel.tap.vosi.TapSchema;
import org.gaiasel.tap.vosi.TapSchema.Table;
import org.jdbi.v3.core.Handle;

/**
 * The table of Gaia rows that the examples use.
 *
 * @param centre the position of one of its rows, as two arguments in ADQL, so that a cone there finds some
 */
record ExampleCatalogue(String name, String centre) {
    private static final List<String> NEEDED = List.of("source_id", "ra", "dec", "phot_g_mean_mag");
    private static final String ANYWHERE = "45, 0";
    private static final int PATIENCE_SECONDS = 2;

    static Optional<ExampleCatalogue> find(Handle handle, TapSchema schema) {
        return schema.tables().stream()
                .filter(table -> schema.columnsOf(table).stream()
                        .filter(column -> column.arraysize() == null)
                        .map(column -> column.columnName().toLowerCase(Locale.ROOT))
                        .collect(toSet())
                        .containsAll(NEEDED))
                .map(Table::tableName)
                .min(Comparator.comparing(name -> !name.equals("gaiadr3.gaia_source")))
                .map(name -> new ExampleCatalogue(name, centreOf(name, handle)));
    }

    private static String centreOf(String table, Handle handle) {
        String adql = "SELECT TOP 1 ra, dec FROM " + table + " WHERE ra IS NOT NULL AND dec IS NOT NULL";
        String sql = Adql.translate(adql, PublishedTables.all(handle)).sql();
        try (Statement statement = handle.getConnection().createStatement()) {
            statement.setEscapeProcessing(false);
            statement.setQueryTimeout(PATIENCE_SECONDS);
            try (ResultSet row = statement.executeQuery(sql)) {
                return row.next()
                        ? String.format(Locale.ROOT, "%.2f, %.2f", row.getDouble(1), row.getDouble(2))
                        : ANYWHERE;
            }
        } catch (SQLException e) {
            return ANYWHERE;
        }
    }
}
