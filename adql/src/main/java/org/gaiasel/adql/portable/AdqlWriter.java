package org.gaiasel.adql.portable;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gaiasel.adql.syntax.Expression;
import org.gaiasel.adql.syntax.Expression.Call;
import org.gaiasel.adql.syntax.Expression.ColumnName;
import org.gaiasel.adql.syntax.Expression.Junction;
import org.gaiasel.adql.syntax.Query;
import org.gaiasel.adql.syntax.Query.Select;
import org.gaiasel.adql.syntax.Query.SetOperation;
import org.gaiasel.adql.syntax.Query.SortKey;
import org.gaiasel.adql.syntax.Rewrite;
import org.gaiasel.adql.syntax.TableReference;
import org.gaiasel.adql.syntax.TableReference.Derived;
import org.gaiasel.adql.syntax.TableReference.Join;
import org.gaiasel.adql.syntax.TableReference.JoinKind;
import org.gaiasel.adql.syntax.TableReference.Named;
import org.gaiasel.adql.typed.Output;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.common.table.DataType;

/**
 * Writes a qualified query for an archive, keeping to the little that all of them read alike: plain aliases, sort keys
 * by number, and groups by the columns of a named subquery. It throws {@link Unsendable} for what it cannot write.
 */
public final class AdqlWriter {
    private final ArchiveDialect dialect;
    private final Naming naming;
    private final ValueWriter values;

    /** What the archive calls things, and what is known of them. */
    public interface Naming {
        /** Returns a table's name there, if it is there. */
        Optional<String> table(TableName table);

        /** Returns the name there of a column, without its table's. */
        String column(ColumnName column);

        /** Whether a range is an upload of ours. */
        boolean isUploaded(String range);

        Optional<DataType> type(Expression expression);
    }

    public AdqlWriter(ArchiveDialect dialect, Naming naming) {
        this.dialect = dialect;
        this.naming = naming;
        this.values =
                new ValueWriter(dialect, naming, query -> query(query instanceof Select ? query : wrapped(query)));
    }

    public String value(Expression value) {
        return values.value(value);
    }

    public String condition(Expression condition) {
        return values.condition(condition);
    }

    public String query(Query query) {
        if (query instanceof SetOperation set) {
            return setOperation(set);
        }
        Clauses select = Clauses.of(query);
        if (select.from.isEmpty() || (select.offset > 0 && !dialect.has("OFFSET"))) {
            throw new Unsendable(select.from.isEmpty() ? "SELECT without FROM" : "OFFSET");
        }
        int shown = select.values.size();
        select.values = new ArrayList<>(select.values);
        select.orderBy.stream()
                .map(SortKey::value)
                .filter(key -> !select.values.contains(key))
                .forEach(select.values::add);
        if (select.values.size() > shown) {
            return query(first(shown, select.select()));
        }
        return text(select.groupBy.stream().allMatch(ColumnName.class::isInstance) ? select : groupedByColumns(select));
    }

    public String table(TableReference table) {
        if (table instanceof Join join) {
            String right = table(join.right());
            return "%s %s %s ON %s"
                    .formatted(
                            table(join.left()),
                            join.kind() == JoinKind.INNER ? "JOIN" : join.kind() + " OUTER JOIN",
                            join.right() instanceof Join ? "(" + right + ")" : right,
                            join.on() == null ? "1 = 1" : all(Trees.conjuncts(join.on())));
        }
        String rows = table instanceof Named named
                ? naming.table(Trees.tableName(named)).orElseThrow(() -> new Unsendable("a local table"))
                : "(" + query(((Derived) table).query()) + ")";
        return rows + " AS " + Trees.range(table);
    }

    private String text(Clauses select) {
        String items = IntStream.range(0, select.values.size())
                .mapToObj(i -> value(select.values.get(i)) + " AS " + Output.sqlName(i))
                .collect(joining(", "));
        return "SELECT " + (select.isDistinct ? "DISTINCT " : "")
                + (select.top == null ? "" : "TOP " + select.top + " ")
                + items
                + clause(" FROM ", select.from.stream().map(this::table).collect(joining(", ")))
                + clause(" WHERE ", all(select.where))
                + clause(" GROUP BY ", select.groupBy.stream().map(this::value).collect(joining(", ")))
                + clause(" HAVING ", all(select.having))
                + clause(
                        " ORDER BY ",
                        select.orderBy.stream()
                                .map(key -> sortKey(key, select.values))
                                .collect(joining(", ")))
                + (select.offset > 0 ? " OFFSET " + select.offset : "");
    }

    private String all(List<Expression> conditions) {
        return conditions.stream().map(this::condition).collect(joining(" AND "));
    }

    private static String clause(String keyword, String content) {
        return content.isEmpty() ? "" : keyword + content;
    }

    private static String sortKey(SortKey key, List<Expression> selected) {
        if (key.nullsFirst() != key.isDescending()) {
            throw new Unsendable("NULLS FIRST or LAST");
        }
        return (selected.indexOf(key.value()) + 1) + (key.isDescending() ? " DESC" : "");
    }

    /** Moves the rows into a subquery, in which each key is a column, and so is what each aggregate takes. */
    private Clauses groupedByColumns(Clauses select) {
        String range = "g" + Collections.min(Trees.ranges(select.from));
        Set<String> own = Trees.ranges(select.from);
        List<Expression> inner = new ArrayList<>(new LinkedHashSet<>(select.groupBy));
        UnaryOperator<Expression> moved = value -> {
            if (!inner.contains(value)) {
                inner.add(value);
            }
            return Nodes.column(range, inner.indexOf(value));
        };
        Rewrite toColumns = Rewrite.of(part -> {
            if (Trees.hasSubquery(part) && !(part instanceof Junction)) {
                throw new Unsendable("a subquery beside GROUP BY an expression");
            }
            if (part instanceof Call call && Trees.isAggregate(call)) {
                return new Call(
                        call.at(),
                        call.name(),
                        call.isDistinct(),
                        List.of(moved.apply(call.arguments().get(0))));
            }
            boolean isKey = select.groupBy.contains(part) && !Trees.uses(part).isEmpty();
            return isKey || (part instanceof ColumnName column && own.contains(Trees.range(column)))
                    ? moved.apply(part)
                    : null;
        });
        select.changeResults(toColumns::expression);
        select.groupBy = select.groupBy.stream().map(moved).distinct().toList();
        select.from = List.of(new Derived(Nodes.select(inner, select.from, select.where), Nodes.name(range)));
        select.where = List.of();
        return select;
    }

    /** PostgreSQL would bring two types together otherwise than we do. */
    private String setOperation(SetOperation set) {
        List<Expression> left = Trees.values(set.left());
        List<Expression> right = Trees.values(set.right());
        if (!dialect.has(set.operator().replace(" ALL", ""))
                || IntStream.range(0, left.size())
                        .anyMatch(i -> !naming.type(left.get(i)).equals(naming.type(right.get(i))))) {
            throw new Unsendable(set.operator());
        }
        return operand(set.left()) + " " + set.operator() + " " + operand(set.right());
    }

    private String operand(Query query) {
        boolean isPlain = query instanceof Select
                && !Clauses.of(query).isLimited()
                && Clauses.of(query).orderBy.isEmpty();
        return query(isPlain ? query : wrapped(query));
    }

    private static Query wrapped(Query query) {
        return first(Trees.values(query).size(), query);
    }

    private static Query first(int columns, Query query) {
        return Nodes.select(
                IntStream.range(0, columns)
                        .<Expression>mapToObj(i -> Nodes.column("q", i))
                        .toList(),
                List.of(new Derived(query, Nodes.name("q"))),
                List.of());
    }
}
