package org.gaiasel.adql;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.gaiasel.adql.functions.AdqlFunction;
import org.gaiasel.adql.functions.Family;
import org.jspecify.annotations.Nullable;

/**
 * One {@code feature} of the capabilities document (TAPRegExt 2.4).
 *
 * @param type the IVOA identifier of the {@code languageFeatures} element that holds it
 */
public record LanguageFeature(
        String type, String form, @Nullable String description) {
    /** ADQL 2.1 prints this in lower case. Identifiers ignore case, but older TOPCATs know only this spelling. */
    private static final String TYPE_PREFIX = "ivo://ivoa.net/std/TAPRegExt#features-";

    static List<LanguageFeature> all() {
        Stream<LanguageFeature> functions = Arrays.stream(Family.values())
                .flatMap(family -> family.feature().stream()
                        .flatMap(suffix -> family.functions().stream().flatMap(function -> of(suffix, function))));
        Stream<LanguageFeature> keywords = Stream.of(
                named("adql-string", "ILIKE"),
                named("adql-common-table", "WITH"),
                named("adql-sets", "UNION"),
                named("adql-sets", "EXCEPT"),
                named("adql-sets", "INTERSECT"),
                named("adql-type", "CAST"),
                named("adql-offset", "OFFSET"));
        return Stream.concat(functions, keywords).distinct().toList();
    }

    private static Stream<LanguageFeature> of(String suffix, AdqlFunction function) {
        return suffix.equals("udf")
                ? function.signature().declarations().stream()
                        .map(form -> new LanguageFeature(TYPE_PREFIX + suffix, form, function.description()))
                : Stream.of(named(suffix, function.signature().name()));
    }

    private static LanguageFeature named(String suffix, String form) {
        return new LanguageFeature(TYPE_PREFIX + suffix, form, null);
    }
}
