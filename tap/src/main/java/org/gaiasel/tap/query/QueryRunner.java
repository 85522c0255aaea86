package org.gaiasel.tap.query;

import java.io.IOException;
import java.io.OutputStream;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.gaiasel.adql.Adql;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.gateway.DividedQuery;
import org.gaiasel.gateway.Gateway;
import org.gaiasel.gateway.Listing;
import org.gaiasel.gateway.Route;
import org.gaiasel.tap.upload.UploadFolder;
import org.gaiasel.tap.upload.UploadHosts;
import org.jdbi.v3.core.Jdbi;

/** Runs queries, each in a read-only transaction of its own. Safe for any number of threads. */
public final class QueryRunner {
    private static final String PREPARE_TRANSACTION = Sql.file(QueryRunner.class, "prepare_transaction.sql");
    /** PostgreSQL's own timeout comes this much later than ours, whose message is better. */
    private static final Duration GRACE = Duration.ofSeconds(5);

    private static final int ATTEMPTS = 5;

    private final Connections connections;
    private final Limits limits;
    private final UploadHosts hosts;
    private final Optional<Gateway> gateway;
    private final TableCache tables = new TableCache();
    private final HeldMaps heldMaps = new HeldMaps();
    private final QueriesInProgress running = new QueriesInProgress();

    /** Where a result goes. It is opened only once the query has begun well, and is not closed. */
    public interface Destination {
        OutputStream open() throws IOException;
    }

    public QueryRunner(Connections connections, Limits limits, UploadHosts hosts, Optional<Gateway> gateway) {
        this.gateway = gateway;
        this.connections = connections;
        this.limits = limits;
        this.hosts = hosts;
    }

    public Limits limits() {
        return limits;
    }

    public Optional<Gateway> gateway() {
        return gateway;
    }

    /** Returns the archive's tables, of which there are none without an archive. */
    public Listing listing() {
        return gateway.map(Gateway::listing).orElse(Listing.UNKNOWN);
    }

    /** Whether a query can be answered without waiting for an archive. */
    public boolean staysHere(String adql) {
        return route(adql, Channel.SYNC, () -> {})
                .map(route -> route.kind() == Route.Kind.LOCAL)
                .orElse(true);
    }

    /** Plans a query, and runs nothing. */
    public Explanation explain(String adql, Cancellation cancellation) {
        Optional<Route> route = route(adql, Channel.COMMAND, cancellation::check);
        return jdbi().withHandle(handle -> switch (route.map(Route::kind).orElse(Route.Kind.LOCAL)) {
            case LOCAL -> {
                Adql.translate(
                        adql, route.map(Route::localTables).orElseGet(() -> tables.current(handle)), limits.text());
                yield new Explanation(
                        "local", List.of(), route.map(Route::warnings).orElse(List.of()));
            }
            case FORWARD -> new Explanation("forward", List.of(adql), List.of());
            case DIVIDED -> {
                DividedQuery query = gateway.orElseThrow()
                        .divide(route.orElseThrow(), List.of(), Long.MAX_VALUE, limits.text(), handle);
                yield new Explanation(query.plan(), query.texts(), query.alternatives());
            }
        });
    }

    public QueriesInProgress running() {
        return running;
    }

    /** Returns the tables among which a name, as ADQL writes it, is to be looked for: the archive's if it has that name. */
    public List<PublishedTable> tablesFor(String name) {
        return route("SELECT * FROM " + name, Channel.SYNC, () -> {})
                .map(route -> route.kind() == Route.Kind.LOCAL ? route.localTables() : route.archiveTables())
                .orElseGet(() -> jdbi().withHandle(tables::current));
    }

    /** The database on which the queries run. */
    public Jdbi jdbi() {
        return connections.jdbi();
    }

    /**
     * Streams a query's result.
     *
     * @param time zero for no limit
     * @throws TapFault if the query fails; a VOTable that was begun has then been ended with the fault's words
     * @throws IOException if the destination does
     */
    public Outcome run(
            QueryRequest request,
            UploadFolder uploads,
            Duration time,
            Cancellation cancellation,
            Channel channel,
            Destination destination)
            throws IOException {
        CompletableFuture<Boolean> isLate = cancellation.cancelAfter(
                time, TapFault.badRequest("the query was stopped at its time limit of " + time.toSeconds() + " s"));
        running.begin();
        try {
            if (!request.uploads().isEmpty()) {
                jdbi().withHandle(QueryRole::uploadObstacle).ifPresent(why -> {
                    throw TapFault.badRequest(why);
                });
            }
            uploads.fetch(request.uploads(), hosts, limits.uploadBytes(), cancellation::check);
            Delivery delivery = new Delivery(request, channel, destination);
            Optional<Route> route = route(request.adql(), channel, cancellation::check);
            if (route.isPresent() && route.get().kind() == Route.Kind.FORWARD) {
                return new Forwarding(gateway.orElseThrow(), route.get(), uploads, limits.uploadBytes(), cancellation)
                        .answer(delivery);
            }
            for (int attempt = 1; ; attempt++) {
                try {
                    return runOnce(route, uploads, time, cancellation, delivery);
                } catch (SQLException | TapFault e) {
                    if (attempt == ATTEMPTS || !MapsGuard.raised(e)) {
                        throw e;
                    }
                }
            }
        } catch (TapFault e) {
            throw e;
        } catch (SQLException | RuntimeException e) {
            throw cancellation.reason().orElseGet(() -> connections.budget().explain(e));
        } finally {
            running.end();
            isLate.complete(false);
        }
    }

    private Optional<Route> route(String adql, Channel channel, Runnable checkpoint) {
        return gateway.map(archive -> {
            List<PublishedTable> published = jdbi().withHandle(tables::current);
            return Transaction.oneLongAtATime(
                    adql, () -> archive.route(adql, published, limits.text(), channel == Channel.COMMAND, checkpoint));
        });
    }

    private Outcome runOnce(
            Optional<Route> route, UploadFolder uploads, Duration time, Cancellation cancellation, Delivery delivery)
            throws SQLException, IOException {
        return connections.withoutTrace(cancellation, (handle, connection) -> {
            long timeoutMillis = time.isZero() ? 0 : Math.min(time.plus(GRACE).toMillis(), Integer.MAX_VALUE);
            handle.createUpdate(PREPARE_TRANSACTION)
                    .bind("timeoutMillis", String.valueOf(timeoutMillis))
                    .execute();
            Transaction transaction =
                    new Transaction(handle, connection, cancellation, limits, connections.budget(), heldMaps);
            if (route.isEmpty()) {
                return transaction.answerLocally(tables.current(handle), List.of(), uploads, delivery);
            }
            Route staged = route.get().with(ArchiveSchemaTables.stage(route.get(), this::listing, handle));
            return staged.kind() == Route.Kind.LOCAL
                    ? transaction.answerLocally(staged.localTables(), staged.warnings(), uploads, delivery)
                    : transaction.answerWith(gateway.orElseThrow(), staged, uploads, delivery);
        });
    }
}
