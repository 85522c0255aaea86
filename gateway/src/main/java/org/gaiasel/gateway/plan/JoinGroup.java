package org.gaiasel.gateway.plan;

import java.util.ArrayList;
import java.util.List;
import org.gaiasel.adql.portable.Nodes;
import org.gaiasel.adql.portable.Trees;
import org.gaiasel.adql.syntax.Expression;
import org.gaiasel.adql.syntax.TableReference;
import org.gaiasel.adql.syntax.TableReference.Join;
import org.gaiasel.adql.syntax.TableReference.JoinKind;

/** A FROM clause taken apart: tables that are joined by conditions alone, and then the left joins, in their order. */
final class JoinGroup {
    final List<TableReference> tables = new ArrayList<>();
    final List<Expression> conditions;
    final List<OuterSide> outerSides = new ArrayList<>();

    private final ArchiveView view;

    /** The right side of a left join. */
    record OuterSide(TableReference table, List<Expression> on) {}

    JoinGroup(ArchiveView view, List<TableReference> from, List<Expression> where) {
        this.view = view;
        this.conditions = new ArrayList<>(where);
        from.forEach(this::add);
    }

    private void add(TableReference table) {
        if (!(table instanceof Join join) || !view.readsArchive(table)) {
            tables.add(table);
            return;
        }
        List<Expression> on = Trees.conjuncts(join.on());
        // An outer join whose rows of NULLs are dropped again is an inner one.
        boolean padsLeft = join.kind() == JoinKind.FULL && !isRejected(join.left());
        boolean padsRight = join.kind() != JoinKind.INNER && !isRejected(join.right());
        if (padsLeft && padsRight) {
            tables.add(join);
        } else if (padsLeft || padsRight) {
            add(padsRight ? join.left() : join.right());
            addOuter(padsRight ? join.right() : join.left(), on);
        } else {
            conditions.addAll(on);
            add(join.left());
            add(join.right());
        }
    }

    /** A left join that the archive can make onto one of its own tables stays there. */
    private void addOuter(TableReference right, List<Expression> on) {
        for (int i = 0; i < tables.size(); i++) {
            Join joined = Nodes.join(tables.get(i), JoinKind.LEFT, right, on);
            if (view.holds(right) && view.holds(joined)) {
                tables.set(i, joined);
                return;
            }
        }
        outerSides.add(new OuterSide(right, on));
    }

    private boolean isRejected(TableReference side) {
        return conditions.stream().anyMatch(test -> Strictness.rejects(test, Trees.ranges(side)));
    }
}
