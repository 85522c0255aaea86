package org.gaiasel.tap.pages;

import java.util.List;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.common.xml.XmlDocument;

/** {@code /examples}: recipes for people, in XHTML with RDFa so that TOPCAT and pyvo can list them (DALI 2.3). */
public record ExamplesPage(List<Example> examples) {
    public static final String MEDIA_TYPE = "application/xhtml+xml";

    public byte[] document() {
        return XmlDocument.document(xml -> {
            xml.start("html").attribute("xmlns", "http://www.w3.org/1999/xhtml").attribute("lang", "en");
            addHead(xml);
            xml.start("body")
                    .attribute("vocab", "http://www.ivoa.net/rdf/examples#")
                    .element("h1", "Examples");
            examples.forEach(example -> add(xml, example));
        });
    }

    private static void addHead(XmlDocument xml) {
        xml.start("head")
                .element("title", "gaiasel: examples")
                .element("style", Sql.file(ExamplesPage.class, "examples.css"));
        xml.start("meta")
                .attribute("name", "viewport")
                .attribute("content", "width=device-width")
                .end();
        xml.end();
    }

    private static void add(XmlDocument xml, Example example) {
        xml.start("div")
                .attribute("typeof", "example")
                .attribute("id", example.id())
                .attribute("resource", "#" + example.id());
        xml.start("h2").attribute("property", "name").text(example.name()).end();
        xml.element("p", example.description());
        xml.start("pre").attribute("property", "query").text(example.query()).end();
        for (String table : example.tables()) {
            xml.start("span")
                    .attribute("class", "table")
                    .attribute("property", "table")
                    .text(table)
                    .end();
        }
        xml.end();
    }
}
