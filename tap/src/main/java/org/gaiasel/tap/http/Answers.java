package org.gaiasel.tap.http;

import io.javalin.http.Context;
import io.javalin.http.Header;
import java.io.IOException;
import java.io.OutputStream;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.gaiasel.formats.output.ErrorDocument;
import org.gaiasel.formats.output.OutputFormat;
import org.gaiasel.tap.query.TapFault;

/** The short answers: an XML document, or a fault. */
final class Answers {
    private static final String RETRY_AFTER_SECONDS = "10";

    private Answers() {}

    static void addCommonHeaders(Context context) {
        String version = Answers.class.getPackage().getImplementationVersion();
        context.header(Header.SERVER, version == null ? "gaiasel" : "gaiasel/" + version)
                .header(Header.X_CONTENT_TYPE_OPTIONS, "nosniff");
    }

    static void xml(Context context, byte[] document) {
        context.contentType("text/xml").result(document);
    }

    /** Returns once the document is sent. */
    static void errorDocument(Context context, String message) {
        context.contentType(OutputFormat.VOTABLE.mimeType());
        try (OutputStream out = context.res().getOutputStream()) {
            ErrorDocument.write(message, out);
        } catch (IOException ignored) {
            // There is nobody left to tell.
        }
    }

    /** Takes back any answer that has not been sent yet. One that has is left as its sender ended it. */
    static void fault(Context context, TapFault fault) {
        if (context.res().isCommitted() || !Client.of(context).endPoint().isOpen()) {
            return;
        }
        context.res().reset();
        addCommonHeaders(context);
        // A client must not send its next request on a connection that will be closed over an unread body.
        if (context.isMultipart()
                || !ServletContextRequest.getServletContextRequest(context.req())
                        .consumeAvailable()) {
            context.header(Header.CONNECTION, "close");
        }
        context.status(fault.kind().status());
        if (fault.kind() == TapFault.Kind.UNAVAILABLE) {
            context.header(Header.RETRY_AFTER, RETRY_AFTER_SECONDS);
        }
        errorDocument(context, fault.words());
    }
}
