package org.gaiasel.gateway.plan;

import org.gaiasel.adql.portable.Trees;
import org.gaiasel.adql.syntax.Expression;
import org.gaiasel.adql.syntax.Expression.Call;

/** Archives take a BOX for ranges of ra and dec, and we for ADQL's polygon. Each table has the meaning of its owner. */
final class Boxes {
    private Boxes() {}

    static boolean isTest(Expression expression) {
        return Trees.function(expression).matches("CONTAINS|INTERSECTS")
                && ((Call) expression)
                        .arguments().stream()
                                .anyMatch(shape -> Trees.function(shape).equals("BOX"));
    }
}
