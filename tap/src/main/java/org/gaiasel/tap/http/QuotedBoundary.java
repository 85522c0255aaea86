package org.gaiasel.tap.http;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.Request;

/** Quotes a multipart boundary such as {@code ===123===}, which astroquery sends bare and Jetty then misreads. */
final class QuotedBoundary implements HttpConfiguration.Customizer {
    private static final Pattern BARE = Pattern.compile("(?i)(boundary=)([^\";\\s]+)");

    @Override
    public Request customize(Request request, HttpFields.Mutable responseHeaders) {
        Matcher bare = BARE.matcher(String.valueOf(request.getHeaders().get(HttpHeader.CONTENT_TYPE)));
        if (!bare.find()) {
            return request;
        }
        HttpFields headers =
                HttpFields.build(request.getHeaders()).put(HttpHeader.CONTENT_TYPE, bare.replaceFirst("$1\"$2\""));
        return new Request.Wrapper(request) {
            @Override
            public HttpFields getHeaders() {
                return headers;
            }
        };
    }
}
