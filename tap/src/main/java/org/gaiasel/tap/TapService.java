package org.gaiasel.tap;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import org.gaiasel.db.internal.Database;
import org.gaiasel.tap.http.Port;
import org.gaiasel.tap.http.WebServer;
import org.gaiasel.tap.monitor.Monitor;
import org.gaiasel.tap.query.Connections;
import org.gaiasel.tap.query.Limits;
import org.gaiasel.tap.query.QueryBudget;
import org.gaiasel.tap.query.QueryRole;
import org.gaiasel.tap.query.QueryRunner;
import org.gaiasel.tap.uws.Jobs;
import org.gaiasel.tap.vosi.Availability;
import org.gaiasel.tap.vosi.Capabilities;
import org.gaiasel.udf.GaiaselException;

/** A running TAP service on a database in which gaiasel is installed. */
public final class TapService implements AutoCloseable {
    /** A pool of their own, so that queries never starve the record of jobs and the descriptions. */
    private static final int CONNECTIONS_FOR_RECORDS = 5;

    private final String tapUrl;
    private final Connections records;
    private final Connections queries;
    private final QueryRunner runner;
    private final Duration grace;
    private final Jobs jobs;
    private final WebServer server;
    private final CountDownLatch stopped = new CountDownLatch(1);

    private TapService(Connections records, Connections queries, Port port, ServiceSettings settings) {
        this.tapUrl = port.tapUrl();
        this.records = records;
        this.queries = queries;
        this.runner = new QueryRunner(queries, settings.limits(), settings.uploadHosts(), settings.gateway());
        this.grace = settings.shutdownGrace();
        Optional<String> obstacle = queries.jdbi().withHandle(QueryRole::uploadObstacle);
        if (settings.gateway().isPresent() && obstacle.isPresent()) {
            throw new GaiaselException("--archive needs temporary tables, as uploads do. " + obstacle.get());
        }
        Capabilities capabilities = new Capabilities(
                settings.limits(),
                settings.databaseLimits(),
                settings.clientLimits(),
                settings.uploadHosts(),
                obstacle);
        Monitor monitor = Monitor.of(settings.monitoring());
        this.jobs = new Jobs(records.jdbi(), settings.jobsFolder(), runner, settings.clientLimits(), monitor.log());
        monitor.metrics().ifPresent(metrics -> {
            metrics.watchJobs(jobs);
            metrics.watchConnections("queries", queries);
            metrics.watchConnections("records", records);
            settings.gateway().ifPresent(gateway -> gateway.reportCallsTo(metrics::countArchiveCall));
        });
        this.server = new WebServer(
                port, settings.baseUrl(), records.jdbi(), runner, jobs, capabilities, settings.clientLimits(), monitor);
    }

    /** Returns once the service answers. It gives up the port when it is closed. */
    public static TapService start(Database database, Port port, ServiceSettings settings) {
        return start(database, database, port, settings);
    }

    /** Runs the users' queries elsewhere: under another role, or on a replica. */
    public static TapService start(Database database, Database forQueries, Port port, ServiceSettings settings) {
        Limits limits = settings.limits();
        int forAllQueries = limits.syncQueries() + limits.runningJobs();
        QueryBudget budget = QueryBudget.on(forQueries, settings.databaseLimits());
        Connections records = new Connections(database, CONNECTIONS_FOR_RECORDS);
        Connections queries = new Connections(forQueries, forAllQueries + 1, budget); // one to answer /availability
        try {
            return new TapService(records, queries, port, settings);
        } catch (RuntimeException e) {
            queries.close();
            records.close();
            throw e;
        }
    }

    /** The URL for a client on this machine, whatever the public one is. */
    public String tapUrl() {
        return tapUrl;
    }

    public Availability availability() {
        return Availability.check(records.jdbi(), runner);
    }

    /** Blocks until another thread has closed the service, as one does on Ctrl-C. */
    public void awaitStop() throws InterruptedException {
        stopped.await();
    }

    /** Starts no more queries, waits out the grace, and cancels what still runs. Queued jobs and results stay. */
    @Override
    public void close() {
        runner.running().drain(grace);
        jobs.close();
        server.close();
        queries.close();
        records.close();
        stopped.countDown();
    }
}
