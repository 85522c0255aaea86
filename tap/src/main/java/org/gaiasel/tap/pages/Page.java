package org.gaiasel.tap.pages;

import java.util.function.Consumer;
import org.gaiasel.db.internal.Sql;
import org.gaiasel.tap.xml.Xml;

/** The frame of a page in XHTML, which DALI asks of the examples. */
public final class Page {
    public static final String MEDIA_TYPE = "application/xhtml+xml";

    private Page() {}

    /** The body may begin with attributes. */
    static byte[] titled(String title, Consumer<Xml> body) {
        return Xml.document(xml -> {
            xml.start("html").attribute("xmlns", "http://www.w3.org/1999/xhtml").attribute("lang", "en");
            xml.start("head").element("title", title).element("style", Sql.file(Page.class, "style.css"));
            xml.start("meta")
                    .attribute("name", "viewport")
                    .attribute("content", "width=device-width")
                    .end();
            body.accept(xml.end().start("body"));
        });
    }
}
