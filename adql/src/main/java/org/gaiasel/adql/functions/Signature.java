package org.gaiasel.adql.functions;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaiasel.adql.typed.GaiaIds;
import org.gaiasel.adql.typed.Term;

/**
 * One way to call a function.
 *
 * @param repeated parameters that may follow the required ones, all together, any number of times
 */
public record Signature(String name, List<Parameter> required, List<Parameter> repeated, Kind result) {
    private static final Pattern FORM = Pattern.compile("(\\w+)\\(([^\\[]*)(?:\\[(.*)]\\.\\.\\.)?\\) -> (\\w+)");
    private static final Pattern PARAMETER = Pattern.compile("(\\w+) (\\w+)");
    private static final Pattern UNDERSCORE = Pattern.compile("_(.)");
    private static final int DECLARED_REPEATS = 3;

    public record Parameter(String name, Kind kind) {
        /** An id may be given as text. */
        Term read(Term argument) {
            return name.equals("source_id") ? GaiaIds.asArgument(argument) : argument;
        }
    }

    /** Reads a form such as {@code GREATEST(a ANY [, b ANY]...) -> ANY}. */
    static Signature parse(String form) {
        Matcher parts = FORM.matcher(form);
        if (!parts.matches()) {
            throw new IllegalArgumentException("not a signature: " + form);
        }
        List<Parameter> repeated = parts.group(3) == null ? List.of() : parameters(parts.group(3));
        return new Signature(parts.group(1), parameters(parts.group(2)), repeated, Kind.valueOf(parts.group(4)));
    }

    private static List<Parameter> parameters(String list) {
        return PARAMETER
                .matcher(list)
                .results()
                .map(found -> new Parameter(found.group(1), Kind.valueOf(found.group(2))))
                .toList();
    }

    public Parameter parameter(int index) {
        return index < required.size()
                ? required.get(index)
                : repeated.get((index - required.size()) % repeated.size());
    }

    boolean takes(int count) {
        int extra = count - required.size();
        return extra == 0 || (extra > 0 && !repeated.isEmpty() && extra % repeated.size() == 0);
    }

    /** Returns how many of the arguments fit before one does not. */
    int fitting(List<Term> arguments) {
        int fit = 0;
        while (fit < arguments.size()
                && parameter(fit).kind().accepts(parameter(fit).read(arguments.get(fit)))) {
            fit++;
        }
        return fit;
    }

    /**
     * Returns the forms for TAPRegExt. That cannot say that parameters repeat, so the first few lengths are spelt out.
     * TOPCAT drops a form with an underscore in a parameter's name, so the names are in camel case.
     */
    public List<String> declarations() {
        return IntStream.rangeClosed(0, repeated.isEmpty() ? 0 : DECLARED_REPEATS)
                .mapToObj(repeats -> IntStream.range(0, required.size() + repeats * repeated.size())
                        .mapToObj(this::declaredParameter)
                        .collect(Collectors.joining(", ", name + "(", ") -> " + result.declared())))
                .toList();
    }

    private String declaredParameter(int index) {
        Parameter parameter = parameter(index);
        String camel = UNDERSCORE
                .matcher(parameter.name())
                .replaceAll(found -> found.group(1).toUpperCase(Locale.ROOT));
        return camel + (index < required.size() ? "" : index + 1) + " "
                + parameter.kind().declared();
    }

    /** Returns the call as the manual and messages show it, as in {@code GREATEST(a, b, ...)}. */
    public String usage() {
        String end = repeated.isEmpty() ? ")" : ", ...)";
        return required.stream().map(Parameter::name).collect(Collectors.joining(", ", name + "(", end));
    }
}
