package org.gaiasel.gateway.plan;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaiasel.adql.portable.Clauses;
import org.gaiasel.adql.portable.Nodes;
import org.gaiasel.adql.portable.Trees;
import org.gaiasel.adql.syntax.Expression;
import org.gaiasel.adql.syntax.Expression.ColumnName;
import org.gaiasel.adql.syntax.Expression.Exists;
import org.gaiasel.adql.syntax.Expression.InQuery;
import org.gaiasel.adql.syntax.Expression.Subquery;
import org.gaiasel.adql.syntax.Query;
import org.gaiasel.adql.syntax.Query.Select;
import org.gaiasel.adql.syntax.Query.SetOperation;
import org.gaiasel.adql.syntax.Rewrite;
import org.gaiasel.adql.syntax.Statement;
import org.gaiasel.adql.syntax.TableReference;
import org.gaiasel.adql.syntax.TableReference.Derived;
import org.gaiasel.adql.syntax.TableReference.Join;
import org.gaiasel.adql.syntax.TableReference.JoinKind;
import org.gaiasel.adql.syntax.TableReference.Named;

/**
 * Dissolves the subqueries in FROM that only rename, compute and filter, where the archive cannot take them whole. The
 * conditions around them and within them then stand side by side, and each can go where it belongs.
 */
final class Flattening extends Rewrite {
    /** Tables of WITH that use each other twice would double at each step. */
    private static final int MOST_INLINED_TABLES = 100;

    private final ArchiveView view;

    Flattening(ArchiveView view) {
        this.view = view;
    }

    /** Puts each table of WITH in the place of its uses, unless two uses of it could then see different rows. */
    static Statement withoutCommonTables(Statement statement) {
        Map<String, Query> inlined = new HashMap<>();
        Rewrite inline = new Rewrite() {
            @Override
            public TableReference table(TableReference table) {
                Query query = table instanceof Named named && named.path().size() == 1
                        ? inlined.get(named.path().get(0).text())
                        : null;
                return query == null ? super.table(table) : new Derived(query, Nodes.name(Trees.range(table)));
            }
        };
        List<Statement.CommonTable> kept = new ArrayList<>();
        for (Statement.CommonTable table : statement.with()) {
            Query query = inline.query(table.query());
            if (Trees.tables(Trees.whole(query)).size() > MOST_INLINED_TABLES
                    || (Trees.isVolatile(query) && isUsedTwice(table, statement))) {
                kept.add(new Statement.CommonTable(table.name(), List.of(), query));
            } else {
                inlined.put(table.name().text(), query);
            }
        }
        return new Statement(kept, inline.query(statement.query()));
    }

    private static boolean isUsedTwice(Statement.CommonTable table, Statement statement) {
        return Stream.concat(statement.with().stream().map(Statement.CommonTable::query), Stream.of(statement.query()))
                        .flatMap(query -> Trees.tables(Trees.whole(query)).stream())
                        .filter(named -> named.path().equals(List.of(table.name())))
                        .count()
                > 1;
    }

    @Override
    public Query query(Query query) {
        Query copy = super.query(query);
        if (!(copy instanceof Select)) {
            return copy;
        }
        Clauses select = Clauses.of(copy);
        Map<String, List<Expression>> dissolved = new HashMap<>();
        List<Expression> where = new ArrayList<>(select.where);
        // A subquery can read a key of the groups around it only if that is a column.
        Set<String> kept = select.results().stream()
                .filter(result -> select.isGrouped() && Trees.hasSubquery(result))
                .flatMap(result -> Trees.outermost(
                        result, part -> part instanceof Subquery || part instanceof InQuery || part instanceof Exists)
                        .stream())
                .flatMap(subquery -> Trees.uses(subquery).stream())
                .collect(toSet());
        select.from = select.from.stream()
                .map(table -> flattened(table, where, false, kept, dissolved))
                .toList();
        select.where = where;
        Query flat = Rewrite.of(part -> {
                    List<Expression> values =
                            part instanceof ColumnName column ? dissolved.get(Trees.range(column)) : null;
                    return values == null ? null : values.get(Trees.index((ColumnName) part));
                })
                .query(select.select());
        return withoutUnusedColumns(Clauses.of(flat));
    }

    /** Takes the list to which the conditions of a dissolved subquery go. */
    private TableReference flattened(
            TableReference table,
            List<Expression> conditions,
            boolean isNullable,
            Set<String> kept,
            Map<String, List<Expression>> dissolved) {
        if (table instanceof Join join && join.kind() != JoinKind.FULL) {
            List<Expression> on = new ArrayList<>(Trees.conjuncts(join.on()));
            TableReference left = flattened(join.left(), conditions, isNullable, kept, dissolved);
            TableReference right =
                    flattened(join.right(), on, isNullable || join.kind() == JoinKind.LEFT, kept, dissolved);
            return Nodes.join(left, join.kind(), right, on);
        }
        if (!(table instanceof Derived derived && derived.query() instanceof Select)
                || !view.readsArchive(table)
                || kept.contains(Trees.range(table))
                || view.holds(table)) {
            return table;
        }
        Clauses inner = Clauses.of(derived.query());
        Set<String> ranges = Trees.ranges(inner.from);
        // Alone in a select list, a function of the archive may be an aggregate.
        boolean mayAggregate = inner.values.stream().anyMatch(value -> Trees.has(value, Trees::isForeign))
                && inner.values.stream()
                        .allMatch(value -> Trees.has(value, Trees::isForeign)
                                || Trees.uses(value).isEmpty());
        if (!inner.isRowByRow()
                || !inner.orderBy.isEmpty()
                || inner.from.isEmpty()
                || mayAggregate
                || inner.where.stream().anyMatch(Trees::hasRandom)
                || inner.values.stream()
                        .anyMatch(value ->
                                Trees.hasSubquery(value) || (isNullable && !Strictness.isNull(value, ranges)))) {
            return table;
        }
        dissolved.put(Trees.range(table), inner.values);
        conditions.addAll(inner.where);
        return Nodes.crossed(inner.from);
    }

    private static Query withoutUnusedColumns(Clauses select) {
        Set<Expression> used = Trees.parts(Trees.whole(select.select())).stream()
                .filter(ColumnName.class::isInstance)
                .collect(toSet());
        select.from = select.from.stream().map(table -> pruned(table, used)).toList();
        return select.select();
    }

    private static TableReference pruned(TableReference table, Set<Expression> used) {
        if (table instanceof Join join) {
            return Nodes.join(
                    pruned(join.left(), used), join.kind(), pruned(join.right(), used), Trees.conjuncts(join.on()));
        }
        return table instanceof Derived derived
                ? new Derived(pruned(derived.query(), Trees.range(table), used), derived.alias())
                : table;
    }

    /** An unused column becomes a constant, so that the others keep their numbers. */
    private static Query pruned(Query query, String range, Set<Expression> used) {
        if (!isPrunable(query)) {
            return query;
        }
        if (query instanceof SetOperation set) {
            return new SetOperation(
                    set.at(), pruned(set.left(), range, used), set.operator(), pruned(set.right(), range, used));
        }
        Clauses select = Clauses.of(query);
        List<Expression> all = select.values;
        select.values = IntStream.range(0, all.size())
                .mapToObj(i -> used.contains(Nodes.column(range, i)) ? all.get(i) : Nodes.number(0))
                .toList();
        return select.select();
    }

    private static boolean isPrunable(Query query) {
        if (query instanceof SetOperation set) {
            return set.operator().equals("UNION ALL") && isPrunable(set.left()) && isPrunable(set.right());
        }
        Clauses select = Clauses.of(query);
        return !select.isDistinct
                && !select.isGrouped()
                && select.values.stream().noneMatch(value -> Trees.has(value, Trees::isForeign));
    }
}
