package org.gaiasel.loader.catalog.host;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gaiasel.common.sql.ExtensionIndex;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.common.sql.PublishedTable.StoredColumn;
import org.gaiasel.common.sql.SkyIndex;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.common.table.Column;
import org.gaiasel.db.internal.Statements;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.formats.table.gaia.Roles;
import org.gaiasel.udf.GaiaselException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementException;

/**
 * Finds the index that serves a table's cones, by asking the planner about each kind. That sees through views and
 * partitions, and passes over an index that is partial, invalid or on other coordinates.
 */
record IndexProbe(Handle handle, PublishedTable table) {
    private static final Pattern OPERAND = Pattern.compile("\\$([1-5])");
    private static final Pattern USES_INDEX = Pattern.compile("Index Cond: .*(sky_strip|q3c_ang2ipix|<@)");

    Optional<SkyIndex> find() {
        Optional<SkyIndex> onPoints = table.columns().stream()
                .map(StoredColumn::column)
                .filter(column -> "point".equals(column.xtype()))
                .flatMap(point -> candidate(ExtensionIndex.Key.COLUMN, point.name(), point.name()))
                .filter(this::isUsed)
                .findFirst();
        Optional<String> ra = named(Role.RA);
        Optional<String> dec = named(Role.DEC);
        if (ra.isEmpty() || dec.isEmpty()) {
            return onPoints;
        }
        return onPoints.filter(points -> agree(ra.get(), dec.get(), points.raColumn()))
                .map(points -> new SkyIndex(ra.get(), dec.get(), points.extension()))
                .or(() -> onExpression(ra.get(), dec.get()))
                .or(() -> onPoints);
    }

    private Optional<SkyIndex> onExpression(String ra, String dec) {
        Stream<SkyIndex> theirs = Stream.of(ExtensionIndex.Key.values())
                .filter(key -> key != ExtensionIndex.Key.COLUMN)
                .flatMap(key -> candidate(key, ra, dec));
        return Stream.concat(Stream.of(new SkyIndex(ra, dec)), theirs)
                .filter(this::isUsed)
                .findFirst();
    }

    private Stream<SkyIndex> candidate(ExtensionIndex.Key key, String ra, String dec) {
        String where = "SELECT nspname FROM pg_extension JOIN pg_namespace AS n ON n.oid = extnamespace"
                + " WHERE extname = ?";
        return handle.select(where, key.extension()).mapTo(String.class).findOne().stream()
                .map(schema -> new SkyIndex(
                        ra, dec, new ExtensionIndex(key, schema, key == ExtensionIndex.Key.COLUMN ? ra : null)));
    }

    private boolean isUsed(SkyIndex index) {
        ExtensionIndex extension = index.extension();
        String first = extension != null && extension.key() == ExtensionIndex.Key.COLUMN
                ? ExtensionIndex.POINT
                : index.raColumn();
        List<String> operands = List.of(Sql.identifier(first), Sql.identifier(index.decColumn()), "10", "20", "0.01");
        String test = OPERAND.matcher(extension == null ? "gaiasel_internal.sky_strip($1, $2) = 0" : extension.test())
                .replaceAll(place -> Matcher.quoteReplacement(operands.get(Integer.parseInt(place.group(1)) - 1)));
        return attempt("EXPLAIN SELECT FROM " + table.with(index).rowsSql() + " AS whole WHERE " + test).stream()
                .anyMatch(line -> USES_INDEX.matcher(line).find());
    }

    /** A column of points may hold Galactic positions, or those of another epoch. */
    private boolean agree(String ra, String dec, String point) {
        return attempt(Sql.file(IndexProbe.class, "compare_positions.sql")
                        .formatted(Sql.identifier(ra), Sql.identifier(dec), Sql.identifier(point), table.rowsSql()))
                .contains("t");
    }

    /** A release of an extension may lack a function, or have none for these types. */
    private List<String> attempt(String query) {
        Statements.run(handle, "SAVEPOINT probe; SET LOCAL enable_seqscan = off; SET LOCAL jit = off");
        try {
            return Statements.values(handle, query);
        } catch (StatementException e) {
            return List.of();
        } finally {
            Statements.run(handle, "ROLLBACK TO probe");
        }
    }

    private Optional<String> named(Role role) {
        List<Column> columns =
                table.columns().stream().map(StoredColumn::column).toList();
        try {
            return new Roles(table.name().toString(), columns, Map.of())
                    .find(role).stream()
                            .mapToObj(columns::get)
                            .filter(column -> column.type().isNumber())
                            .map(Column::name)
                            .findFirst();
        } catch (GaiaselException e) {
            return Optional.empty(); // several columns are equally likely
        }
    }
}
