package org.gaiasel.formats.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** The VOTable that stands in for the result of a query that failed (DALI 1.1, 4.4.2). */
public final class ErrorDocument {
    private ErrorDocument() {}

    public static void write(String message, OutputStream out) throws IOException {
        VotableDocument.startResource(out, List.of(Info.error(message))).finish();
    }
}
