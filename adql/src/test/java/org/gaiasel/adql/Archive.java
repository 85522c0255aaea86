package org.gaiasel.adql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gaiasel.common.table.DataType.BOOLEAN;
import static org.gaiasel.common.table.DataType.DOUBLE;
import static org.gaiasel.common.table.DataType.FLOAT;
import static org.gaiasel.common.table.DataType.FLOAT_ARRAY;
import static org.gaiasel.common.table.DataType.INT;
import static org.gaiasel.common.table.DataType.LONG;
import static org.gaiasel.common.table.DataType.SHORT;
import static org.gaiasel.common.table.DataType.TEXT;
import static org.gaiasel.common.table.DataType.TIMESTAMP;
import static org.gaiasel.common.table.DataType.UNICODE_TEXT;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.common.sql.PublishedTable.StoredColumn;
import org.gaiasel.common.sql.SkyIndex;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.db.internal.Database;
import org.gaiasel.db.internal.DatabaseFaults;
import org.gaiasel.db.internal.Schema;
import org.gaiasel.db.internal.maps.MapStore;
import org.gaiasel.db.internal.maps.NewMap;
import org.gaiasel.db.internal.tables.PublishedTables;
import org.gaiasel.testing.TestPostgres;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;

/**
 * A small archive on a real PostgreSQL, shared by the ADQL tests. Every query that it runs also proves that the columns
 * which the translation declares have the types that PostgreSQL sends.
 */
final class Archive {
    static final double DEFAULT_M10 = 20.9985;
    static final double OTHER_M10 = 20.9739;

    private static final Map<String, String> SQL_NAMES = Map.of(
            "bool",
            "boolean",
            "int2",
            "smallint",
            "int4",
            "integer",
            "int8",
            "bigint",
            "float4",
            "real",
            "float8",
            "double precision");

    private static final Database DATABASE = Database.at(TestPostgres.newDatabase());
    private static final Connection CONNECTION = open();
    static final List<PublishedTable> TABLES = tables();

    private Archive() {}

    static Translation translate(String adql) {
        return Adql.translate(adql, TABLES);
    }

    /** Returns a result as text: commas between the values of a row, and semicolons between rows. */
    static String answer(String adql) {
        return rows(adql, TABLES).stream().map(row -> String.join(", ", row)).collect(Collectors.joining("; "));
    }

    /** Returns the numbers of one value: one, or all of a shape's. */
    static double[] numbers(String expression) {
        return Stream.of(answer("SELECT " + expression).replaceAll("[{}]", "").split(",", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    static List<List<String>> rows(String adql, List<PublishedTable> tables) {
        Translation translation = Adql.translate(adql, tables);
        return run(translation.sql(), translation.columns());
    }

    static List<List<String>> sql(String sql) {
        return run(sql, List.of());
    }

    private static List<List<String>> run(String sql, List<Column> declared) {
        List<List<String>> rows = new ArrayList<>();
        try (Statement statement = CONNECTION.createStatement()) {
            statement.setEscapeProcessing(false);
            if (!statement.execute(sql)) {
                return rows;
            }
            ResultSet result = statement.getResultSet();
            for (int i = 0; i < declared.size(); i++) {
                assertThat(declared.get(i).type().sqlName())
                        .as("the type of column %d of %s", i + 1, sql)
                        .isEqualTo(sqlName(result.getMetaData().getColumnTypeName(i + 1)));
            }
            while (result.next()) {
                List<String> row = new ArrayList<>();
                for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
                    row.add(String.valueOf(result.getString(i)));
                }
                rows.add(row);
            }
            return rows;
        } catch (SQLException e) {
            throw new GaiaselException(e.getSQLState() + " " + DatabaseFaults.describe(e), e);
        }
    }

    private static String sqlName(String type) {
        return type.startsWith("_") ? sqlName(type.substring(1)) + "[]" : SQL_NAMES.getOrDefault(type, type);
    }

    private static Connection open() {
        new Schema(DATABASE).install();
        MapStore maps = new MapStore(DATABASE.jdbi());
        maps.store(uniformMap("main", DEFAULT_M10), false, true);
        maps.store(uniformMap("other", OTHER_M10), false, false);
        try {
            Connection connection = DATABASE.dataSource().getConnection();
            try (Statement statement = connection.createStatement()) {
                statement.execute(Sql.file(Archive.class, "archive.sql"));
                statement.execute("SET search_path = ''; SET jit = off; SET statement_timeout = '60s'");
            }
            return connection;
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private static NewMap uniformMap(String name, double m10) {
        M10Map.Builder cells = M10Map.builder(Model.CG23);
        IntStream.range(0, 12).forEach(cell -> cells.add(0, cell, m10));
        return new NewMap(name, cells.build(), "made up", null, true);
    }

    private static List<PublishedTable> tables() {
        List<PublishedTable> own = DATABASE.jdbi().withHandle(PublishedTables::all);
        return Stream.concat(own.stream(), Stream.of(gaiaSource(), upload())).toList();
    }

    private static PublishedTable gaiaSource() {
        TableName name = new TableName("gaiadr3", "gaia_source");
        return table(
                name,
                name,
                Optional.of(new SkyIndex("ra", "dec")),
                Column.of("source_id", LONG),
                Column.of("ra", DOUBLE).described("deg", "pos.eq.ra", "Right ascension"),
                inUnit("dec", DOUBLE, "deg"),
                inUnit("parallax", DOUBLE, "mas"),
                inUnit("pmra", DOUBLE, "mas.yr**-1"),
                inUnit("pmdec", DOUBLE, "mas.yr**-1"),
                inUnit("phot_g_mean_mag", FLOAT, "mag"),
                inUnit("bp_rp", FLOAT, "mag"),
                Column.of("transits", SHORT),
                Column.of("random_index", INT),
                Column.of("has_rvs", BOOLEAN),
                Column.of("designation", TEXT),
                Column.of("seen", TIMESTAMP),
                Column.of("covariance", FLOAT_ARRAY).shaped("3x2", null));
    }

    private static PublishedTable upload() {
        List<Column> columns = List.of(
                Column.of("Name", TEXT),
                Column.of("RA", DOUBLE),
                Column.of("DEC", FLOAT),
                Column.of("source_id", LONG),
                Column.of("b", INT),
                Column.of("B", INT),
                Column.of("a \"b\" \\ '; --", UNICODE_TEXT),
                Column.of("pos", FLOAT_ARRAY).shaped("2", "point"),
                Column.of("distance", INT),
                Column.of("order", INT));
        List<StoredColumn> stored = IntStream.range(0, columns.size())
                .mapToObj(i -> new StoredColumn(columns.get(i), "c" + (i + 1)))
                .toList();
        return new PublishedTable(
                new TableName("TAP_UPLOAD", "m"),
                new TableName("gaiadr3", "upload"),
                false,
                null,
                stored,
                Set.of(),
                Optional.of(new SkyIndex("c2", "c3")));
    }

    static PublishedTable table(TableName name, TableName stored, Optional<SkyIndex> index, Column... columns) {
        List<StoredColumn> plain = Stream.of(columns)
                .map(column -> new StoredColumn(column, column.name()))
                .toList();
        return new PublishedTable(name, stored, false, null, plain, Set.of(), index);
    }

    private static Column inUnit(String name, DataType type, String unit) {
        return Column.of(name, type).described(unit, null, null);
    }
}
