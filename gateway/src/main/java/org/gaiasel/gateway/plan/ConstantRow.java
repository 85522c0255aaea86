package org.gaiasel.gateway.plan;

import java.util.List;
import java.util.Set;
import org.gaiasel.adql.portable.Nodes;
import org.gaiasel.adql.portable.Trees;
import org.gaiasel.adql.syntax.Expression;
import org.gaiasel.adql.syntax.Expression.Call;
import org.gaiasel.adql.syntax.Expression.Case;
import org.gaiasel.adql.syntax.Expression.Cast;
import org.gaiasel.adql.syntax.Expression.Subquery;
import org.gaiasel.adql.syntax.Query;
import org.gaiasel.adql.syntax.Rewrite;
import org.gaiasel.adql.syntax.TableReference;
import org.gaiasel.adql.syntax.TableReference.Derived;
import org.gaiasel.common.table.Column;

/**
 * Turns what a condition needs of us, and is the same for all rows, into a table of one row. A cone about {@code (SELECT
 * ra FROM ...)} so becomes a crossmatch, which can be uploaded.
 */
final class ConstantRow {
    private ConstantRow() {}

    /** Changes both lists. */
    static void lift(Division division, List<TableReference> tables, List<Expression> conditions) {
        ArchiveView view = division.view();
        Set<String> far = Trees.ranges(tables.stream().filter(view::holds).toList());
        SelectList row = division.newColumns();
        Rewrite lifting = new Rewrite() {
            @Override
            public Expression expression(Expression part) {
                if (!isLiftable(view, part)) {
                    return super.expression(part);
                }
                String shape = view.described(part).map(Column::xtype).orElse("");
                if (shape.equals("point") && !Trees.function(part).equals("POINT")) {
                    return Nodes.call(
                            "POINT", row.column(Nodes.call("COORD1", part)), row.column(Nodes.call("COORD2", part)));
                }
                return view.type(part).filter(type -> !type.isArray()).isPresent()
                        ? row.column(part)
                        : super.expression(part);
            }

            @Override
            public Query query(Query query) {
                return query;
            }
        };
        conditions.replaceAll(test -> {
            boolean isBlocked = Sets.liesIn(test, far) && !view.tests(test, far);
            return isBlocked ? lifting.expression(test) : test;
        });
        if (!row.values().isEmpty()) {
            tables.add(new Derived(Nodes.select(row.values(), List.of(), List.of()), Nodes.name(row.range())));
        }
    }

    private static boolean isLiftable(ArchiveView view, Expression part) {
        return (part instanceof Call || part instanceof Subquery || part instanceof Cast || part instanceof Case)
                && Trees.uses(part).isEmpty()
                // An archive that has no MOC would take one for text.
                && !Trees.function(part).equals("MOC")
                && !Trees.hasRandom(part)
                && !Trees.has(part, Trees::isForeign)
                && !view.computes(part, Set.of());
    }
}
