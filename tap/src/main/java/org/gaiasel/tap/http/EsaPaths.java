package org.gaiasel.tap.http;

import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpURI;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.Request;

/** Answers {@code /tap-server/tap/...}, where astroquery's GaiaClass looks for the service, as {@code /tap/...}. */
final class EsaPaths implements HttpConfiguration.Customizer {
    private static final String PREFIX = "^/+tap-server(?=/+tap(/|$))";

    @Override
    public Request customize(Request request, HttpFields.Mutable responseHeaders) {
        HttpURI uri = request.getHttpURI();
        String path = uri.getPath();
        return path == null || !path.contains("tap-server")
                ? request
                : Request.serveAs(
                        request,
                        HttpURI.build(uri).path(path.replaceFirst(PREFIX, "")).asImmutable());
    }
}
