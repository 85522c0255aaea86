package org.gaiasel.adql.typed;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that gives rows, resolved. */
public sealed interface Relation {
    List<Output> outputs();

    record Select(
            boolean isDistinct,
            List<Output> outputs,
            List<From> from,
            @Nullable Term where,
            List<Term> groupBy,
            @Nullable Term having,
            List<SortKey> orderBy,
            @Nullable Long limit,
            long offset)
            implements Relation {

        /** Returns a query that computes other columns from each row of an entry of FROM. */
        public static Select projection(List<Output> outputs, From from) {
            return new Select(false, outputs, List.of(from), null, List.of(), null, List.of(), null, 0);
        }

        /** Returns the same query with another select list. */
        public Select giving(List<Output> others) {
            return new Select(isDistinct, others, from, where, groupBy, having, orderBy, limit, offset);
        }
    }

    /** The two sides have columns of the same types. */
    record SetOperation(Relation left, String operator, Relation right, List<Output> outputs) implements Relation {}

    record SortKey(Term term, boolean isDescending, boolean nullsFirst) {}
}
