package org.gaiasel.adql.functions;

import static org.gaiasel.adql.functions.AdqlFunction.function;

import java.util.List;
import org.gaiasel.adql.syntax.TextPosition;
import org.gaiasel.adql.typed.Coercion;
import org.gaiasel.adql.typed.Meaning;
import org.gaiasel.adql.typed.Term;
import org.gaiasel.adql.typed.Type;
import org.gaiasel.adql.units.Unit;

/** The optional functions of ADQL 2.1 on strings (4.4), missing values (4.8) and units (4.9). */
final class ValueFunctions {
    private ValueFunctions() {}

    static List<AdqlFunction> strings() {
        return List.of(
                function(
                        "LOWER(text VARCHAR) -> VARCHAR",
                        "In lower case.",
                        x -> x.into("lower($1)", x.get(0).type(), Meaning.NONE)),
                function(
                        "UPPER(text VARCHAR) -> VARCHAR",
                        "In upper case.",
                        x -> x.into("upper($1)", x.get(0).type(), Meaning.NONE)));
    }

    static List<AdqlFunction> conditionals() {
        return List.of(
                oneOf("COALESCE(a ANY [, b ANY]...) -> ANY", "The first value that is not NULL.", "coalesce($1...)"));
    }

    static List<AdqlFunction> units() {
        return List.of(function(
                "IN_UNIT(x DOUBLE, unit VARCHAR) -> DOUBLE",
                "x in another unit, such as 'arcsec/yr'.",
                ValueFunctions::inUnit));
    }

    /** A function whose result is one of its arguments. */
    static AdqlFunction oneOf(String form, String description, String template) {
        return function(form, description, arguments -> {
            List<Term> values = Coercion.unified(arguments.all(), arguments.at());
            return new Term.Operation(template, values, values.get(0).type(), Meaning.shared(values));
        });
    }

    private static Term inUnit(Arguments arguments) {
        TextPosition at = arguments.at();
        Term value = arguments.get(0);
        String to = arguments.constantText(1, "the unit");
        String from = value.meaning().unit();
        if (from == null) {
            throw at.fault("IN_UNIT does not know the unit of this value; convert a column that has one, then compute");
        }
        double factor = from.equals(to)
                ? 1
                : parse(from, at)
                        .factorTo(parse(to, at))
                        .orElseThrow(() -> at.fault("IN_UNIT cannot convert '%s' into '%s'".formatted(from, to)));
        Meaning meaning = Meaning.of(to, value.meaning().ucd(), value.meaning().description());
        return new Term.Arithmetic(value, "*", Term.Constant.of(factor), Type.DOUBLE, meaning);
    }

    private static Unit parse(String unit, TextPosition at) {
        return Unit.parse(unit).orElseThrow(() -> at.fault("IN_UNIT cannot read the unit '" + unit + "'"));
    }
}
