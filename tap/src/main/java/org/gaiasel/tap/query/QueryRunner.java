package org.gaiasel.tap.query;

import java.io.IOException;
import java.io.OutputStream;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.gaiasel.adql.Adql;
import org.gaiasel.adql.Translation;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.formats.output.Heading;
import org.gaiasel.formats.output.Info;
import org.gaiasel.formats.output.OutputFormat;
import org.gaiasel.formats.output.TableWriter;
import org.gaiasel.tap.upload.UploadFolder;
import org.gaiasel.tap.upload.UploadHosts;
import org.gaiasel.tap.upload.UploadTables;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** Runs queries, each in a read-only transaction of its own. Safe for any number of threads. */
public final class QueryRunner {
    private static final String PREPARE_TRANSACTION = Sql.file(QueryRunner.class, "prepare_transaction.sql");
    /** PostgreSQL's own timeout comes this much later than ours, whose message is better. */
    private static final Duration GRACE = Duration.ofSeconds(5);

    private static final int LONG_QUERY = 10_000;
    private static final int ATTEMPTS = 5;

    private final Object longTranslation = new Object();
    private final Connections connections;
    private final Limits limits;
    private final UploadHosts hosts;
    private final TableCache tables = new TableCache();
    private final QueriesInProgress running = new QueriesInProgress();

    /** Where a result goes. It is opened only once the query has begun well, and is not closed. */
    public interface Destination {
        OutputStream open() throws IOException;
    }

    public QueryRunner(Connections connections, Limits limits, UploadHosts hosts) {
        this.connections = connections;
        this.limits = limits;
        this.hosts = hosts;
    }

    public Limits limits() {
        return limits;
    }

    public QueriesInProgress running() {
        return running;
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
            for (int attempt = 1; ; attempt++) {
                try {
                    return runOnce(request, uploads, time, cancellation, destination);
                } catch (SQLException | TapFault e) {
                    if (attempt == ATTEMPTS || !MapsGuard.raised(e)) {
                        throw e;
                    }
                }
            }
        } catch (TapFault e) {
            throw e;
        } catch (SQLException | RuntimeException e) {
            throw cancellation.reason().orElseGet(() -> TapFault.of(e));
        } finally {
            running.end();
            isLate.complete(false);
        }
    }

    private Outcome runOnce(
            QueryRequest request,
            UploadFolder uploads,
            Duration time,
            Cancellation cancellation,
            Destination destination)
            throws SQLException, IOException {
        return connections.withoutTrace(cancellation, (handle, connection) -> {
            long timeoutMillis = time.isZero() ? 0 : Math.min(time.plus(GRACE).toMillis(), Integer.MAX_VALUE);
            handle.createUpdate(PREPARE_TRANSACTION)
                    .bind("timeoutMillis", String.valueOf(timeoutMillis))
                    .execute();
            Translation translation = translate(request, uploads, handle, cancellation);
            handle.execute("SET TRANSACTION READ ONLY");
            String offset = MapsGuard.offset(translation, handle);
            Heading heading = Provenance.of(request.adql(), translation, handle);
            try (ResultRows rows = new ResultRows(translation.columns(), request.maxRows(), cancellation)) {
                rows.start(connection, translation.sql(), offset);
                return deliver(rows, heading, request, destination.open());
            }
        });
    }

    /** The uploads are stored first, since only then are the types of their columns certain. */
    private Translation translate(QueryRequest request, UploadFolder folder, Handle handle, Cancellation cancellation) {
        UploadTables uploads = new UploadTables(handle, folder, limits.uploadBytes(), cancellation::check);
        List<PublishedTable> uploaded = uploads.store(request.uploads());
        List<PublishedTable> known = Stream.concat(tables.current(handle).stream(), uploaded.stream())
                .toList();
        Translation translation = translate(request.adql(), known);
        uploaded.forEach(
                table -> uploads.prepare(table, translation.skySearched().contains(table.name())));
        return translation;
    }

    /** The trees of a long query can take a hundred megabytes, so only one is held at a time. */
    private Translation translate(String adql, List<PublishedTable> known) {
        if (adql.length() < LONG_QUERY) {
            return Adql.translate(adql, known, limits.text());
        }
        synchronized (longTranslation) {
            return Adql.translate(adql, known, limits.text());
        }
    }

    private static Outcome deliver(ResultRows rows, Heading heading, QueryRequest request, OutputStream out)
            throws IOException {
        if (!request.isGzipFile()) {
            return write(rows, heading, request.format(), out);
        }
        GZIPOutputStream compressed = new GZIPOutputStream(out, 1 << 16);
        Outcome outcome = write(rows, heading, request.format(), compressed);
        compressed.finish();
        return outcome;
    }

    private static Outcome write(ResultRows rows, Heading heading, OutputFormat format, OutputStream out)
            throws IOException {
        try (TableWriter writer = format.open(rows.columns(), heading, out)) {
            try {
                while (rows.next()) {
                    writer.write(rows);
                }
            } catch (RuntimeException e) {
                TapFault fault = TapFault.of(e);
                if (format.keepsTrailingInfos()) {
                    writer.finish(Info.error(fault.words()));
                }
                throw fault;
            }
            writer.finish(rows.isCut() ? new Info[] {Info.OVERFLOW} : new Info[0]);
            return new Outcome(rows.count(), rows.isCut(), Provenance.warnings(heading));
        }
    }
}
