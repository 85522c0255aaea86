package org.gaiasel.tap.query;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;

/** The parameters of a request or a job, in the order sent. Names are held in upper case (DALI 3.1). */
public record Parameters(List<Parameter> list) {

    public record Parameter(String name, String value) {
        public Parameter {
            if (name.indexOf('\0') >= 0 || value.indexOf('\0') >= 0) {
                throw TapFault.badRequest("the parameter " + name.replace("\0", "") + " holds a NUL character");
            }
            name = name.toUpperCase(Locale.ROOT);
        }
    }

    public List<String> all(String name) {
        return list.stream()
                .filter(parameter -> parameter.name().equals(name))
                .map(Parameter::value)
                .toList();
    }

    /** Returns a parameter that takes one value (DALI 3.2). An empty one, as from a form's blank field, is absent. */
    public Optional<String> single(String name) {
        List<String> values =
                all(name).stream().filter(value -> !value.isBlank()).distinct().toList();
        if (values.size() > 1) {
            throw TapFault.badRequest("the parameter " + name + " is given more than once, with different values");
        }
        return values.stream().findFirst();
    }

    /** Returns a whole number. One too large for a long is the largest long, since every use has a limit below that. */
    public OptionalLong number(String name, long least) {
        String text = single(name).map(String::strip).orElse(null);
        if (text == null) {
            return OptionalLong.empty();
        }
        if (text.matches("\\+?[1-9]\\d{18,}")) {
            return OptionalLong.of(Long.MAX_VALUE);
        }
        if (!text.matches("[-+]?\\d{1,18}") || Long.parseLong(text) < least) {
            throw TapFault.badRequest("%s must be a whole number, %d or more, not %s".formatted(name, least, text));
        }
        return OptionalLong.of(Long.parseLong(text));
    }

    public long characters() {
        return list.stream()
                .mapToLong(parameter ->
                        parameter.name().length() + parameter.value().length())
                .sum();
    }

    public Parameters without(Set<String> names) {
        return new Parameters(list.stream()
                .filter(parameter -> !names.contains(parameter.name()))
                .toList());
    }

    /** Later values replace those of the same name, as pyvo expects, except that uploads add up (TAP 2.7.6). */
    public Parameters updatedBy(Parameters later) {
        Stream<Parameter> kept = list.stream()
                .filter(old ->
                        old.name().equals("UPLOAD") || later.all(old.name()).isEmpty());
        return new Parameters(
                Stream.concat(kept, later.list.stream()).distinct().toList());
    }
}
