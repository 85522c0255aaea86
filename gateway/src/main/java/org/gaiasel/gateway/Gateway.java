package org.gaiasel.gateway;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.gaiasel.adql.Adql;
import org.gaiasel.adql.QueryLimits;
import org.gaiasel.adql.portable.ArchiveDialect;
import org.gaiasel.adql.portable.Qualified;
import org.gaiasel.common.Folders;
import org.gaiasel.common.Progress;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.gateway.plan.Planner;
import org.gaiasel.remote.ArchiveCapabilities;
import org.gaiasel.remote.ArchiveSettings;
import org.gaiasel.remote.CallListener;
import org.gaiasel.remote.KnownArchive;
import org.gaiasel.remote.QueryResult;
import org.gaiasel.remote.RemoteQuery;
import org.gaiasel.remote.TapClient;
import org.gaiasel.udf.GaiaselException;
import org.jdbi.v3.core.Handle;

/** The way to one archive. Safe for any number of threads. Closing it deletes the jobs that are still running there. */
public final class Gateway implements AutoCloseable {
    private final TapClient client;
    private final Listings listings;

    /** Returns at once, and contacts the archive only to delete what a killed process has left there. */
    public Gateway(ArchiveSettings archive, Progress progress) {
        this(archive, Folders.cache(), System.getenv(), Duration.ofMillis(250), progress);
    }

    /** Takes what {@link TapClient} does. Of the progress it uses only the warnings, since queries run side by side. */
    public Gateway(
            ArchiveSettings archive,
            Path cache,
            Map<String, String> environment,
            Duration firstPause,
            Progress progress) {
        this.client = new TapClient(archive, cache, environment, firstPause, Progress.warningsTo(progress::warn));
        this.listings = new Listings(client, TapClient.folder(archive, cache).resolve("listing"), progress);
    }

    public ArchiveSettings archive() {
        return client.archive();
    }

    public void reportCallsTo(CallListener listener) {
        client.reportCallsTo(listener);
    }

    /** Returns the archive's tables as far as they are known now. */
    public Listing listing() {
        return listings.current();
    }

    /** Waits a while for the first listing, and says why there is none if it does not come. */
    public Optional<String> awaitListing(Duration patience) {
        Instant end = Instant.now().plus(patience);
        try {
            listings.await(false, () -> {
                if (Instant.now().isAfter(end)) {
                    throw new GaiaselException(listings.fault());
                }
            });
        } catch (GaiaselException e) {
            // The listing is still awaited in the background.
        }
        return listing().isKnown() ? Optional.empty() : Optional.of(listings.fault());
    }

    /** Returns the most rows that the archive gives in one result, if it is known to have a cap. */
    public OptionalLong maxRows() {
        long cap = listing().isKnown() ? client.maxRows() : RemoteQuery.ALL_ROWS;
        return cap < RemoteQuery.ALL_ROWS ? OptionalLong.of(cap) : OptionalLong.empty();
    }

    /**
     * Decides who answers a query.
     *
     * @param isPatient whether to renew a listing that is out of date first, and not in the background
     */
    public Route route(
            String adql, List<PublishedTable> published, QueryLimits limits, boolean isPatient, Runnable checkpoint) {
        return Adql.withinStack(() -> new Router(listings, published, isPatient, checkpoint).route(adql, limits));
    }

    /** Sends a query as it stands. */
    public QueryResult forward(RemoteQuery query, Runnable checkpoint) {
        return client.run(query, checkpoint);
    }

    /** Says how the archive's cap has cut a result, and what to do. */
    public String shortfall(long rows) {
        return Staging.shortfall(archive(), rows);
    }

    /**
     * Plans a query that both sides must answer. Nothing is sent yet.
     *
     * @param uploads the user's, which are local tables to the plan
     * @param maxRows how many rows of the result are of use
     */
    public DividedQuery divide(
            Route route, List<PublishedTable> uploads, long maxRows, QueryLimits limits, Handle handle) {
        Listing listing = listing();
        ArchiveCapabilities capabilities = listing.capabilities();
        List<PublishedTable> local =
                Stream.concat(route.localTables().stream(), uploads.stream()).toList();
        Map<TableName, PublishedTable> all = new LinkedHashMap<>();
        Stream.of(listing.tables(), route.archiveTables(), local)
                .flatMap(List::stream)
                .forEach(table -> all.put(table.name(), table));
        List<PublishedTable> tables = List.copyOf(all.values());
        Planner planner = new Planner(
                tables,
                route.archiveTables(),
                new ArchiveDialect(
                        capabilities.features(),
                        capabilities.hasGeometry(archive()),
                        archive().is(KnownArchive.ESA)),
                capabilities.takesUploads(),
                limits,
                name -> MapRows.orders(handle, name));
        Qualified query = Adql.qualify(route.statement().orElseThrow(), tables, limits);
        // One row more tells whether MAXREC has cut any. A limit far above the usual sizes is as good as none.
        OptionalLong rows = maxRows < 1_000_000 ? OptionalLong.of(maxRows + 1) : OptionalLong.empty();
        return new DividedQuery(
                client, capabilities, query, Adql.withinStack(() -> planner.plan(query, rows)), local, limits);
    }

    @Override
    public void close() throws IOException {
        client.close();
    }
}
