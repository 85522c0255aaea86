package org.gaiasel.adql.resolve;

import java.util.IdentityHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.gaiasel.adql.syntax.TextPosition;
import org.gaiasel.adql.typed.Term;

/**
 * Bounds the size of a resolved statement. A shape is taken apart into copies of itself, an alias stands for a whole
 * expression, and PostgreSQL copies a subquery's expression to each use of its column. So a short text can grow to a tree
 * that no stage could walk, or that takes all of the database server's memory.
 */
final class Budget {
    private static final int MOST_TERMS = 3_000_000;
    private static final int CHARACTERS_PER_TERM = 8;

    private final IdentityHashMap<Term, Long> sizesOfColumns = new IdentityHashMap<>();
    private long spent;

    /** Counts a term that may hold copies, and returns it. */
    Term charge(Term term, TextPosition at) {
        spent += size(term);
        if (spent > MOST_TERMS) {
            throw at.fault("the query is too complex");
        }
        return term;
    }

    /** From now on, a column of a subquery counts as the terms that it is computed from. */
    void define(Term column, Term... definitions) {
        sizesOfColumns.put(column, Stream.of(definitions).mapToLong(this::size).sum());
    }

    /** Stops counting once it is beyond the budget. */
    private long size(Term term) {
        AtomicLong size = new AtomicLong();
        term.has(part -> size.addAndGet(ownSize(part)) > MOST_TERMS);
        return size.get();
    }

    private long ownSize(Term part) {
        if (part instanceof Term.Field) {
            return sizesOfColumns.getOrDefault(part, 1L);
        }
        if (part instanceof Term.Subquery subquery) {
            return subquery.rows().outputs().stream()
                    .mapToLong(output -> size(output.term()))
                    .sum();
        }
        return part instanceof Term.Constant constant && constant.value() instanceof String text
                ? 1L + text.length() / CHARACTERS_PER_TERM
                : 1;
    }
}
