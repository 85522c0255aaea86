package org.gaiasel.gateway.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.gaiasel.adql.portable.Clauses;
import org.gaiasel.adql.portable.Nodes;
import org.gaiasel.adql.portable.Trees;
import org.gaiasel.adql.syntax.Expression;
import org.gaiasel.adql.syntax.Query;
import org.gaiasel.adql.syntax.TableReference;
import org.gaiasel.adql.syntax.TableReference.Derived;
import org.gaiasel.adql.syntax.TableReference.Join;
import org.gaiasel.adql.syntax.TableReference.JoinKind;
import org.jspecify.annotations.Nullable;

/** Puts temporary tables in the place of the archive's in the FROM clause of one SELECT. */
final class FromDivider {
    private final Division division;
    private final ArchiveView view;
    /** The steps that have taken over tables of this clause, in their order. */
    private final List<Step> steps = new ArrayList<>();

    private @Nullable Fetch sole;
    private boolean isExact;

    FromDivider(Division division) {
        this.division = division;
        this.view = division.view();
    }

    Joined divide(Clauses select, Demand demand) {
        return divide(select.from, select.where, demand, true);
    }

    /** Returns the one fetch from which every row of the clause stems, if there is one. */
    Optional<Fetch> sole() {
        return Optional.ofNullable(sole);
    }

    /** Whether each row of that fetch gives at least one row of the clause. */
    boolean isExact() {
        return isExact;
    }

    /** Returns an expression with each column read from the table that now holds it. */
    Expression captured(Expression expression) {
        Expression result = expression;
        for (Step step : steps) {
            result = step.capture().expression(result);
        }
        return result;
    }

    List<Expression> captured(List<Expression> expressions) {
        return expressions.stream().map(this::captured).toList();
    }

    /** Also divides the subqueries in the tables' ON clauses. */
    List<TableReference> finished(List<TableReference> tables) {
        return tables.stream().map(this::finished).toList();
    }

    /** Whether some tables can be read apart from any query around them. */
    boolean canStore(List<TableReference> tables) {
        return !tables.isEmpty()
                && Trees.uses(Trees.whole(Nodes.crossed(finishedWithoutSubqueries(tables))))
                        .isEmpty();
    }

    /** Keeps the rows of local tables. It takes out of the list the conditions that it tests on them. */
    Store store(List<TableReference> tables, List<Expression> conditions) {
        Set<String> ranges = Trees.ranges(tables);
        conditions.replaceAll(this::captured);
        List<Expression> own = conditions.stream()
                .filter(test -> Sets.liesIn(test, ranges) && !view.readsArchive(test) && !Trees.hasRandom(test))
                .toList();
        conditions.removeAll(own);
        List<TableReference> ready = finished(tables);
        return add(new Store(division.newColumns(), ready, own));
    }

    <T extends Step> T add(T step) {
        steps.add(division.add(step));
        return step;
    }

    private List<TableReference> finishedWithoutSubqueries(List<TableReference> tables) {
        List<TableReference> result = tables;
        for (Step step : steps) {
            result = result.stream().map(step.capture()::table).toList();
        }
        return result;
    }

    private TableReference finished(TableReference table) {
        return new Subqueries(division, Optional.empty())
                .table(finishedWithoutSubqueries(List.of(table)).get(0));
    }

    private Joined divide(List<TableReference> from, List<Expression> where, Demand demand, boolean isOutermost) {
        JoinGroup group = new JoinGroup(view, from, where);
        Set<String> padded = Trees.ranges(
                group.outerSides.stream().map(JoinGroup.OuterSide::table).toList());
        List<Expression> later = group.conditions.stream()
                .filter(test -> Sets.touches(test, padded))
                .toList();
        List<Expression> conditions = new ArrayList<>(group.conditions);
        conditions.removeAll(later);
        List<TableReference> tables = new ArrayList<>(group.tables);
        ConstantRow.lift(division, tables, conditions);
        new DerivedMatches(division, this, demand.outside()).add(tables, conditions);
        tables.replaceAll(table -> view.holds(table) ? table : local(table, conditions, demand));

        InnerJoin inner =
                new InnerJoin(division, this, tables, captured(conditions), demand, group.outerSides.isEmpty());
        Joined joined = inner.divide(!isOutermost);
        if (isOutermost && inner.fetches().size() == 1) {
            sole = inner.fetches().get(0);
            isExact = inner.isExact() && later.isEmpty();
        }
        for (JoinGroup.OuterSide side : group.outerSides) {
            joined = leftJoin(joined, side);
        }
        return joined.and(later);
    }

    private Joined leftJoin(Joined left, JoinGroup.OuterSide side) {
        Set<String> right = Trees.ranges(side.table());
        Set<String> kept = Trees.ranges(left.tables());
        List<Expression> conditions = new ArrayList<>(left.conditions());
        boolean narrows = view.readsArchive(side.table())
                && captured(side.on()).stream().anyMatch(test -> Sets.touches(test, right) && Sets.touches(test, kept))
                && canStore(left.tables());
        Optional<Store> outside = narrows ? Optional.of(store(left.tables(), conditions)) : Optional.empty();
        Joined matches = divide(List.of(side.table()), side.on(), Demand.within(outside), false);
        TableReference preserved = outside.map(Store::table).orElseGet(() -> Nodes.crossed(left.tables()));
        return new Joined(
                List.of(Nodes.join(preserved, JoinKind.LEFT, Nodes.crossed(matches.tables()), matches.conditions())),
                conditions);
    }

    /** Divides an entry that the archive cannot give by itself. It takes over the conditions that it can. */
    private TableReference local(TableReference table, List<Expression> conditions, Demand demand) {
        if (!view.readsArchive(table)) {
            return table;
        }
        if (table instanceof Join full) {
            return Nodes.join(side(full.left()), full.kind(), side(full.right()), Trees.conjuncts(full.on()));
        }
        String range = Trees.range(table);
        Query query = ((Derived) table).query();
        for (Expression test : List.copyOf(conditions)) {
            Optional<Query> narrowed =
                    Sets.liesIn(test, Set.of(range)) ? Narrowing.of(view, query, range, test) : Optional.empty();
            if (narrowed.isPresent()) {
                query = narrowed.get();
                conditions.remove(test);
            }
        }
        division.noteArchiveRange(range);
        Demand own = new Demand(
                demand.isPlain(), conditions.isEmpty() ? demand.rows() : OptionalLong.empty(), demand.outside());
        return new Derived(new SelectDivider(division).divide(query, own), Nodes.name(range));
    }

    private TableReference side(TableReference table) {
        Joined joined = divide(List.of(table), List.of(), Demand.WHOLE, false);
        List<TableReference> tables = joined.tables();
        if (tables.size() > 1) {
            return Nodes.join(
                    Nodes.crossed(tables.subList(1, tables.size())),
                    JoinKind.INNER,
                    tables.get(0),
                    joined.conditions());
        }
        if (joined.conditions().isEmpty()) {
            return tables.get(0);
        }
        TableReference oneRow = new Derived(
                Nodes.select(List.of(), List.of(), List.of()),
                Nodes.name(division.newColumns().range()));
        return Nodes.join(tables.get(0), JoinKind.INNER, oneRow, joined.conditions());
    }
}
