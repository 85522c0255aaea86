package org.gaiasel.tap.http;

import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.router.Endpoint;
import java.time.Duration;
import java.util.Objects;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.gaiasel.tap.monitor.Metrics;

/** {@code /metrics}, and the count of requests. It lies outside {@code /tap}, so that a proxy need not pass it on. */
record MetricsRoute(Metrics metrics) {
    private static final String ROUTE = MetricsRoute.class.getName();

    /** Jetty's log also sees the requests that it refuses itself, and sees each only when its last byte has gone. */
    void addTo(JavalinConfig config) {
        config.jetty.modifyServer(server -> server.setRequestLog(this::count));
        config.routes.beforeMatched(MetricsRoute::noteRoute);
        config.routes.get(
                "/metrics", context -> context.contentType(Metrics.MEDIA_TYPE).result(metrics.scrape()));
    }

    private static void noteRoute(Context context) {
        Endpoint matched = context.endpoints().matchedHttpEndpoint();
        if (matched != null) {
            context.attribute(ROUTE, matched.path);
        }
    }

    private void count(Request request, Response response) {
        metrics.countRequest(
                Objects.toString(request.getAttribute(ROUTE), "other"),
                response.getStatus(),
                Duration.ofNanos(System.nanoTime() - request.getBeginNanoTime()),
                Response.getContentBytesWritten(response));
    }
}
