package org.gaiasel.adql.functions;

import static org.gaiasel.adql.functions.AdqlFunction.function;
import static org.gaiasel.adql.functions.AdqlFunction.sql;
import static org.gaiasel.adql.functions.ValueFunctions.oneOf;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaiasel.adql.typed.Coercion;
import org.gaiasel.adql.typed.Meaning;
import org.gaiasel.adql.typed.Term;
import org.gaiasel.adql.typed.Type;

/** The functions that the ESA Gaia archive adds to ADQL, so that queries written for it run here. */
final class EsaFunctions {
    private EsaFunctions() {}

    static List<AdqlFunction> all() {
        return Stream.of(
                        AstrometryFunctions.all(),
                        conditionals(),
                        conversions(),
                        strings(),
                        mathematics(),
                        ArrayFunctions.all())
                .flatMap(List::stream)
                .toList();
    }

    private static List<AdqlFunction> strings() {
        String part = "From a place, counted from 1: n characters, or all the rest.";
        String trim = "Without spaces at its ends, or at the side named: BOTH, LEADING or TRAILING.";
        return List.of(
                text("LEFT(s VARCHAR, n INTEGER) -> VARCHAR", "The first n characters.", "left($1, $2)"),
                text("RIGHT(s VARCHAR, n INTEGER) -> VARCHAR", "The last n characters.", "right($1, $2)"),
                sql("LENGTH(s VARCHAR) -> INTEGER", "The number of characters.", "length($1)"),
                sql(
                        "POSITION(part VARCHAR, s VARCHAR) -> INTEGER",
                        "Where the part first begins in s, counted from 1, or 0.",
                        "strpos($2, $1)"),
                text("SUBSTRING(s VARCHAR, place INTEGER) -> VARCHAR", part, "substr($1...)"),
                text("SUBSTRING(s VARCHAR, place INTEGER, n INTEGER) -> VARCHAR", part, "substr($1...)"),
                text(
                        "TRANSLATE(s VARCHAR, old VARCHAR, new VARCHAR) -> VARCHAR",
                        "With each character of old replaced by that of new at the same place.",
                        "translate($1...)"),
                text("TRIM(s VARCHAR) -> VARCHAR", trim, "btrim($1)"),
                function("TRIM(side VARCHAR, s VARCHAR) -> VARCHAR", trim, EsaFunctions::trim));
    }

    private static AdqlFunction text(String form, String description, String template) {
        return function(
                form,
                description,
                x -> x.into(
                        template,
                        x.all().stream().anyMatch(term -> term.type() == Type.UNICODE_TEXT)
                                ? Type.UNICODE_TEXT
                                : Type.TEXT,
                        Meaning.NONE));
    }

    private static Term trim(Arguments arguments) {
        String function = switch (arguments.constantText(0, "the side").toUpperCase(Locale.ROOT)) {
            case "BOTH" -> "btrim";
            case "LEADING" -> "ltrim";
            case "TRAILING" -> "rtrim";
            default -> throw arguments.at().fault("the first of TRIM's two arguments is BOTH, LEADING or TRAILING");
        };
        return arguments.into(function + "($2)", arguments.get(1).type(), Meaning.NONE);
    }

    private static List<AdqlFunction> conditionals() {
        String ifThenElse = "a if the condition is true, else b or NULL. The condition may be in a string.";
        return List.of(
                function(
                        "IF_THEN_ELSE(condition BOOLEAN, a ANY) -> ANY",
                        ifThenElse,
                        x -> Choice.byCondition(List.of(x.get(0)), List.of(x.get(1)), Term.Constant.NULL, x.at())),
                function(
                        "IF_THEN_ELSE(condition BOOLEAN, a ANY, b ANY) -> ANY",
                        ifThenElse,
                        x -> Choice.byCondition(List.of(x.get(0)), List.of(x.get(1)), x.get(2), x.at())),
                function(
                        "CASE_CONDITION(otherwise ANY, condition BOOLEAN, result ANY"
                                + " [, condition BOOLEAN, result ANY]...) -> ANY",
                        "The result after the first true condition, or else the first argument.",
                        x -> Choice.byCondition(everyOther(x, 1), everyOther(x, 2), x.get(0), x.at())),
                function(
                        "CASE_EXPRESSION(x ANY, otherwise ANY, candidate ANY, result ANY"
                                + " [, candidate ANY, result ANY]...) -> ANY",
                        "The result after the first candidate that equals x, or else the second argument.",
                        x -> Choice.byValue(x.get(0), everyOther(x, 2), everyOther(x, 3), x.get(1), x.at())),
                function("NULLIF(a ANY, b ANY) -> ANY", "NULL if a equals b, else a.", EsaFunctions::nullIf),
                oneOf(
                        "GREATEST(a ANY, b ANY [, c ANY]...) -> ANY",
                        "The greatest value that is not NULL.",
                        "greatest($1...)"),
                oneOf("LEAST(a ANY, b ANY [, c ANY]...) -> ANY", "The least value that is not NULL.", "least($1...)"));
    }

    private static List<AdqlFunction> conversions() {
        String formats = "A number or a time as text, in a format of PostgreSQL's to_char.";
        return List.of(
                toNumber(Kind.SMALLINT),
                toNumber(Kind.INTEGER),
                toNumber(Kind.BIGINT),
                toNumber(Kind.REAL),
                toNumber(Kind.DOUBLE),
                function(
                        "TO_BOOLEAN(x ANY) -> BOOLEAN",
                        "Whether a number is other than 0, or the value of 'true' or 'false'.",
                        x -> Casts.toBoolean(x.get(0), x.at())),
                function("TO_CHAR(x ANY) -> VARCHAR", "CAST(x AS VARCHAR).", x -> Casts.toText(x.get(0))),
                function("TO_CHAR(x NUMBER, format VARCHAR) -> VARCHAR", formats, EsaFunctions::toChar),
                function("TO_CHAR(x TIMESTAMP, format VARCHAR) -> VARCHAR", formats, EsaFunctions::toChar));
    }

    private static List<AdqlFunction> mathematics() {
        return List.of(
                sql("SIGN(x DOUBLE) -> DOUBLE", "-1, 0 or 1.", "sign($1)"),
                sql("CBRT(x DOUBLE) -> DOUBLE", "The cube root.", "cbrt($1)"),
                function(
                        "DIV(y NUMBER, x NUMBER) -> NUMBER",
                        "y / x, cut towards zero. Exact for integers.",
                        arguments -> MathFunctions.division(arguments, "/", "div", Meaning.NONE)),
                sql(
                        "WIDTH_BUCKET(x DOUBLE, low DOUBLE, high DOUBLE, buckets INTEGER) -> INTEGER",
                        "Which of some equal bins holds x, from 1; 0 below them and buckets + 1 above.",
                        "width_bucket(nullif($1, 'NaN'), $2...)"),
                function(
                        "STDDEV(x NUMBER) -> DOUBLE",
                        "The sample standard deviation: an aggregate.",
                        x -> AggregateFunctions.statistic("stddev_samp", x)));
    }

    private static AdqlFunction toNumber(Kind kind) {
        return function(
                "TO_%s(x ANY) -> %s".formatted(kind, kind),
                "CAST(x AS " + kind.type() + ").",
                x -> Casts.toNumber(x.get(0), kind.type(), x.at()));
    }

    private static Term toChar(Arguments arguments) {
        Type type = arguments.get(0).type();
        // PostgreSQL's form for REAL rounds to six digits.
        Term value = Coercion.convert(
                arguments.get(0), type == Type.FLOAT ? Type.DOUBLE : type.isInteger() ? Type.LONG : type);
        return Term.Operation.of(arguments.get(1).type(), "to_char($1, $2)", value, arguments.get(1));
    }

    private static Term nullIf(Arguments arguments) {
        List<Term> pair = Coercion.unified(arguments.all(), arguments.at());
        return new Term.Operation(
                "nullif($1, $2)", pair, pair.get(0).type(), pair.get(0).meaning());
    }

    private static List<Term> everyOther(Arguments arguments, int first) {
        return IntStream.iterate(first, i -> i < arguments.all().size(), i -> i + 2)
                .mapToObj(arguments::get)
                .toList();
    }
}
