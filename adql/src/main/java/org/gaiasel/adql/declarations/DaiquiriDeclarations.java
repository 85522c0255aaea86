package org.gaiasel.adql.declarations;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Set;
import org.gaiasel.adql.functions.AdqlFunction;
import org.gaiasel.adql.functions.Signature.Parameter;
import org.gaiasel.common.sql.Sql;

/** SQL aliases under the ADQL names, with the entries for Daiquiri's metadata in a comment. */
final class DaiquiriDeclarations {
    /** Daiquiri takes ten names for a whole service, and half of those are left to the archive. */
    private static final Set<String> MAIN =
            Set.of("completeness", "completeness_by_id", "m10", "limiting_magnitude", "sample_completeness");

    private DaiquiriDeclarations() {}

    static String of(List<DeclaredFunction> offers) {
        return Sql.file(DaiquiriDeclarations.class, "daiquiri.sql")
                .formatted(
                        SqlAliases.PATH,
                        SqlAliases.of(offers),
                        offers.stream()
                                .filter(offer ->
                                        MAIN.contains(offer.name().substring(DeclaredFunction.PREFIX.length())))
                                .map(DaiquiriDeclarations::entry)
                                .collect(joining("\n")));
    }

    private static String entry(DeclaredFunction offer) {
        AdqlFunction form = offer.forms().get(0);
        return """
                Name:          %1$s
                Query string:  %1$s(%2$s)
                Description:   %3$s
                """.formatted(
                offer.name(),
                form.signature().required().stream().map(Parameter::name).collect(joining(", ")),
                form.description());
    }
}
