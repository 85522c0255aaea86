package org.gaiasel.adql.functions;

import java.util.ArrayList;
import java.util.List;
import org.gaiasel.adql.syntax.TextPosition;
import org.gaiasel.adql.typed.Coercion;
import org.gaiasel.adql.typed.GaiaIds;
import org.gaiasel.adql.typed.Meaning;
import org.gaiasel.adql.typed.Term;

/** CASE, which ESA's conditional functions also come to. */
public final class Choice {
    private Choice() {}

    /** Returns the result that goes with the first true condition. */
    public static Term byCondition(List<Term> conditions, List<Term> results, Term otherwise, TextPosition at) {
        return build(List.of(), conditions, results, otherwise, at);
    }

    /** Returns the result that goes with the first candidate that equals the subject. */
    public static Term byValue(
            Term subject, List<Term> candidates, List<Term> results, Term otherwise, TextPosition at) {
        List<Term> compared = new ArrayList<>(candidates);
        compared.add(0, subject);
        compared = Coercion.comparable(GaiaIds.equatable(compared, at), at);
        return build(compared.subList(0, 1), compared.subList(1, compared.size()), results, otherwise, at);
    }

    private static Term build(
            List<Term> subject, List<Term> asked, List<Term> results, Term otherwise, TextPosition at) {
        List<Term> values = new ArrayList<>(results);
        values.add(otherwise);
        values = Coercion.unified(values, at);

        List<Term> operands = new ArrayList<>(subject);
        StringBuilder template = new StringBuilder(subject.isEmpty() ? "CASE" : "CASE $1");
        for (int i = 0; i < asked.size(); i++) {
            template.append(" WHEN $%s THEN $%s".formatted(operands.size() + 1, operands.size() + 2));
            operands.add(asked.get(i));
            operands.add(values.get(i));
        }
        operands.add(values.get(asked.size()));
        template.append(" ELSE $").append(operands.size()).append(" END");
        return new Term.Operation(template.toString(), operands, values.get(0).type(), Meaning.shared(values));
    }
}
