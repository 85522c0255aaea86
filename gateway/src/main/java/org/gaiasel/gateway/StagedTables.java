package org.gaiasel.gateway;

import static java.util.stream.Collectors.joining;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gaiasel.adql.Adql;
import org.gaiasel.adql.QueryLimits;
import org.gaiasel.adql.Translation;
import org.gaiasel.adql.syntax.Query;
import org.gaiasel.adql.typed.Output;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.common.sql.SkyIndex;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.common.table.Rows;
import org.gaiasel.db.internal.Statements;
import org.gaiasel.db.internal.tables.RowCopy;
import org.gaiasel.gateway.plan.Fetch;
import org.gaiasel.gateway.plan.Store;
import org.jdbi.v3.core.Handle;

/** The temporary tables of one attempt, and the local queries on them. */
final class StagedTables {
    private final Handle handle;
    private final QueryLimits limits;
    private final Map<TableName, PublishedTable> tables = new LinkedHashMap<>();
    private final Set<TableName> indexed = new HashSet<>();

    StagedTables(Handle handle, List<PublishedTable> localTables, QueryLimits limits) {
        this.handle = handle;
        this.limits = limits;
        localTables.forEach(table -> tables.put(table.name(), table));
    }

    /** Also builds the sky index of each temporary table that the query searches by position. */
    Translation translate(Query query) {
        Translation translation = Adql.translate(query, List.copyOf(tables.values()), limits);
        for (PublishedTable table : translation.tables()) {
            if (table.stored().schema().equals("pg_temp")
                    && translation.skySearched().contains(table.name())
                    && indexed.add(table.name())) {
                table.skyIndex().ifPresent(index -> handle.execute(index.createSql(table.stored())));
                analyse(table.name());
            }
        }
        return translation;
    }

    /** Keeps the rows of a local query, numbered in their order, and returns how many there are. */
    long store(TableName name, Query query) {
        Translation rows = translate(query);
        TableName stored = vacate(name);
        Statements.run(
                handle,
                "CREATE TABLE %s AS SELECT *, row_number() OVER () AS %s FROM (%s) AS numbered"
                        .formatted(stored.quoted(), Store.ROW_NUMBER, rows.sql()));
        add(
                name,
                Stream.concat(rows.columns().stream(), Stream.of(Column.of(Store.ROW_NUMBER, DataType.LONG)))
                        .toList());
        return handle.select("SELECT count(*) FROM " + stored.quoted())
                .mapTo(long.class)
                .one();
    }

    /** If the rows break off, nothing is left of them, and they can be loaded again. */
    void load(Fetch fetch, Rows rows) {
        TableName stored = vacate(fetch.name());
        String definitions = rows.columns().stream()
                .map(column -> column.name() + " " + column.type().sqlName())
                .collect(joining(", "));
        Statements.run(handle, "SAVEPOINT load; CREATE TABLE " + stored.quoted() + " (" + definitions + ")");
        try {
            add(
                    fetch.name(),
                    RowCopy.into(
                                    handle.getConnection(),
                                    stored,
                                    rows.columns().stream().map(Column::name).toList(),
                                    rows)
                            .columns());
        } catch (RuntimeException e) {
            Statements.run(handle, "ROLLBACK TO SAVEPOINT load");
            throw e;
        }
        // A subquery that is run for each local row finds that row's matches by its number.
        fetch.links()
                .forEach(column ->
                        handle.execute("CREATE INDEX ON " + stored.quoted() + " (" + Output.sqlName(column) + ")"));
    }

    void analyse(TableName name) {
        handle.execute(
                "ANALYZE " + Objects.requireNonNull(tables.get(name)).stored().quoted());
    }

    private TableName vacate(TableName name) {
        PublishedTable earlier = tables.remove(name);
        if (earlier != null) {
            handle.execute("DROP TABLE " + earlier.stored().quoted());
            indexed.remove(name);
        }
        return storedAs(name);
    }

    private void add(TableName name, List<Column> columns) {
        Optional<SkyIndex> index = find(columns, "pos.eq.ra")
                .flatMap(ra -> find(columns, "pos.eq.dec").map(dec -> new SkyIndex(ra, dec)));
        List<PublishedTable.StoredColumn> stored = columns.stream()
                .map(column -> new PublishedTable.StoredColumn(column, column.name()))
                .toList();
        tables.put(name, new PublishedTable(name, storedAs(name), false, null, stored, Set.of(), index));
    }

    private static Optional<String> find(List<Column> columns, String ucd) {
        return columns.stream()
                .filter(column ->
                        column.type().isNumber() && String.valueOf(column.ucd()).startsWith(ucd))
                .map(Column::name)
                .findFirst();
    }

    private static TableName storedAs(TableName name) {
        return new TableName("pg_temp", "staged_" + name.table());
    }
}
