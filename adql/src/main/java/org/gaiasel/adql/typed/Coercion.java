package org.gaiasel.adql.typed;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.gaiasel.adql.syntax.TextPosition;

/** The conversions that a query gets without asking. */
public final class Coercion {
    private Coercion() {}

    /** Converts as PostgreSQL would. The caller has made sure that it can. */
    public static Term convert(Term term, Type type) {
        if (term.type() == type) {
            return term;
        }
        if (term.type() == Type.NULL) {
            return new Term.Constant(type, null);
        }
        return type == Type.DOUBLE && term.constantNumber().isPresent()
                ? new Term.Constant(type, term.constantNumber().get().stripTrailingZeros())
                : new Term.Conversion(term, type);
    }

    /** Reads a string constant as a number if it is one, since scripts often quote the numbers that they paste in. */
    public static Term asNumber(Term term) {
        return term.constantText().map(String::strip).flatMap(Constants::number).orElse(term);
    }

    /** Widens a shape that a column holds in single precision. */
    public static Term asShape(Term term) {
        if (term instanceof Term.Field field && field.source() != null) {
            Type shape = Type.shapeIn(field.source().column());
            return shape == Type.NULL ? term : convert(term, shape);
        }
        return term;
    }

    /** Brings the values that may fill one column to one type. */
    public static List<Term> unified(List<Term> terms, TextPosition at) {
        List<Term> adapted = adapted(terms);
        boolean hasFloat = adapted.stream().anyMatch(term -> term.type() == Type.FLOAT);
        Type common = Type.NULL;
        for (Term term : adapted) {
            common = common(common, hasFloat && fitsFloat(term) ? Type.FLOAT : term.type(), at);
        }
        Type type = common;
        return adapted.stream().map(term -> convert(term, type)).toList();
    }

    /**
     * Makes values fit to be compared. Numbers keep their types, for PostgreSQL compares any two and can then use an
     * index. A whole number written as 4.2e18 meets an integer as an integer, since a double would lose digits.
     */
    public static List<Term> comparable(List<Term> terms, TextPosition at) {
        List<Term> adapted = adapted(terms);
        if (!adapted.stream().allMatch(term -> term.type().isNumber())) {
            return unified(adapted, at);
        }
        if (adapted.stream().noneMatch(term -> term.type().isInteger() && !(term instanceof Term.Constant))) {
            return adapted;
        }
        return adapted.stream()
                .map(term -> term.constantNumber()
                        .filter(Constants::isLong)
                        .<Term>map(whole -> Term.Constant.of(whole.longValue()))
                        .orElse(term))
                .toList();
    }

    /** Gives constants the kind of the other values, as in {@code flag = 'True'} or {@code time > '2020-01-01'}. */
    private static List<Term> adapted(List<Term> terms) {
        Type kind = terms.stream()
                .filter(term -> term.constantText().isEmpty() && term.type() != Type.NULL)
                .map(Term::type)
                .findFirst()
                .orElse(Type.NULL);
        return terms.stream().map(term -> adapted(term, kind).orElse(term)).toList();
    }

    private static Optional<Term> adapted(Term term, Type kind) {
        return switch (kind) {
            case BOOLEAN ->
                term.constantText()
                        .or(() -> term.constantNumber().map(BigDecimal::toString))
                        .flatMap(Constants::truth);
            case TIMESTAMP -> term.constantText().flatMap(Constants::timestamp);
            default -> kind.isNumber() ? Optional.of(asNumber(term)) : Optional.empty();
        };
    }

    private static boolean fitsFloat(Term term) {
        return term.constantNumber()
                .filter(number -> Float.isFinite(number.floatValue()))
                .filter(number -> new BigDecimal(Float.toString(number.floatValue())).compareTo(number) == 0)
                .isPresent();
    }

    private static Type common(Type a, Type b, TextPosition at) {
        if (a == b || a == Type.NULL || b == Type.NULL) {
            return a == Type.NULL ? b : a;
        }
        if (a.isNumber() && b.isNumber()) {
            Type wider = a.compareTo(b) > 0 ? a : b;
            return wider == Type.FLOAT && a != Type.SHORT && b != Type.SHORT ? Type.DOUBLE : wider;
        }
        if (a.isText() && b.isText()) {
            return Type.UNICODE_TEXT;
        }
        String advice = a == Type.TIMESTAMP || b == Type.TIMESTAMP
                ? "a time is written '2016-01-31T12:00:00'"
                : "CAST converts a value";
        throw at.fault("%s and %s do not go together here; %s".formatted(a, b, advice));
    }
}
