package org.gaiasel.gateway.plan;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.gaiasel.adql.portable.Clauses;
import org.gaiasel.adql.portable.Nodes;
import org.gaiasel.adql.portable.Trees;
import org.gaiasel.adql.syntax.Expression;
import org.gaiasel.adql.syntax.Expression.Case;
import org.gaiasel.adql.syntax.Expression.ColumnName;
import org.gaiasel.adql.syntax.Query;
import org.gaiasel.adql.syntax.Query.Select;
import org.gaiasel.adql.syntax.Query.SortKey;
import org.gaiasel.adql.syntax.Rewrite;
import org.gaiasel.adql.syntax.TableReference.Derived;
import org.gaiasel.common.table.Column;

/** One query for the archive, whose result is kept in a temporary table. */
public final class Fetch implements Step {
    private final ArchiveView view;
    private final SelectList columns;
    private final Clauses clauses;
    private final List<SentRows> linked;
    private final boolean isNullable;
    private boolean isPlain;

    /**
     * Makes one that gives whichever values are asked for later.
     *
     * @param linked the uploads that it joins, each row of which it names in its result
     * @param isNullable whether an outer join may put NULLs in place of a row
     */
    Fetch(
            ArchiveView view,
            SelectList columns,
            Clauses clauses,
            List<SentRows> linked,
            boolean isNullable,
            boolean isPlain) {
        this.view = view;
        this.columns = columns;
        this.clauses = clauses;
        this.linked = linked;
        this.isNullable = isNullable;
        this.isPlain = isPlain;
    }

    public OptionalLong top() {
        return clauses.top == null ? OptionalLong.empty() : OptionalLong.of(clauses.top);
    }

    /** Returns the text to send, with this TOP in place of its own. */
    public String adql(OptionalLong top) {
        Clauses select = Clauses.of(query());
        select.top = top.isPresent() ? top.getAsLong() : null;
        return view.text(unwrapped(select).select());
    }

    /** Returns what each column must be, where that is known without asking the archive. */
    public List<Optional<Column>> columns() {
        return Trees.values(query()).stream().map(view::described).toList();
    }

    /** Returns the places of the columns that hold the row numbers of uploads. */
    public List<Integer> links() {
        return linked.stream()
                .map(upload -> columns.values().indexOf(rowNumber(upload)))
                .toList();
    }

    /** Whether rows that the archive leaves out can only be missing from the end of the result, and change no other. */
    public boolean isPlain() {
        return isPlain;
    }

    @Override
    public String range() {
        return columns.range();
    }

    @Override
    public Rewrite capture() {
        return view.replacing(part -> {
            if (part instanceof ColumnName column) {
                return ranges().contains(Trees.range(column)) ? columns.column(part) : null;
            }
            return (Trees.isForeign(part) || Boxes.isTest(part)) && canCompute(part)
                    ? columns.column(sent(part))
                    : null;
        });
    }

    Query query() {
        Clauses select = Clauses.of(clauses.select());
        select.values = columns.values();
        // PostgreSQL cannot compare pgSphere's shapes.
        select.isDistinct &= select.values.stream()
                .allMatch(value ->
                        view.type(value).filter(type -> !type.isArray()).isPresent());
        return select.select();
    }

    Set<String> ranges() {
        return Trees.ranges(clauses.from);
    }

    /** Returns the conditions that tie each row to the stored rows that it matched. */
    List<Expression> ties() {
        return linked.stream()
                .map(upload -> Nodes.compare(upload.store().rowNumber(), "=", columns.column(rowNumber(upload))))
                .toList();
    }

    /** Has the archive sort the rows, if it can. */
    boolean sort(List<SortKey> keys, boolean staysPlain) {
        if (!keys.stream()
                .allMatch(key -> key.nullsFirst() == key.isDescending() && view.computes(key.value(), ranges()))) {
            return false;
        }
        keys.forEach(key -> columns.column(key.value()));
        clauses.orderBy = keys;
        isPlain = staysPlain;
        return true;
    }

    void limit(long rows) {
        clauses.top = rows;
    }

    void dropRepeats() {
        clauses.isDistinct = true;
    }

    private static Expression rowNumber(SentRows upload) {
        return upload.sent(upload.store().rowNumber());
    }

    /** Under an outer join the value is NULL for a missing row, which is right only for a function of plain columns. */
    private boolean canCompute(Expression call) {
        Set<String> used = Trees.uses(call);
        Set<String> stored =
                linked.stream().map(upload -> upload.store().range()).collect(toSet());
        boolean isOwn =
                used.stream().anyMatch(ranges()::contains) || (used.isEmpty() && Trees.isForeign(call) && !isNullable);
        return isOwn
                && !Trees.hasAggregate(call)
                && !(isNullable
                        && Trees.has(
                                call,
                                part -> part instanceof Case
                                        || Trees.function(part).equals("COALESCE")))
                && view.computes(
                        SentRows.tried(view, call, stored), Sets.union(ranges(), Set.of(ArchiveView.SENT_RANGE)));
    }

    private Expression sent(Expression value) {
        Expression sent = value;
        for (SentRows upload : linked) {
            sent = upload.sent(sent);
        }
        return view.like(sent, value);
    }

    /** Leaves out a SELECT that only picks columns of its subquery, and sorts or cuts them. */
    private static Clauses unwrapped(Clauses outer) {
        if (outer.from.size() != 1
                || !(outer.from.get(0) instanceof Derived derived)
                || !(derived.query() instanceof Select)
                || !outer.where.isEmpty()
                || outer.isDistinct
                || !outer.results().stream().allMatch(ColumnName.class::isInstance)) {
            return outer;
        }
        Clauses inner = Clauses.of(derived.query());
        if (inner.groupBy.isEmpty() || inner.isDistinct || inner.isLimited() || !inner.orderBy.isEmpty()) {
            return outer;
        }
        List<Expression> given = inner.values;
        outer.changeResults(column -> given.get(Trees.index((ColumnName) column)));
        inner.values = outer.values;
        inner.orderBy = outer.orderBy;
        inner.top = outer.top;
        return inner;
    }
}
