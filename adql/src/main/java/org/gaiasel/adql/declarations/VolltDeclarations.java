package org.gaiasel.adql.declarations;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import org.gaiasel.adql.functions.AdqlFunction;

/** The property {@code udfs} of VOLLT's {@code tap.properties}. */
final class VolltDeclarations {
    private static final String HEAD = """
            # The Gaia DR3 selection function, for VOLLT.
            #
            # 1. gaiasel install --db URL --grant ROLE, for the role that VOLLT connects as.
            # 2. Add these entries to udfs in tap.properties.
            #
            # The translation patterns need a VOLLT later than tapLib 2.3. That release passes a function's name to SQL
            # unchanged, so it needs three more steps, which have NOT been run against its TAP service:
            #
            # 3. Leave each pattern out, as in [signature,,"description"].
            # 4. Create the SQL aliases, as the owner of schema gaiasel:
            #    gaiasel install --print-declarations opencadc | psql URL
            # 5. Add the schema to that role's path, after whatever else the role needs there, and restart VOLLT:
            #    %s
            udfs = \\
            """.formatted(SqlAliases.PATH);

    private VolltDeclarations() {}

    static String of(List<DeclaredFunction> offers) {
        return offers.stream()
                .flatMap(offer -> offer.forms().stream().map(form -> entry(offer, form)))
                .collect(joining(", \\\n", HEAD, "\n"));
    }

    private static String entry(DeclaredFunction offer, AdqlFunction form) {
        String arguments = IntStream.rangeClosed(1, DeclaredFunction.arity(form))
                .mapToObj(place -> "$" + place)
                .collect(joining(", "));
        return "    [%s, \"%s\", \"%s\"]"
                .formatted(
                        DeclaredFunction.declared(form),
                        offer.sqlCall(arguments),
                        form.description().replace('"', '\''));
    }
}
