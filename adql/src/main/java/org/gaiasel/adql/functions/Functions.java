package org.gaiasel.adql.functions;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gaiasel.adql.AdqlException;
import org.gaiasel.adql.syntax.Expression;
import org.gaiasel.adql.syntax.NearestName;
import org.gaiasel.adql.typed.Term;

/** Finds the function that a call means. */
public final class Functions {
    private static final String ESA_PREFIX = "esdc_";
    private static final List<AdqlFunction> ALL = Arrays.stream(Family.values())
            .flatMap(family -> family.functions().stream())
            .toList();
    private static final Map<String, List<AdqlFunction>> BY_NAME =
            ALL.stream().collect(groupingBy(function -> key(function.signature().name())));

    /** Names from other dialects of SQL, whose ADQL names do not look like them. */
    private static final Map<String, String> FOREIGN = Map.of("ln", "LOG", "mean", "AVG", "ifnull", "COALESCE");

    private Functions() {}

    public static boolean exists(String name) {
        return BY_NAME.containsKey(key(name));
    }

    /** Returns the first form that the arguments fit, or fails with the reason why the closest does not. */
    public static AdqlFunction find(Expression.Call call, List<Term> arguments) {
        List<AdqlFunction> forms = BY_NAME.get(key(call.name()));
        if (forms == null) {
            throw unknown(call);
        }
        AdqlFunction closest = forms.stream()
                .filter(form -> form.signature().takes(arguments.size()))
                .max(Comparator.comparingInt(form -> form.signature().fitting(arguments)))
                .orElseThrow(() -> call.at()
                        .fault("%s does not take %d argument%s; write %s"
                                .formatted(
                                        call.name(),
                                        arguments.size(),
                                        arguments.size() == 1 ? "" : "s",
                                        usage(forms))));
        int misfit = closest.signature().fitting(arguments);
        if (misfit == arguments.size()) {
            Degrees.require(closest.signature(), call, arguments);
            return closest;
        }
        Signature.Parameter parameter = closest.signature().parameter(misfit);
        throw call.arguments()
                .get(misfit)
                .at()
                .fault("in %s, %s must be %s, but this is %s"
                        .formatted(
                                closest.signature().usage(),
                                parameter.name(),
                                parameter.kind().inWords(),
                                arguments.get(misfit).type()));
    }

    private static String usage(List<AdqlFunction> forms) {
        return forms.stream().map(form -> form.signature().usage()).distinct().collect(joining(" or "));
    }

    private static AdqlException unknown(Expression.Call call) {
        List<String> names =
                ALL.stream().map(function -> function.signature().name()).toList();
        String advice = NearestName.nearest(FOREIGN.getOrDefault(key(call.name()), call.name()), names)
                .map(name -> "did you mean " + name + "?")
                .orElse("the service's capabilities list those beyond standard ADQL");
        return call.at().fault("unknown function " + call.name() + "; " + advice);
    }

    /** The ESA archive also knows its functions with a prefix. */
    private static String key(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return lower.startsWith(ESA_PREFIX) ? lower.substring(ESA_PREFIX.length()) : lower;
    }
}
