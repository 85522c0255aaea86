package org.gaiasel.tap.adql.resolve;

import org.gaiasel.tap.adql.syntax.Position;
import org.gaiasel.tap.adql.typed.Term;

/**
 * Bounds the size of a resolved statement. A shape is taken apart into copies of itself and an alias stands for a whole
 * expression, so a short text can resolve to a tree that no stage could walk.
 */
final class Budget {
    private static final int MOST_TERMS = 3_000_000;

    private int spent;

    /** Counts a term that may hold copies, and returns it. */
    Term charge(Term term, Position at) {
        if (term.has(part -> spendOne())) {
            throw at.fault("the query is too complex");
        }
        return term;
    }

    private boolean spendOne() {
        spent++;
        return spent > MOST_TERMS;
    }
}
