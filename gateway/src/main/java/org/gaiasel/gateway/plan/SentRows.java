package org.gaiasel.gateway.plan;

import java.util.List;
import java.util.Set;
import org.gaiasel.adql.portable.Nodes;
import org.gaiasel.adql.portable.Trees;
import org.gaiasel.adql.syntax.Expression;
import org.gaiasel.adql.syntax.Expression.Case;
import org.gaiasel.adql.syntax.Expression.ColumnName;
import org.gaiasel.adql.syntax.Expression.Condition;
import org.gaiasel.adql.syntax.Expression.Not;
import org.gaiasel.adql.syntax.Expression.When;
import org.gaiasel.adql.syntax.Query;

/** Those columns of a stored table that the archive needs, and the values that only we can compute from them. */
public final class SentRows implements SentTable {
    private final ArchiveView view;
    private final Store store;
    private final SelectList columns;

    SentRows(ArchiveView view, Store store, SelectList columns) {
        this.view = view;
        this.store = store;
        this.columns = columns;
    }

    public Query query() {
        return Nodes.select(columns.values(), List.of(store.table()), List.of());
    }

    @Override
    public String name() {
        return columns.range();
    }

    Store store() {
        return store;
    }

    /** Returns an expression on the stored table as the archive will see it. */
    Expression sent(Expression expression) {
        return sent(view, expression, Set.of(store.range()), columns);
    }

    /** Returns what {@link #sent} would, if these ranges were uploaded, to find out whether the archive could take it. */
    static Expression tried(ArchiveView view, Expression expression, Set<String> ranges) {
        return sent(view, expression, ranges, new SelectList(view, ArchiveView.SENT_RANGE));
    }

    private static Expression sent(ArchiveView view, Expression expression, Set<String> ranges, SelectList columns) {
        return view.replacing(part -> {
                    Set<String> used = Trees.uses(part);
                    if (used.isEmpty() || !ranges.containsAll(used) || view.readsArchive(part)) {
                        return null;
                    }
                    if (part instanceof ColumnName) {
                        return columns.column(part);
                    }
                    // A BOX on local rows keeps our meaning.
                    boolean isOurs = Trees.has(part, Boxes::isTest)
                            || !(part instanceof Condition ? view.tests(part, used) : view.computes(part, used));
                    if (!isOurs || Trees.function(part).matches("POINT|CIRCLE|BOX|POLYGON|MOC")) {
                        return null;
                    }
                    return part instanceof Condition
                            ? Nodes.compare(columns.column(asNumber(part)), "=", Nodes.number(1))
                            : columns.column(part);
                })
                .expression(expression);
    }

    private static Expression asNumber(Expression test) {
        List<When> branches =
                List.of(new When(test, Nodes.number(1)), new When(new Not(Nodes.NOWHERE, test), Nodes.number(0)));
        return new Case(Nodes.NOWHERE, null, branches, null);
    }
}
