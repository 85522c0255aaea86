package org.gaiasel.gateway.plan;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaiasel.adql.portable.Clauses;
import org.gaiasel.adql.portable.Trees;
import org.gaiasel.adql.syntax.Expression;
import org.gaiasel.adql.syntax.Expression.ColumnName;
import org.gaiasel.adql.syntax.Query;
import org.gaiasel.adql.syntax.Query.SetOperation;

/** Moves a condition on a subquery's result into the subquery, where that keeps the answer. */
final class Narrowing {
    private Narrowing() {}

    static Optional<Query> of(ArchiveView view, Query query, String range, Expression test) {
        if (Trees.hasRandom(test)) {
            return Optional.empty();
        }
        if (query instanceof SetOperation set) {
            return of(view, set.left(), range, test)
                    .flatMap(left -> of(view, set.right(), range, test)
                            .map(right -> new SetOperation(set.at(), left, set.operator(), right)));
        }
        Clauses select = Clauses.of(query);
        List<Expression> values = select.values;
        // In a set operation a column may be of a wider type than one side gives.
        boolean isAlike = !Trees.has(
                test,
                part -> part instanceof ColumnName column
                        && Trees.range(column).equals(range)
                        && !view.type(part).equals(view.type(values.get(Trees.index(column)))));
        Expression inner = view.replacing(part ->
                        part instanceof ColumnName column && Trees.range(column).equals(range)
                                ? values.get(Trees.index(column))
                                : null)
                .expression(test);
        boolean readsAggregate = Trees.has(
                test,
                part -> part instanceof ColumnName column
                        && Trees.range(column).equals(range)
                        && Trees.hasAggregate(values.get(Trees.index(column))));
        if (!isAlike
                || select.isLimited()
                || Trees.hasRandom(inner)
                || readsAggregate
                || (select.isGrouped() && select.groupBy.isEmpty())) {
            return Optional.empty();
        }
        select.where = Stream.concat(select.where.stream(), Stream.of(inner)).toList();
        return Optional.of(select.select());
    }
}
