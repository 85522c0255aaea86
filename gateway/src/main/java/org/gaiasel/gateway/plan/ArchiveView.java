package org.gaiasel.gateway.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gaiasel.adql.portable.AdqlWriter;
import org.gaiasel.adql.portable.ArchiveDialect;
import org.gaiasel.adql.portable.Qualified;
import org.gaiasel.adql.portable.Trees;
import org.gaiasel.adql.portable.Unsendable;
import org.gaiasel.adql.syntax.Expression;
import org.gaiasel.adql.syntax.Expression.ColumnName;
import org.gaiasel.adql.syntax.Query;
import org.gaiasel.adql.syntax.Rewrite;
import org.gaiasel.adql.syntax.Statement;
import org.gaiasel.adql.syntax.TableReference;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.jspecify.annotations.Nullable;

/** The archive as the planning of one query sees it: which tables are there, and what it can be asked. */
final class ArchiveView implements AdqlWriter.Naming {
    /** The schema of the tables that we upload. No query of a user can name it. */
    static final String SENT = "gaiasel sent";
    /** What the range of such a table begins with. */
    static final String SENT_RANGE = "u";

    private final Map<TableName, PublishedTable> tables = new HashMap<>();
    private final Map<String, PublishedTable> byRange = new HashMap<>();
    private final Map<Expression, Column> types;
    private final AdqlWriter writer;

    ArchiveView(Qualified query, List<PublishedTable> archiveTables, ArchiveDialect dialect) {
        archiveTables.forEach(table -> tables.put(table.name(), table));
        Stream.concat(
                        query.statement().with().stream().map(Statement.CommonTable::query),
                        Stream.of(query.statement().query()))
                .flatMap(part -> Trees.tables(Trees.whole(part)).stream())
                .filter(named -> tables.containsKey(Trees.tableName(named)))
                .forEach(named -> byRange.put(Trees.range(named), tables.get(Trees.tableName(named))));
        this.types = new HashMap<>(query.types());
        this.writer = new AdqlWriter(dialect, this);
    }

    boolean readsArchive(Expression expression) {
        return Trees.tables(expression).stream().anyMatch(table -> tables.containsKey(Trees.tableName(table)));
    }

    boolean readsArchive(TableReference table) {
        return readsArchive(Trees.whole(table));
    }

    boolean readsArchive(Query query) {
        return readsArchive(Trees.whole(query));
    }

    /** Whether the archive can give the rows of an entry of FROM by itself. */
    boolean holds(TableReference table) {
        return readsArchive(table)
                && Trees.uses(Trees.whole(table)).isEmpty()
                && obstacle(() -> writer.table(table)).isEmpty();
    }

    /** Whether the archive can compute a value from columns of these ranges. */
    boolean computes(Expression value, Set<String> ranges) {
        return ranges.containsAll(Trees.uses(value))
                && obstacle(() -> writer.value(value)).isEmpty();
    }

    boolean tests(Expression condition, Set<String> ranges) {
        return ranges.containsAll(Trees.uses(condition)) && obstacle(condition).isEmpty();
    }

    boolean answers(Query query) {
        return obstacle(() -> writer.query(query)).isEmpty();
    }

    /** Names what the archive lacks to test a condition. */
    Optional<String> obstacle(Expression condition) {
        return obstacle(() -> writer.condition(condition));
    }

    String text(Query query) {
        return writer.query(query);
    }

    Optional<Column> described(Expression value) {
        return Optional.ofNullable(types.get(value));
    }

    /** Notes that one expression has the values of another, and returns it. */
    Expression like(Expression expression, Expression model) {
        described(model).ifPresent(column -> types.put(expression, column));
        return expression;
    }

    /** Returns what {@link Rewrite#of} does, but each expression that it builds anew keeps its type. */
    Rewrite replacing(Function<Expression, @Nullable Expression> replacement) {
        return new Rewrite() {
            @Override
            public Expression expression(Expression part) {
                Expression replaced = replacement.apply(part);
                return replaced != null ? replaced : like(super.expression(part), part);
            }
        };
    }

    @Override
    public Optional<String> table(TableName table) {
        return table.schema().equals(SENT)
                ? Optional.of("TAP_UPLOAD." + table.table())
                : Optional.ofNullable(tables.get(table))
                        .map(found -> found.stored().table());
    }

    @Override
    public String column(ColumnName column) {
        return Stream.ofNullable(byRange.get(Trees.range(column)))
                .flatMap(table -> table.columns().stream())
                .filter(stored -> stored.column().name().equals(Trees.name(column)))
                .map(PublishedTable.StoredColumn::storedName)
                .findFirst()
                .orElse(Trees.name(column));
    }

    @Override
    public boolean isUploaded(String range) {
        return range.startsWith(SENT_RANGE);
    }

    @Override
    public Optional<DataType> type(Expression expression) {
        return described(expression).map(Column::type);
    }

    private static Optional<String> obstacle(Supplier<String> writing) {
        try {
            String unused = writing.get();
            return Optional.empty();
        } catch (Unsendable e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }
}
