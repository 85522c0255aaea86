package org.gaiasel.tap.http;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.config.RoutesConfig;
import io.javalin.http.HttpResponseException;
import java.time.Duration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.gaiasel.tap.monitor.Monitor;
import org.gaiasel.tap.pages.SampleViews;
import org.gaiasel.tap.pages.Skies;
import org.gaiasel.tap.query.ClientLimits;
import org.gaiasel.tap.query.Limits;
import org.gaiasel.tap.query.QueryRunner;
import org.gaiasel.tap.query.TapFault;
import org.gaiasel.tap.uws.Jobs;
import org.gaiasel.tap.vosi.Capabilities;
import org.jdbi.v3.core.Jdbi;

/** The HTTP server, which answers from construction until it is closed. */
public final class WebServer implements AutoCloseable {
    private static final int THREADS_FOR_SHORT_REQUESTS = 100;
    private static final Duration IDLE_THREAD_LIFE = Duration.ofSeconds(10);

    /** A long query may be sent by GET. */
    private static final int LONGEST_REQUEST_HEADER = 1 << 16;
    /** A client that neither sends nor reads for so long has gone. */
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final SyncQueries sync;
    private final Javalin javalin;

    public WebServer(
            Port port,
            BaseUrl baseUrl,
            Jdbi jdbi,
            QueryRunner runner,
            Jobs jobs,
            Capabilities capabilities,
            ClientLimits clients,
            Monitor monitor) {
        Admission admission = new Admission(runner.limits(), clients);
        ClientNames names = new ClientNames(clients);
        TextAllowance allowance = new TextAllowance(runner.limits());
        RequestReader reader = new RequestReader(runner.limits(), jobs.files(), allowance);
        SyncQueries queries = new SyncQueries(runner, reader, jobs.files(), admission, names, monitor.log());
        sync = queries;
        javalin = Javalin.create(config -> {
                    configure(config, port, runner.limits());
                    addCommon(config.routes);
                    if (runner.gateway()
                            .filter(gateway -> !gateway.archive().login().isAnonymous())
                            .isPresent()) {
                        config.routes.before(OwnOrigin::require);
                    }
                    config.routes.after(allowance::release);
                    config.routes.get(BaseUrl.PATH + "/sync", queries::answer);
                    config.routes.post(BaseUrl.PATH + "/sync", queries::answer);
                    new JobRoutes(jobs, reader, baseUrl, names).addTo(config.routes);
                    new DescriptionRoutes(jdbi, runner, capabilities, reader, baseUrl).addTo(config.routes);
                    new PageRoutes(jdbi, runner, new Skies(jdbi), new SampleViews(jdbi), queries, reader, baseUrl)
                            .addTo(config.routes);
                    new ConeRoutes(jdbi, runner, queries, reader).addTo(config.routes);
                    monitor.metrics().ifPresent(metrics -> {
                        metrics.watchQueries(admission::running, admission::waiting);
                        new MetricsRoute(metrics).addTo(config);
                    });
                })
                .start();
    }

    private static void configure(JavalinConfig config, Port port, Limits limits) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.router.treatMultipleSlashesAsSingleSlash = true;
        config.http.prefer405over404 = true;
        config.http.compressionStrategy = CompressionStrategy.NONE;
        QueuedThreadPool threads = new QueuedThreadPool(
                limits.syncQueries() + limits.queued() + Jobs.MOST_WAITING_REQUESTS + THREADS_FOR_SHORT_REQUESTS);
        // By default Jetty lets one idle thread go each minute, and takes hours to shrink after a rush.
        threads.setIdleTimeout((int) IDLE_THREAD_LIFE.toMillis());
        threads.setMaxEvictCount(threads.getMaxThreads());
        config.jetty.threadPool = threads;
        config.jetty.addConnector((server, http) -> {
            http.setRequestHeaderSize(LONGEST_REQUEST_HEADER);
            http.addCustomizer(new QuotedBoundary());
            http.addCustomizer(new EsaPaths());
            ServerConnector connector = new ServerConnector(server, new HttpConnectionFactory(http));
            connector.setIdleTimeout(PATIENCE.toMillis());
            port.handTo(connector);
            return connector;
        });
    }

    private static void addCommon(RoutesConfig routes) {
        routes.before(Responses::addCommonHeaders);
        routes.exception(Exception.class, (fault, context) -> Responses.fault(context, TapFault.of(fault)));
        routes.exception(
                HttpResponseException.class,
                (fault, context) -> Responses.errorDocument(
                        context.status(fault.getStatus()),
                        "there is no %s %s here; queries go to %s/sync or %3$s/async"
                                .formatted(context.req().getMethod(), context.path(), BaseUrl.PATH)));
    }

    /** Running queries are cancelled, and their clients are told why. */
    @Override
    public void close() {
        sync.close();
        javalin.stop();
    }
}
