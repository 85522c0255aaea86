package org.gaiasel.tap;

import java.util.concurrent.CountDownLatch;
import org.gaiasel.db.internal.Database;
import org.gaiasel.tap.http.Port;
import org.gaiasel.tap.http.WebServer;
import org.gaiasel.tap.query.Connections;
import org.gaiasel.tap.query.Limits;
import org.gaiasel.tap.query.QueryRunner;
import org.gaiasel.tap.uws.Jobs;
import org.gaiasel.tap.vosi.Availability;
import org.gaiasel.tap.vosi.Capabilities;

/** A running TAP service on a database in which gaiasel is installed. */
public final class TapService implements AutoCloseable {
    /** So many more than queries can hold, so that those never starve the record of jobs and the descriptions. */
    private static final int CONNECTIONS_FOR_RECORDS = 6;

    private final String tapUrl;
    private final Connections connections;
    private final Jobs jobs;
    private final WebServer server;
    private final CountDownLatch stopped = new CountDownLatch(1);

    private TapService(String tapUrl, Connections connections, Jobs jobs, WebServer server) {
        this.tapUrl = tapUrl;
        this.connections = connections;
        this.jobs = jobs;
        this.server = server;
    }

    /** Returns once the service answers. It gives up the port when it is closed. */
    public static TapService start(Database database, Port port, ServiceSettings settings) {
        Limits limits = settings.limits();
        Connections connections =
                new Connections(database, limits.syncQueries() + limits.runningJobs() + CONNECTIONS_FOR_RECORDS);
        try {
            QueryRunner runner = new QueryRunner(connections, limits, settings.uploadHosts());
            Jobs jobs = new Jobs(connections.jdbi(), settings.jobsFolder(), runner);
            Capabilities capabilities = new Capabilities(limits, settings.uploadHosts());
            WebServer server = new WebServer(port, settings.baseUrl(), connections.jdbi(), runner, jobs, capabilities);
            return new TapService(port.tapUrl(), connections, jobs, server);
        } catch (RuntimeException e) {
            connections.close();
            throw e;
        }
    }

    /** The URL for a client on this machine, whatever the public one is. */
    public String tapUrl() {
        return tapUrl;
    }

    public Availability availability() {
        return Availability.check(connections.jdbi());
    }

    /** Blocks until another thread has closed the service, as one does on Ctrl-C. */
    public void awaitStop() throws InterruptedException {
        stopped.await();
    }

    /** Cancels what runs. Queued jobs and finished results stay for the next start. */
    @Override
    public void close() {
        jobs.close();
        server.close();
        connections.close();
        stopped.countDown();
    }
}
