package org.gaiasel.gateway.plan;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gaiasel.adql.portable.Clauses;
import org.gaiasel.adql.portable.Nodes;
import org.gaiasel.adql.portable.Trees;
import org.gaiasel.adql.syntax.Expression;
import org.gaiasel.adql.syntax.Expression.CountRows;
import org.gaiasel.adql.syntax.Query;
import org.gaiasel.adql.syntax.Rewrite;
import org.gaiasel.adql.syntax.TableReference.Derived;

/** Has the archive group the rows, if it can compute every key and aggregate, with or without our map. */
record RemoteGrouping(Division division) {
    /** Returns a SELECT that does the rest on those groups. */
    Optional<Clauses> of(Clauses written) {
        Clauses select = withoutConstantKeys(written);
        return groupedThere(select)
                .or(() -> new Shipping(division)
                        .of(select)
                        .flatMap(this::groupedThere)
                        .filter(shipped -> division.ships(select)));
    }

    /** A constant divides no rows. As the only key it does mean that no rows make no group. */
    private static Clauses withoutConstantKeys(Clauses written) {
        Clauses select = Clauses.of(written.select());
        select.groupBy = written.groupBy.stream()
                .filter(key -> !Trees.uses(key).isEmpty() || Trees.hasRandom(key))
                .toList();
        if (select.groupBy.isEmpty() && !written.groupBy.isEmpty()) {
            Expression hasRows = Nodes.compare(new CountRows(Nodes.NOWHERE), ">", Nodes.number(0));
            select.having =
                    Stream.concat(select.having.stream(), Stream.of(hasRows)).toList();
        }
        return select;
    }

    private Optional<Clauses> groupedThere(Clauses select) {
        ArchiveView view = division.view();
        SelectList groups = division.newColumns();
        Set<String> ranges = Trees.ranges(select.from);
        Rewrite keys = Rewrite.of(
                part -> select.groupBy.contains(part) && Sets.touches(part, ranges) ? groups.column(part) : null);
        Rewrite toGroups = new Rewrite() {
            @Override
            public Expression expression(Expression part) {
                boolean isKey = select.groupBy.contains(part) && Sets.touches(part, ranges);
                boolean isTheirs = (Trees.isForeign(part) || Boxes.isTest(part)) && view.computes(part, ranges);
                return isKey || isTheirs || Trees.isAggregate(part) ? groups.column(part) : super.expression(part);
            }

            @Override
            public Query query(Query query) {
                return keys.query(query);
            }
        };
        Clauses outer = Clauses.of(select.select());
        outer.changeResults(toGroups::expression);
        if (select.groupBy.isEmpty()) {
            groups.column(new CountRows(Nodes.NOWHERE)); // HAVING alone makes one group too
        }
        select.groupBy.forEach(key -> keys.expression(key));
        Clauses inner = new Clauses(groups.values(), select.from, select.where);
        inner.groupBy = select.groupBy;
        boolean isAllThere = select.from.stream().allMatch(view::holds)
                && select.groupBy.stream().allMatch(key -> Sets.touches(key, ranges) && !Trees.hasRandom(key))
                && view.answers(inner.select());
        if (!isAllThere) {
            return Optional.empty();
        }
        outer.from = List.of(new Derived(inner.select(), Nodes.name(groups.range())));
        outer.where = outer.having;
        outer.groupBy = List.of();
        outer.having = List.of();
        return Optional.of(outer);
    }
}
