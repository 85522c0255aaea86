package org.gaiasel.adql.functions;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gaiasel.adql.functions.AdqlFunction.MapUse;
import org.gaiasel.adql.typed.Meaning;
import org.gaiasel.adql.typed.Term;
import org.gaiasel.adql.typed.Type;
import org.gaiasel.udf.internal.functions.FunctionResult;
import org.gaiasel.udf.internal.functions.ListedFunction;
import org.gaiasel.udf.internal.functions.ValueType;

/** The listed functions under their ADQL names, each also with a map's name if it takes one. */
final class SelectionFunctions {
    private SelectionFunctions() {}

    static List<AdqlFunction> all() {
        return Stream.of(ListedFunction.values())
                .flatMap(SelectionFunctions::forms)
                .toList();
    }

    private static Stream<AdqlFunction> forms(ListedFunction function) {
        Stream<AdqlFunction> plain = Stream.of(
                form(function, "", function.source() == ListedFunction.Source.MAP ? MapUse.DEFAULT : MapUse.NONE));
        return function.takesMap()
                ? Stream.concat(plain, Stream.of(form(function, ", map VARCHAR", MapUse.NAMED)))
                : plain;
    }

    private static AdqlFunction form(ListedFunction function, String map, MapUse mapUse) {
        FunctionResult result = function.result();
        String parameters = function.parameters().stream()
                .map(parameter -> parameter.label() + " " + parameter.type().adql())
                .collect(joining(", "));
        String form = ListedFunction.PREFIX + function.sqlName() + "(" + parameters + map + ") -> "
                + result.type().adql();
        String template =
                "gaiasel." + function.sqlName() + "($1...)" + (result.type() == ValueType.BOOLEAN ? "::integer" : "");
        Type type = Signature.parse(form).result().type();
        Meaning meaning = Meaning.of(result.unit(), result.ucd(), result.description());
        Function<Arguments, Term> binder = arguments -> arguments.into(template, type, meaning);
        return new AdqlFunction(form, function.description(), mapUse, binder);
    }
}
