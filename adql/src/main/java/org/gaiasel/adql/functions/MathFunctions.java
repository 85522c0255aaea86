package org.gaiasel.adql.functions;

import static org.gaiasel.adql.functions.AdqlFunction.function;
import static org.gaiasel.adql.functions.AdqlFunction.sql;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.gaiasel.adql.typed.Coercion;
import org.gaiasel.adql.typed.Meaning;
import org.gaiasel.adql.typed.Term;
import org.gaiasel.adql.typed.Type;
import org.gaiasel.adql.units.Unit;

/** The mathematical functions that every service has (ADQL 2.3). */
final class MathFunctions {
    private static final Meaning RADIANS = Meaning.ofUnit("rad");

    private MathFunctions() {}

    static List<AdqlFunction> all() {
        String rounds = "x to n decimal places, or none; halves go away from zero. n may be negative.";
        String truncates = "x cut towards zero at n decimal places, or none. n may be negative.";
        String random = "A random number from 0 up to 1. A seed is ignored.";
        return List.of(
                function(
                        "ABS(x NUMBER) -> NUMBER",
                        "The absolute value.",
                        x -> x.into("abs($1)", x.get(0).type(), unitOf(x))),
                inSameUnit("CEILING(x DOUBLE) -> DOUBLE", "The least whole number not below x.", "ceil($1)"),
                inSameUnit("FLOOR(x DOUBLE) -> DOUBLE", "The greatest whole number not above x.", "floor($1)"),
                inSameUnit("ROUND(x DOUBLE) -> DOUBLE", rounds, "gaiasel_internal.rounded($1, 0)"),
                inSameUnit("ROUND(x DOUBLE, n INTEGER) -> DOUBLE", rounds, "gaiasel_internal.rounded($1, $2)"),
                inSameUnit("TRUNCATE(x DOUBLE) -> DOUBLE", truncates, "gaiasel_internal.truncated($1, 0)"),
                inSameUnit("TRUNCATE(x DOUBLE, n INTEGER) -> DOUBLE", truncates, "gaiasel_internal.truncated($1, $2)"),
                function(
                        "MOD(x NUMBER, y NUMBER) -> NUMBER",
                        "The remainder of x / y, with the sign of x. Exact for integers.",
                        arguments -> division(arguments, "%", "mod", unitOf(arguments))),
                function("SQRT(x DOUBLE) -> DOUBLE", "The square root.", x -> power(x, "sqrt($1)", Optional.of(0.5))),
                function(
                        "POWER(x DOUBLE, y DOUBLE) -> DOUBLE",
                        "x to the power y.",
                        x -> power(x, "power($1, $2)", x.get(1).constantNumber().map(BigDecimal::doubleValue))),
                sql("EXP(x DOUBLE) -> DOUBLE", "e to the power x.", "exp($1)"),
                sql("LOG(x DOUBLE) -> DOUBLE", "The natural logarithm.", "ln($1)"),
                sql(
                        "LOG(base DOUBLE, x DOUBLE) -> DOUBLE",
                        "The logarithm to a base, as at ESA.",
                        "(log10($2) / log10($1))"),
                sql("LOG10(x DOUBLE) -> DOUBLE", "The logarithm to base 10.", "log10($1)"),
                sql("PI() -> DOUBLE", "The number pi.", "pi()"),
                function("RAND() -> DOUBLE", random, none -> Term.Operation.RANDOM),
                function("RAND(seed DOUBLE) -> DOUBLE", random, seed -> Term.Operation.RANDOM),
                sql("DEGREES(x DOUBLE) -> DOUBLE", "Radians into degrees.", "degrees($1)", Meaning.ofUnit("deg")),
                sql("RADIANS(x DOUBLE) -> DOUBLE", "Degrees into radians.", "radians($1)", RADIANS),
                sql("SIN(x DOUBLE) -> DOUBLE", "The sine of x radians.", "sin($1)"),
                sql("COS(x DOUBLE) -> DOUBLE", "The cosine of x radians.", "cos($1)"),
                sql("TAN(x DOUBLE) -> DOUBLE", "The tangent of x radians.", "tan($1)"),
                sql("COT(x DOUBLE) -> DOUBLE", "The cotangent of x radians.", "cot($1)"),
                sql("ASIN(x DOUBLE) -> DOUBLE", "The arc sine, in radians.", "asin($1)", RADIANS),
                sql("ACOS(x DOUBLE) -> DOUBLE", "The arc cosine, in radians.", "acos($1)", RADIANS),
                sql("ATAN(x DOUBLE) -> DOUBLE", "The arc tangent, in radians.", "atan($1)", RADIANS),
                sql(
                        "ATAN2(y DOUBLE, x DOUBLE) -> DOUBLE",
                        "The angle of (x, y), in radians.",
                        "atan2($1, $2)",
                        RADIANS));
    }

    /** Divides integers as they are and other numbers in decimal, since PostgreSQL has no remainder for doubles. */
    static Term division(Arguments arguments, String integerOperator, String decimalFunction, Meaning meaning) {
        if (arguments.all().stream().allMatch(term -> term.type().isInteger())) {
            Arguments integers = arguments.with(Coercion.unified(arguments.all(), arguments.at()));
            return integers.into(
                    "($1 " + integerOperator + " $2)", integers.get(0).type(), meaning);
        }
        String template = "%s(%s, %s)::double precision"
                .formatted(decimalFunction, decimal("$1", arguments.get(0)), decimal("$2", arguments.get(1)));
        return arguments.into(template, Type.DOUBLE, meaning);
    }

    private static String decimal(String placeholder, Term number) {
        return number.type().isInteger()
                ? placeholder + "::numeric"
                : "gaiasel_internal.in_decimal(" + placeholder + ")";
    }

    private static AdqlFunction inSameUnit(String form, String description, String template) {
        return function(form, description, arguments -> arguments.into(template, Type.DOUBLE, unitOf(arguments)));
    }

    private static Meaning unitOf(Arguments arguments) {
        return arguments.get(0).meaning().unitOnly();
    }

    private static Term power(Arguments arguments, String template, Optional<Double> exponent) {
        Optional<String> unit = Unit.parse(arguments.get(0).meaning().unit())
                .flatMap(base -> exponent.map(base::toThe))
                .flatMap(Unit::written);
        return arguments.into(template, Type.DOUBLE, Meaning.ofUnit(unit.orElse(null)));
    }
}
