package org.gaiasel.formats.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.gaiasel.common.xml.XmlWriter;

/** The VOTable that stands in for the result of a query that failed (DALI 1.1, 4.4.2). */
public final class ErrorDocument {
    private ErrorDocument() {}

    public static void write(String message, OutputStream out) throws IOException {
        VotableDocument.startResource(out, List.of(Info.error(message))).finish();
    }

    /** Simple Cone Search is older, and has its error outside the resource. */
    public static void writeForConeSearch(String message, OutputStream out) throws IOException {
        XmlWriter xml = VotableDocument.start(out);
        xml.start("INFO")
                .attribute("ID", "Error")
                .attribute("name", "Error")
                .attribute("value", message)
                .end()
                .line();
        xml.start("RESOURCE").finish();
    }
}
