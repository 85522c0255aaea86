package org.gaiasel.tap.http;

import io.javalin.http.Context;
import io.javalin.http.Header;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/** The body of an answer that holds a result, compressed if the client asks for that. */
final class ResultStream {
    private static final Pattern GZIP = Pattern.compile("(?i)\\bgzip\\b(?!\\s*;\\s*q=0(\\.0*)?\\s*(,|$))");
    private static final int BUFFER_BYTES = 1 << 16;

    private ResultStream() {}

    /** Closing the stream tells the client that the result is whole. */
    static OutputStream open(Context context, String mediaType) throws IOException {
        context.contentType(mediaType).header(Header.VARY, Header.ACCEPT_ENCODING);
        OutputStream out = context.res().getOutputStream();
        if (!GZIP.matcher(Objects.toString(context.header(Header.ACCEPT_ENCODING), ""))
                .find()) {
            return out;
        }
        context.header(Header.CONTENT_ENCODING, "gzip");
        // pyvo always asks for gzip. With no network in between, the search for repeats costs more than it saves.
        boolean isLocal = Client.of(context).isOnThisMachine() && context.header(Header.X_FORWARDED_FOR) == null;
        return new GZIPOutputStream(out, BUFFER_BYTES) {
            {
                def.setLevel(Deflater.BEST_SPEED);
                def.setStrategy(isLocal ? Deflater.HUFFMAN_ONLY : Deflater.DEFAULT_STRATEGY);
            }
        };
    }
}
