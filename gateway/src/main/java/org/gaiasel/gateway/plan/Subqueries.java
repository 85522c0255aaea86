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
import org.gaiasel.adql.syntax.Expression.Exists;
import org.gaiasel.adql.syntax.Expression.InQuery;
import org.gaiasel.adql.syntax.Expression.IsNull;
import org.gaiasel.adql.syntax.Expression.Subquery;
import org.gaiasel.adql.syntax.Query;
import org.gaiasel.adql.syntax.Query.Select;
import org.gaiasel.adql.syntax.Query.SetOperation;
import org.gaiasel.adql.syntax.Rewrite;
import org.gaiasel.adql.syntax.TableReference;
import org.gaiasel.adql.syntax.TableReference.Derived;

/** Divides the subqueries within expressions. The rows of the query around them narrow them, if those are stored. */
final class Subqueries extends Rewrite {
    private final Division division;
    private final Optional<Store> outside;

    Subqueries(Division division, Optional<Store> outside) {
        this.division = division;
        this.outside = outside;
    }

    /** Whether an expression has a subquery on the archive that the rows of these ranges could narrow. */
    static boolean canBeNarrowed(ArchiveView view, Expression expression, Set<String> ranges) {
        return Trees.has(expression, part -> {
            Query query = part instanceof InQuery in
                    ? in.query()
                    : part instanceof Exists exists
                            ? exists.query()
                            : part instanceof Subquery one ? one.query() : null;
            return query != null
                    && view.readsArchive(query)
                    && (Sets.touches(Trees.whole(query), ranges)
                            || (part instanceof InQuery in && isLookup(view, in, ranges)));
        });
    }

    /** Takes a condition of WHERE, to which unknown is as good as false. */
    Expression condition(Expression test) {
        return test instanceof InQuery in && isLookup(in) ? lookup(in, false) : expression(asExists(test));
    }

    /** Writes an IN whose subquery uses the rows around it as EXISTS, which is true when that is, and shows the match. */
    static Expression asExists(Expression test) {
        if (!(test instanceof InQuery in && in.query() instanceof Select)
                || Trees.uses(Trees.whole(in.query())).isEmpty()
                || Trees.hasRandom(in)) {
            return test;
        }
        Clauses select = Clauses.of(in.query());
        if (select.isGrouped() || select.isLimited()) {
            return test;
        }
        List<Expression> where = new ArrayList<>(select.where);
        where.add(Nodes.compare(in.value(), "=", select.values.get(0)));
        return new Exists(in.at(), Nodes.select(List.of(), select.from, where));
    }

    @Override
    public Expression expression(Expression part) {
        if (part instanceof Exists exists) {
            return new Exists(
                    exists.at(),
                    new SelectDivider(division).divide(exists.query(), new Demand(false, OptionalLong.of(1), outside)));
        }
        return part instanceof InQuery in && isLookup(in) ? lookup(in, true) : super.expression(part);
    }

    @Override
    public Query query(Query query) {
        return new SelectDivider(division).divide(query, Demand.within(outside));
    }

    private boolean isLookup(InQuery in) {
        return outside.filter(store -> isLookup(division.view(), in, Set.of(store.range())))
                .isPresent();
    }

    private static boolean isLookup(ArchiveView view, InQuery in, Set<String> ranges) {
        return view.readsArchive(in.query())
                && !Confinement.confines(in.query())
                && !Trees.isVolatile(in.query())
                && Trees.uses(Trees.whole(in.query())).isEmpty()
                && Sets.liesIn(in.value(), ranges)
                && !Trees.hasRandom(in.value())
                && !Trees.hasSubquery(in.value());
    }

    /**
     * Asks only for the values that are looked up. Between false and unknown, IN decides by whether the subquery has a
     * NULL and whether it has any row, so where that matters one of each is fetched too.
     */
    private Expression lookup(InQuery in, boolean tellsUnknown) {
        String range = division.newColumns().range();
        Expression value = division.view()
                .like(Nodes.column(range, 0), Trees.values(in.query()).get(0));
        List<TableReference> rows = List.of(new Derived(in.query(), Nodes.name(range)));
        Clauses wanted =
                new Clauses(List.of(in.value()), List.of(outside.orElseThrow().table()), List.of());
        wanted.isDistinct = true;
        Query found = Nodes.select(List.of(value), rows, List.of(new InQuery(in.at(), value, wanted.select())));
        for (List<Expression> where : tellsUnknown
                ? List.of(List.<Expression>of(new IsNull(in.at(), value)), List.<Expression>of())
                : List.<List<Expression>>of()) {
            Clauses one = new Clauses(List.of(value), rows, where);
            one.top = 1L;
            found = new SetOperation(in.at(), found, "UNION ALL", one.select());
        }
        return new InQuery(in.at(), in.value(), new SelectDivider(division).divide(found, Demand.WHOLE));
    }
}
