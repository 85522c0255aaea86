package org.gaiasel.adql.resolve;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gaiasel.adql.syntax.TextPosition;
import org.gaiasel.adql.typed.Coercion;
import org.gaiasel.adql.typed.GaiaIds;
import org.gaiasel.adql.typed.Meaning;
import org.gaiasel.adql.typed.Term;
import org.gaiasel.adql.typed.Type;

/** Builds the tests of ADQL from resolved values. */
final class Conditions {
    private Conditions() {}

    static Term not(Term condition) {
        return Term.Operation.of(Type.BOOLEAN, "(NOT $1)", condition);
    }

    static Term comparison(Term left, String operator, Term right, TextPosition at) {
        if (isNanBeside(left, right) || isNanBeside(right, left)) {
            return isKnown(left.type().isNumber() ? left : right, operator, at);
        }
        boolean isEquality = Set.of("=", "<>", "!=").contains(operator);
        List<Term> pair = Coercion.comparable(
                isEquality ? GaiaIds.equatable(List.of(left, right), at) : List.of(left, right), at);
        Term.Comparison comparison = new Term.Comparison(pair.get(0), operator, pair.get(1));
        return unwrapped(comparison).or(() -> unwrapped(mirrored(comparison))).orElse(comparison);
    }

    private static boolean isNanBeside(Term text, Term number) {
        return number.type().isNumber()
                && text.constantText().filter("nan"::equalsIgnoreCase).isPresent();
    }

    /** At ESA, {@code x != 'nan'} drops the rows that have no x. */
    private static Term isKnown(Term number, String operator, TextPosition at) {
        if (!operator.equals("<>")) {
            throw at.fault("a missing number is NULL here, not 'nan'; write IS NULL or IS NOT NULL");
        }
        return Term.Operation.of(
                Type.BOOLEAN,
                number.type().isInteger() ? "($1 IS NOT NULL)" : "(nullif($1, 'NaN') IS NOT NULL)",
                number);
    }

    /** Returns the same comparison with its sides exchanged. */
    static Term.Comparison mirrored(Term.Comparison comparison) {
        String operator = switch (comparison.operator()) {
            case "<" -> ">";
            case "<=" -> ">=";
            case ">" -> "<";
            case ">=" -> "<=";
            default -> comparison.operator();
        };
        return new Term.Comparison(/* left= */ comparison.right(), operator, /* right= */ comparison.left());
    }

    /** Turns {@code CONTAINS(...) = 1} and its like back into the test that CONTAINS made a number of. */
    private static Optional<Term> unwrapped(Term.Comparison comparison) {
        Optional<BigDecimal> number = comparison.right().constantNumber();
        if (number.isEmpty()
                || !(comparison.left() instanceof Term.Conversion conversion)
                || conversion.operand().type() != Type.BOOLEAN) {
            return Optional.empty();
        }
        boolean ifTrue = holds(BigDecimal.ONE.compareTo(number.get()), comparison.operator());
        boolean ifFalse = holds(BigDecimal.ZERO.compareTo(number.get()), comparison.operator());
        Term test = conversion.operand();
        return ifTrue == ifFalse ? Optional.empty() : Optional.of(ifTrue ? test : not(test));
    }

    private static boolean holds(int order, String operator) {
        return operator.contains(order < 0 ? "<" : order > 0 ? ">" : "=");
    }

    static Term between(Term value, Term low, Term high, TextPosition at) {
        if (value.has(Term.Separation.class::isInstance) && !value.has(Term.Operation.RANDOM::equals)) {
            // The outer edge of a ring is a cone, which an index can serve.
            return new Term.Junction(
                    true, List.of(comparison(value, ">=", low, at), comparison(value, "<=", high, at)));
        }
        return test("($1 BETWEEN $2 AND $3)", Coercion.comparable(List.of(value, low, high), at));
    }

    static Term in(Term value, List<Term> list, TextPosition at) {
        return test(
                "($1 IN ($2...))",
                Coercion.comparable(
                        GaiaIds.equatable(
                                Stream.concat(Stream.of(value), list.stream()).toList(), at),
                        at));
    }

    /** In ADQL a backslash escapes nothing. */
    static Term like(Term value, Term pattern, boolean ignoresCase, TextPosition at) {
        for (Term side : List.of(value, pattern)) {
            if (!side.type().isText() && side.type() != Type.NULL) {
                throw at.fault("LIKE needs strings, but is given " + side.type() + "; CAST(x AS VARCHAR) makes one");
            }
        }
        return test(ignoresCase ? "($1 ILIKE $2 ESCAPE '')" : "($1 LIKE $2 ESCAPE '')", List.of(value, pattern));
    }

    private static Term test(String template, List<Term> operands) {
        return new Term.Operation(template, operands, Type.BOOLEAN, Meaning.NONE);
    }
}
