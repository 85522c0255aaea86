package org.gaiasel.adql.resolve;

import java.util.List;
import java.util.Optional;
import org.gaiasel.adql.functions.Casts;
import org.gaiasel.adql.syntax.TextPosition;
import org.gaiasel.adql.typed.Coercion;
import org.gaiasel.adql.typed.Meaning;
import org.gaiasel.adql.typed.Term;
import org.gaiasel.adql.typed.Type;
import org.gaiasel.adql.units.Unit;

/** The types and units of arithmetic. An integer divided by an integer is an integer, as at ESA. */
final class Operators {
    private Operators() {}

    static Term binary(Term left, String operator, Term right, TextPosition at) {
        if (operator.equals("||")) {
            List<Term> texts = Coercion.unified(List.of(Casts.toText(left), Casts.toText(right)), at);
            return new Term.Operation("($1 || $2)", texts, texts.get(0).type(), Meaning.NONE);
        }
        Term a = number(left, operator, at);
        Term b = number(right, operator, at);
        Type type = resultType(a.type(), b.type());
        return new Term.Arithmetic(
                Coercion.convert(a, type), operator, Coercion.convert(b, type), type, unit(a, operator, b));
    }

    static Term negative(Term operand, TextPosition at) {
        Term number = number(operand, "-", at);
        return new Term.Operation(
                "(- $1)", List.of(number), number.type(), number.meaning().unitOnly());
    }

    private static Term number(Term operand, String operator, TextPosition at) {
        Term number = operand.type() == Type.NULL ? Coercion.convert(operand, Type.INT) : Coercion.asNumber(operand);
        if (!number.type().isNumber()) {
            String advice = operand.type().isText() && operator.equals("+") ? "; || joins strings" : "";
            throw at.fault(operator + " needs numbers, but is given " + operand.type() + advice);
        }
        return number;
    }

    /** As in PostgreSQL, except that SMALLINT widens: the product of two counts of transits would overflow it. */
    private static Type resultType(Type a, Type b) {
        if (a.isInteger() && b.isInteger()) {
            return a == Type.LONG || b == Type.LONG ? Type.LONG : Type.INT;
        }
        return a == Type.FLOAT && b == Type.FLOAT ? Type.FLOAT : Type.DOUBLE;
    }

    /** A factor with no unit may hide one, as in {@code 1000 / parallax}, so the product's unit is then unknown. */
    private static Meaning unit(Term a, String operator, Term b) {
        if (operator.equals("+") || operator.equals("-")) {
            return Meaning.shared(List.of(a, b)).unitOnly();
        }
        Optional<Unit> factor =
                Unit.parse(b.meaning().unit()).map(unit -> operator.equals("/") ? unit.toThe(-1) : unit);
        return Meaning.ofUnit(Unit.parse(a.meaning().unit())
                .flatMap(unit -> factor.map(unit::times))
                .flatMap(Unit::written)
                .orElse(null));
    }
}
