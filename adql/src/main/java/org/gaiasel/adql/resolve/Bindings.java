package org.gaiasel.adql.resolve;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.gaiasel.adql.portable.Trees;
import org.gaiasel.adql.syntax.Expression;
import org.gaiasel.adql.syntax.Query;
import org.gaiasel.adql.syntax.TableReference;
import org.gaiasel.adql.typed.From;
import org.gaiasel.adql.typed.Meaning;
import org.gaiasel.adql.typed.Relation;
import org.gaiasel.adql.typed.Term;
import org.gaiasel.adql.typed.Type;

/** What the resolver found each part of a syntax tree to be, noted for {@link Qualifier}. */
public final class Bindings {
    /** The template of a call that an archive will answer. */
    static final String ELSEWHERE = "NULL /* at the archive */";

    final IdentityHashMap<Expression, Term> terms = new IdentityHashMap<>();
    final IdentityHashMap<TableReference, From> entries = new IdentityHashMap<>();
    final IdentityHashMap<Query, Relation> relations = new IdentityHashMap<>();
    /** What the resolver read in place of a node: a SELECT for an ordered query, and a condition for its string. */
    final IdentityHashMap<Object, Object> readAs = new IdentityHashMap<>();
    /** The pairs of columns that USING or NATURAL makes equal. */
    final IdentityHashMap<TableReference, List<Term>> equated = new IdentityHashMap<>();

    /** A function that we lack has the type of NULL, which fits anywhere. A BOX is not held to our limits. */
    static Optional<Term> elsewhere(Expression.Call call, List<Term> arguments) {
        boolean isBox = Trees.function(call).equals("BOX") && arguments.size() >= 3;
        return isBox || Trees.isForeign(call)
                ? Optional.of(new Term.Operation(ELSEWHERE, arguments, isBox ? Type.POLYGON : Type.NULL, Meaning.NONE))
                : Optional.empty();
    }
}
