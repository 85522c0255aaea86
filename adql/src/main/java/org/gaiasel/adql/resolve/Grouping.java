package org.gaiasel.adql.resolve;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gaiasel.adql.syntax.ReservedWords;
import org.gaiasel.adql.syntax.TextPosition;
import org.gaiasel.adql.typed.Output;
import org.gaiasel.adql.typed.Term;

/** Checks that a query that groups rows asks only for what a group has. PostgreSQL would say so in the wrong names. */
final class Grouping {
    private record Use(Term term, TextPosition at) {}

    private final Scope scope;
    private final Set<Term> keys = new HashSet<>();
    private final List<Use> uses = new ArrayList<>();

    Grouping(Scope scope) {
        this.scope = scope;
    }

    void addKey(Term key) {
        keys.add(key);
    }

    /** Notes a term that is computed after rows are grouped, if they are. */
    void addUse(Term term, TextPosition at) {
        uses.add(new Use(term, at));
    }

    void check(boolean hasHaving) {
        if (hasHaving
                || !keys.isEmpty()
                || uses.stream().anyMatch(use -> use.term().has(Term.Aggregate.class::isInstance))) {
            uses.forEach(use -> check(use.term(), use.at()));
        }
    }

    private void check(Term term, TextPosition at) {
        // An archive's function may be an aggregate.
        boolean isUnknown =
                term instanceof Term.Operation call && call.template().equals(Bindings.ELSEWHERE);
        if (term instanceof Term.Aggregate || isUnknown || keys.contains(term)) {
            return;
        }
        if (term instanceof Term.Field field && scope.owns(field)) {
            throw at.fault(
                    "column " + nameOf(field) + " must be in GROUP BY, or inside an aggregate function such as AVG");
        }
        term.operands().forEach(operand -> check(operand, at));
    }

    private String nameOf(Term.Field field) {
        return scope.ranges().stream()
                .flatMap(range -> range.columns().stream())
                .filter(column -> column.term().equals(field))
                .map(Output::name)
                .map(ReservedWords::written)
                .findFirst()
                .orElseThrow();
    }
}
