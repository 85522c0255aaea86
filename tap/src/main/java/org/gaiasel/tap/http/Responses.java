package org.gaiasel.tap.http;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.Header;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.gaiasel.common.ProductVersion;
import org.gaiasel.formats.output.ErrorDocument;
import org.gaiasel.formats.output.OutputFormat;
import org.gaiasel.tap.query.TapFault;

/** The short answers: an XML document, or a fault. */
final class Responses {
    private static final String RETRY_AFTER_SECONDS = "10";
    private static final Duration LINGER = Duration.ofSeconds(5);

    private Responses() {}

    static void addCommonHeaders(Context context) {
        context.header(Header.SERVER, ProductVersion.TOKEN).header(Header.X_CONTENT_TYPE_OPTIONS, "nosniff");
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
        boolean isArriving = context.isMultipart() || isFormUnread(context);
        if (isArriving
                || !ServletContextRequest.getServletContextRequest(context.req())
                        .consumeAvailable()) {
            context.header(Header.CONNECTION, "close");
        }
        setStatus(context, fault);
        errorDocument(context, fault.words());
        if (isArriving) {
            discardBody(context);
        }
    }

    static void setStatus(Context context, TapFault fault) {
        context.status(fault.kind().status());
        if (fault.kind() == TapFault.Kind.UNAVAILABLE || fault.kind() == TapFault.Kind.TOO_MANY) {
            context.header(Header.RETRY_AFTER, RETRY_AFTER_SECONDS);
        }
    }

    private static boolean isFormUnread(Context context) {
        try {
            return context.method().equals(HandlerType.POST)
                    && !context.req().getInputStream().isFinished();
        } catch (IOException e) {
            return false;
        }
    }

    /** Closing on bytes that are unread would reset the connection, and the client would lose the answer (RFC 9112, 9.6). */
    private static void discardBody(Context context) {
        long end = System.nanoTime() + LINGER.toNanos();
        Client.of(context).endPoint().setIdleTimeout(LINGER.toMillis());
        try {
            InputStream body = context.req().getInputStream();
            byte[] buffer = new byte[1 << 16];
            while (System.nanoTime() < end && body.read(buffer) >= 0) {}
        } catch (IOException ignored) {
            // The client has stopped sending.
        }
    }
}
