package org.gaiasel.tap.pages;

import java.util.List;

/** {@code /examples}: recipes for people, marked up in RDFa so that TOPCAT and pyvo can list them (DALI 2.3). */
public record ExamplesPage(List<Example> examples) {

    public byte[] document() {
        return Page.titled("gaiasel: examples", xml -> {
            xml.attribute("vocab", "http://www.ivoa.net/rdf/examples#").element("h1", "Examples");
            for (Example example : examples) {
                xml.start("div")
                        .attribute("typeof", "example")
                        .attribute("id", example.id())
                        .attribute("resource", "#" + example.id());
                xml.start("h2")
                        .attribute("property", "name")
                        .text(example.name())
                        .end();
                xml.element("p", example.description());
                xml.start("pre")
                        .attribute("property", "query")
                        .text(example.query())
                        .end();
                for (String table : example.tables()) {
                    xml.start("span")
                            .attribute("class", "table")
                            .attribute("property", "table")
                            .text(table)
                            .end();
                }
                xml.end();
            }
        });
    }
}
