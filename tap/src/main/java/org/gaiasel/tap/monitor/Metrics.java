package org.gaiasel.tap.monitor;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Timer;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.time.Duration;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.gaiasel.tap.query.Connections;
import org.gaiasel.tap.query.FinishedQuery;
import org.gaiasel.tap.uws.Jobs;
import org.gaiasel.tap.uws.Phase;
import org.jdbi.v3.core.JdbiException;

/** Every metric of a service. Each label comes from a short list of our own, and never from what a client sent. */
public final class Metrics {
    public static final String MEDIA_TYPE = "text/plain; version=0.0.4; charset=utf-8";

    private static final Duration[] BUCKETS = LongStream.of(10, 30, 100, 300, 1000, 3000, 10_000, 60_000, 600_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private Supplier<Map<Phase, Long>> jobCounter = Map::of;
    private Map<Phase, Long> jobsByPhase = Map.of();

    public Metrics() {
        Runtime java = Runtime.getRuntime();
        gauge(
                "gaiasel.heap.used.bytes",
                "The heap of Java that is in use",
                () -> java.totalMemory() - java.freeMemory());
    }

    /** Takes the route's pattern, such as {@code /tap/async/{id}}. */
    public void countRequest(String route, int status, Duration time, long bytes) {
        counter("gaiasel.requests", "HTTP requests that were answered", "route", route, "status", "" + status)
                .increment();
        counter("gaiasel.sent.bytes", "Bytes of answers, after compression", "route", route)
                .increment((double) bytes);
        timer("gaiasel.request.duration", "From a request to the end of its answer", "route", route)
                .record(time);
    }

    public void countQuery(FinishedQuery query) {
        String route = query.source().route();
        String status = query.status().name();
        timer("gaiasel.query.duration", "The time of queries and jobs", "route", route, "status", status)
                .record(query.time());
        counter("gaiasel.rows", "Rows of results that were whole", "route", route)
                .increment((double) query.rows());
    }

    /** Takes status 0 for a call that got no answer. */
    public void countArchiveCall(int status, Duration time) {
        String label = status >= 100 && status < 600 ? "" + status : "none";
        timer("gaiasel.archive.call.duration", "From a request to the archive to its answer's start", "status", label)
                .record(time);
    }

    public void watchQueries(Supplier<Number> running, Supplier<Number> waiting) {
        gauge("gaiasel.queries.running", "Synchronous queries that have a place", running);
        gauge("gaiasel.queries.waiting", "Synchronous queries that wait for a place", waiting);
    }

    public void watchConnections(String pool, Connections connections) {
        String help = "Connections to PostgreSQL";
        gauge("gaiasel.connections", help, connections::active, "pool", pool, "state", "active");
        gauge("gaiasel.connections", help, connections::idle, "pool", pool, "state", "idle");
    }

    public synchronized void watchJobs(Jobs jobs) {
        jobCounter = jobs::countByPhase;
        for (Phase phase : Phase.ofJobs()) {
            gauge("gaiasel.jobs", "Jobs of all processes that share the queue", () -> jobs(phase), "phase", "" + phase);
        }
    }

    /** Returns Prometheus text. While the database is away, the counts of jobs are NaN. */
    public synchronized String scrape() {
        try {
            jobsByPhase = jobCounter.get();
        } catch (JdbiException e) {
            jobsByPhase = Map.of();
        }
        return registry.scrape();
    }

    private Number jobs(Phase phase) {
        Long count = jobsByPhase.get(phase);
        return count == null ? Double.NaN : count.doubleValue();
    }

    private Counter counter(String name, String help, String... labels) {
        return Counter.builder(name).description(help).tags(labels).register(registry);
    }

    private Timer timer(String name, String help, String... labels) {
        return Timer.builder(name)
                .description(help)
                .tags(labels)
                .serviceLevelObjectives(BUCKETS)
                .register(registry);
    }

    private void gauge(String name, String help, Supplier<Number> value, String... labels) {
        Gauge.builder(name, value).description(help).tags(labels).register(registry);
    }
}
