package org.gaiasel.adql.declarations;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.gaiasel.adql.functions.AdqlFunction;
import org.gaiasel.adql.typed.Meaning;
import org.gaiasel.common.sql.Sql;
import org.jspecify.annotations.Nullable;

/** Python for the end of DaCHS's {@code ufunctions.py}, which indents with tabs. */
final class DachsDeclarations {
    private DachsDeclarations() {}

    static String of(List<DeclaredFunction> offers) {
        return Sql.file(DachsDeclarations.class, "dachs.txt")
                + offers.stream().map(DachsDeclarations::declaration).collect(joining());
    }

    private static String declaration(DeclaredFunction offer) {
        String name = offer.name().replace(DeclaredFunction.PREFIX, "gavo_").replace("m10", "mten");
        Meaning meaning = offer.meaning();
        return Stream.of(name, offer.sqlCall("{}"), offer.sqlType(), meaning.unit(), meaning.ucd())
                        .map(DachsDeclarations::string)
                        .collect(joining(", ", "\n_declare_gaiasel(", ", [\n"))
                + offer.forms().stream().map(DachsDeclarations::form).collect(joining())
                + "])\n";
    }

    private static String form(AdqlFunction form) {
        String declared = DeclaredFunction.declared(form).replace("DOUBLE", "DOUBLE PRECISION");
        return "\t(" + string(declared.substring(declared.indexOf('('))) + ",\n\t\t" + string(form.description())
                + "),\n";
    }

    private static String string(@Nullable String text) {
        return '"' + Objects.toString(text, "").replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
