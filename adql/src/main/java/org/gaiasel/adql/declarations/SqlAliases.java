package org.gaiasel.adql.declarations;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.gaiasel.adql.functions.AdqlFunction;
import org.gaiasel.adql.functions.Signature.Parameter;
import org.gaiasel.common.sql.Sql;

/** SQL functions under the ADQL names, for the servers that pass a name on unchanged. */
final class SqlAliases {
    /** What makes such a server find them. */
    static final String PATH = "ALTER ROLE ROLE SET search_path = \"$user\", public, gaiasel;";

    private SqlAliases() {}

    /** Returns one transaction. */
    static String of(List<DeclaredFunction> offers) {
        return offers.stream()
                .flatMap(offer -> offer.forms().stream().map(form -> alias(offer, form)))
                .collect(joining("\n", "BEGIN;\n", "\nCALL gaiasel_internal.grant_to_readers();\nCOMMIT;"));
    }

    private static String alias(DeclaredFunction offer, AdqlFunction form) {
        List<Parameter> parameters = form.signature().required();
        return """
                CREATE OR REPLACE FUNCTION gaiasel.%s(%s) RETURNS %s
                LANGUAGE sql STABLE CALLED ON NULL INPUT PARALLEL SAFE
                RETURN %s;
                """.formatted(
                offer.name(),
                parameters.stream()
                        .map(p ->
                                Sql.identifier(p.name()) + " " + p.kind().type().sqlName())
                        .collect(joining(", ")),
                offer.sqlType(),
                offer.sqlCall(
                        parameters.stream().map(p -> Sql.identifier(p.name())).collect(joining(", "))));
    }
}
