package org.gaiasel.tap.pages;

import static java.util.stream.Collectors.toSet;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gaiasel.adql.Adql;
import org.gaiasel.db.internal.tables.PublishedTables;
import org.gaiasel.gateway.Listing;
import org.gaiasel.tap.vosi.TapSchema;
import org.gaiasel.tap.vosi.TapSchema.Table;
import org.jdbi.v3.core.Handle;

/**
 * The table of Gaia rows that the examples use.
 *
 * @param centre the position of one of its rows, as two arguments in ADQL, so that a cone there finds some
 */
record ExampleCatalogue(String name, String centre, boolean isArchives) {
    static final String PLACE = "{catalogue}";

    /** The usual names of DR3's sources, the best first. */
    private static final List<String> OF_DR3 =
            List.of("gaiadr3.gaia_source", "gaia_dr3.gaia_source", "gaia.dr3lite", "\"I/355/gaiadr3\"");

    private static final Map<String, String> AT_VIZIER =
            Map.of("source_id", "Source", "ra", "RA_ICRS", "dec", "DE_ICRS", "phot_g_mean_mag", "Gmag");

    private static final List<String> NEEDED = List.of("source_id", "ra", "dec", "phot_g_mean_mag");
    private static final String ANYWHERE = "45, 0";
    /** The demo's archive has so few stars that a small cone finds some only towards the bulge. */
    private static final Map<String, String> SPARSE = Map.of("simulated.gaia_source", "270.9, -30");

    private static final int PATIENCE_SECONDS = 2;

    /** No query is spent on finding a place at an archive, which has the whole sky. */
    static Optional<ExampleCatalogue> atArchive(Listing archive) {
        return archive.entries().stream()
                .filter(entry -> OF_DR3.contains(entry.written())
                        || entry.table().columns().stream()
                                .map(column -> column.column().name())
                                .toList()
                                .containsAll(NEEDED))
                .map(Listing.Entry::written)
                .min(Comparator.comparing(name -> OF_DR3.contains(name) ? OF_DR3.indexOf(name) : OF_DR3.size()))
                .map(name -> new ExampleCatalogue(name, SPARSE.getOrDefault(name, ANYWHERE), true));
    }

    /** Fills in an example. On an archive none reads the whole table. */
    String fitted(String example) {
        String text = example.replace("{slice}\n", isArchives ? "WHERE source_id BETWEEN 0 AND 562949953421311\n" : "");
        if (name.equals(OF_DR3.get(OF_DR3.size() - 1)) && text.contains(PLACE)) {
            // Comments and the columns of an upload keep their names.
            text = Pattern.compile("--.*|(?<![\\w.]|\\bs\\.)(g\\.)?(" + String.join("|", NEEDED) + ")\\b")
                    .matcher(text)
                    .replaceAll(word -> word.group(2) == null
                            ? "$0"
                            : Objects.toString(word.group(1), "") + AT_VIZIER.get(word.group(2)));
        }
        return text.replace("{centre}", centre).replace(PLACE, name);
    }

    static Optional<ExampleCatalogue> find(Handle handle, TapSchema schema, Listing archive) {
        return schema.tables().stream()
                .filter(table -> archive.entries().stream()
                        .noneMatch(entry -> entry.written().equalsIgnoreCase(table.tableName())))
                .filter(table -> schema.columnsOf(table).stream()
                        .filter(column -> column.arraysize() == null)
                        .map(column -> column.columnName().toLowerCase(Locale.ROOT))
                        .collect(toSet())
                        .containsAll(NEEDED))
                .map(Table::tableName)
                .min(Comparator.comparing(name -> !name.equals("gaiadr3.gaia_source")))
                .map(name -> new ExampleCatalogue(name, centreOf(name, handle), false));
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
