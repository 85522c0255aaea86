package org.gaiasel.loader.catalog;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import org.gaiasel.common.sql.PublishedTable.StoredColumn;
import org.gaiasel.common.sql.SkyIndex;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.common.table.DataType;
import org.gaiasel.db.internal.Statements;
import org.gaiasel.udf.GaiaselException;
import org.jdbi.v3.core.Handle;

/** The statements that make and change one table in PostgreSQL. The caller has made sure that it is ours. */
record TableStatements(Handle handle, TableName name) {
    void create(List<StoredColumn> columns) {
        // IF NOT EXISTS alone would ask for the right to create schemas even where the schema exists.
        if (handle.select("SELECT to_regnamespace(?) IS NULL", Sql.identifier(name.schema()))
                .mapTo(boolean.class)
                .one()) {
            new CatalogueRecords(handle).lock(name.schema());
            Statements.run(handle, "CREATE SCHEMA IF NOT EXISTS " + Sql.identifier(name.schema()));
        }
        String definitions = columns.stream()
                .map(stored -> Sql.identifier(stored.storedName()) + " "
                        + stored.column().type().sqlName())
                .collect(joining(", "));
        Statements.run(handle, "CREATE TABLE %s (%s)".formatted(name.quoted(), definitions));
    }

    /** Names a table beside this one, in which its replacement can be built while it is still being read. */
    TableStatements successor() {
        long transaction =
                handle.select("SELECT txid_current()").mapTo(long.class).one();
        return new TableStatements(
                handle, new TableName(name.schema(), SqlNames.withSuffix(name.table(), "_" + transaction)));
    }

    void replace(TableStatements old) {
        handle.createQuery(Sql.file(TableStatements.class, "copy_grants.sql"))
                .bind("old", old.name.quoted())
                .bind("new", name.quoted())
                .mapTo(String.class)
                .list()
                .forEach(grant -> Statements.run(handle, grant));
        old.drop();
        Statements.run(
                handle, "ALTER TABLE %s RENAME TO %s".formatted(name.quoted(), Sql.identifier(old.name.table())));
    }

    void drop() {
        Statements.run(handle, "DROP TABLE " + name.quoted());
    }

    void requireNoDependents() {
        List<String> dependents = handle.createQuery(Sql.file(TableStatements.class, "list_dependents.sql"))
                .bindMethods(name)
                .mapTo(String.class)
                .list();
        if (!dependents.isEmpty()) {
            throw new GaiaselException(
                    "%s is used by %s; drop that first".formatted(name, String.join(", ", dependents)));
        }
    }

    boolean isEmptyIn(String column) {
        return first("SELECT 1 FROM %s WHERE %s IS NOT NULL LIMIT 1".formatted(name.quoted(), Sql.identifier(column)))
                .isEmpty();
    }

    /** Looks for a value that an indexed column holds twice. Of a large table it tries only a sample. */
    Optional<String> findRepeated(String column, long rows) {
        double percent = Math.min(100, 1e7 / Math.max(rows, 1));
        return first(Sql.file(TableStatements.class, "find_repeated.sql")
                .formatted(name.quoted(), Sql.identifier(column), percent));
    }

    /** Jdbi would look for parameters in the names of columns. */
    private Optional<String> first(String sql) {
        return Statements.values(handle, sql).stream().findFirst();
    }

    void widen(String column, DataType type) {
        Statements.run(handle, alter(column, type));
    }

    void retypeEmpty(String column, DataType type) {
        Statements.run(handle, alter(column, type) + " USING NULL");
    }

    private String alter(String column, DataType type) {
        return "ALTER TABLE %s ALTER %s TYPE %s".formatted(name.quoted(), Sql.identifier(column), type.sqlName());
    }

    void index(String column) {
        Statements.run(handle, "CREATE INDEX ON %s (%s)".formatted(name.quoted(), Sql.identifier(column)));
    }

    void index(SkyIndex positions) {
        Statements.run(handle, positions.createSql(name));
    }

    void analyse() {
        Statements.run(handle, "ANALYZE " + name.quoted());
    }
}
