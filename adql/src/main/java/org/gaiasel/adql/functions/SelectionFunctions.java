package org.gaiasel.adql.functions;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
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
public final class SelectionFunctions {
    private static final String SCHEMA = "gaiasel.";

    private SelectionFunctions() {}

    static List<AdqlFunction> all() {
        return Stream.of(ListedFunction.values())
                .flatMap(SelectionFunctions::forms)
                .toList();
    }

    /** Returns the function of which a term is a call. Of two forms with one name, it is the first. */
    public static Optional<ListedFunction> calledBy(Term term) {
        return term instanceof Term.Operation call && call.template().startsWith(SCHEMA)
                ? Stream.of(ListedFunction.values())
                        .filter(function -> template(function).equals(call.template()))
                        .findFirst()
                : Optional.empty();
    }

    private static String template(ListedFunction function) {
        return SCHEMA + function.sqlName() + "($1...)"
                + (function.result().type() == ValueType.BOOLEAN ? "::integer" : "");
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
        Type type = Signature.parse(form).result().type();
        Meaning meaning = Meaning.of(result.unit(), result.ucd(), result.description());
        Function<Arguments, Term> binder = arguments -> arguments.into(template(function), type, meaning);
        return new AdqlFunction(form, function.description(), mapUse, binder);
    }
}
