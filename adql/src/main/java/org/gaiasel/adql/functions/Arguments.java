package org.gaiasel.adql.functions;

import java.util.List;
import org.gaiasel.adql.syntax.TextPosition;
import org.gaiasel.adql.typed.Meaning;
import org.gaiasel.adql.typed.Term;
import org.gaiasel.adql.typed.Type;

/** The arguments of one call, already of the types that the signature asks for. */
record Arguments(TextPosition at, List<Term> all, boolean isDistinct) {
    Term get(int index) {
        return all.get(index);
    }

    Arguments with(List<Term> others) {
        return new Arguments(at, others, isDistinct);
    }

    Term into(String template, Type type, Meaning meaning) {
        return new Term.Operation(template, all, type, meaning);
    }

    /** Returns an argument that must be known before the query runs. */
    String constantText(int index, String what) {
        return get(index).constantText().orElseThrow(() -> at.fault(what + " must be a string in single quotes"));
    }
}
