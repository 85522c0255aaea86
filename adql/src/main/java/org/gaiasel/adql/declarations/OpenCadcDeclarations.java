package org.gaiasel.adql.declarations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.List;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.common.xml.XmlDocument;

/** SQL aliases under the ADQL names, with OpenCADC's Java and XML in a comment, so that psql can run the whole. */
final class OpenCadcDeclarations {
    private OpenCadcDeclarations() {}

    static String of(List<DeclaredFunction> offers) {
        return Sql.file(OpenCadcDeclarations.class, "opencadc.sql")
                .formatted(
                        SqlAliases.PATH,
                        SqlAliases.of(offers),
                        offers.stream().map(OpenCadcDeclarations::description).collect(joining()),
                        features(offers));
    }

    private static String description(DeclaredFunction offer) {
        return "        functions.add(new FunctionDesc(\"%s\", TapDataType.%s));\n"
                .formatted(offer.name(), offer.isTest() ? "INTEGER" : "DOUBLE");
    }

    private static String features(List<DeclaredFunction> offers) {
        byte[] document = XmlDocument.document(xml -> {
            xml.start("languageFeatures").attribute("type", "ivo://ivoa.net/std/TAPRegExt#features-udf");
            offers.stream()
                    .flatMap(offer -> offer.forms().stream())
                    .forEach(form -> xml.start("feature")
                            .element("form", DeclaredFunction.declared(form))
                            .element("description", form.description())
                            .end());
        });
        String text = new String(document, UTF_8);
        return text.substring(text.indexOf("<languageFeatures")).strip();
    }
}
