package org.gaiasel.remote;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.gaiasel.common.Folders;
import org.gaiasel.common.IoFaults;
import org.gaiasel.common.Progress;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.input.MeteredStream;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;

/**
 * Runs queries on any TAP service, two at a time at most. Safe for any number of threads. Closing it deletes its
 * results, and the jobs that are still running.
 */
public final class TapClient implements AutoCloseable {
    /** The archive is somebody else's. */
    private static final int AT_ONCE = 2;
    /** Archives end a synchronous query after a minute at most. */
    private static final Duration SYNC_PATIENCE = Duration.ofSeconds(70);
    /** DaCHS takes no more on {@code /sync}. */
    private static final long SYNC_UPLOAD_BYTES = 400_000;

    private static final long LONGEST_TABLE_SET = 200_000_000;

    private final ArchiveSettings archive;
    private final Http http;
    private final Duration firstPause;
    private final Progress progress;
    private final WorkArea area;
    private final RemoteJobs jobs;
    private final RowCap cap;
    private final Semaphore places = new Semaphore(AT_ONCE, true);
    private final CompletableFuture<Void> clearedUp;

    private volatile @Nullable ArchiveCapabilities capabilities;
    private volatile CallListener listener = CallListener.NONE;
    private volatile boolean isLoggedIn;
    private volatile boolean isClosed;

    public TapClient(ArchiveSettings archive, Progress progress) {
        this(archive, Folders.cache(), System.getenv(), Duration.ofSeconds(1), progress);
    }

    /**
     * Begins by clearing up after any client of this archive that was killed.
     *
     * @param environment for the proxies
     * @param firstPause before a request is repeated; each later one is twice as long
     */
    public TapClient(
            ArchiveSettings archive,
            Path cache,
            Map<String, String> environment,
            Duration firstPause,
            Progress progress) {
        this.archive = archive;
        this.firstPause = firstPause;
        this.progress = progress;
        this.cap = new RowCap(archive);
        boolean sendsHeader = !archive.login().isAnonymous() && !logsInByCookie();
        Credentials credentials =
                new Credentials(archive.url(), sendsHeader ? archive.login().authorization() : null);
        this.http = new Http(
                new Proxies(environment),
                credentials,
                Downloader.PATIENCE,
                Http.UNSTOPPABLE,
                (status, time) -> listener.called(status, time));
        try {
            this.area = new WorkArea(folder(archive, cache).resolve("work"));
            this.jobs = new RemoteJobs(archive, http, area, progress);
            List<String> left = area.inherit();
            this.clearedUp = left.isEmpty()
                    ? CompletableFuture.completedFuture(null)
                    : CompletableFuture.runAsync(() -> deleteJobs(left));
        } catch (IOException e) {
            throw new GaiaselException("cannot work in the cache " + cache + ": " + IoFaults.describe(e), e);
        }
    }

    /** Returns where all that is kept of an archive lies. */
    public static Path folder(ArchiveSettings archive, Path cache) {
        return cache.resolve("archives").resolve(archive.key());
    }

    public ArchiveSettings archive() {
        return archive;
    }

    public void reportCallsTo(CallListener newListener) {
        listener = newListener;
    }

    public String url() {
        return archive.url();
    }

    /** Returns the most rows that one result can have, as far as is known. */
    public long maxRows() {
        return cap.of(capabilities(Http.UNSTOPPABLE));
    }

    public boolean hasGeometry() {
        return capabilities(Http.UNSTOPPABLE).hasGeometry(archive);
    }

    /** Returns a new file for an upload, in a folder of its own that the caller deletes. */
    public Path newFile(String name) throws IOException {
        return area.newFile(name);
    }

    /** Takes the archive's capabilities as they were read earlier. */
    public void assume(ArchiveCapabilities known) {
        capabilities = known;
    }

    /** Reads the archive's capabilities afresh. */
    public ArchiveCapabilities readCapabilities(Runnable checkpoint) {
        ArchiveCapabilities read = attempt(checkpoint, retries -> {
            try {
                return ArchiveCapabilities.parse(retries.run(() -> http(retries).get(url() + "/capabilities")));
            } catch (Refusal e) {
                if (e.mayPass()) {
                    throw e;
                }
                return ArchiveCapabilities.UNKNOWN;
            }
        });
        capabilities = read;
        return read;
    }

    /** Reads {@code /tables}. Returns nothing if the archive has no such resource. */
    public Optional<List<ArchiveTable>> readTables(Runnable checkpoint) {
        return attempt(checkpoint, retries -> {
            try {
                return Optional.of(retries.run(() -> http(retries)
                        .waiting(SYNC_PATIENCE)
                        .read(
                                url() + "/tables?detail=max",
                                null,
                                (in, promised) -> TableSet.parse(MeteredStream.limited(
                                        in, LONGEST_TABLE_SET, "its list of tables is too long")))));
            } catch (Refusal e) {
                if (e.mayPass() || e.status == HttpURLConnection.HTTP_UNAUTHORIZED) {
                    throw e;
                }
                return Optional.empty();
            }
        });
    }

    /**
     * Runs a query whose result must be whole, and saves that under this name.
     *
     * @param advice what to do if the archive cuts it
     */
    public QueryResult whole(String adql, String fileName, String advice) {
        QueryResult result;
        try {
            result = run(RemoteQuery.of(adql), fileName, rows -> {}, Http.UNSTOPPABLE);
        } catch (ArchiveFault e) {
            throw e.ofQuery(adql);
        }
        if (result.isCut()) {
            throw new ArchiveFault(
                    ArchiveFault.Kind.CUT,
                    String.format(
                            Locale.ROOT,
                            "the archive %s cut the result at its row limit (OVERFLOW) of %,d, so rows are missing and none are used; %s%s",
                            url(),
                            result.rows(),
                            advice,
                            ArchiveFault.orLogIn(archive)));
        }
        return result;
    }

    /**
     * Runs a query, on {@code /sync} if that will do and else as a job. The caller must heed {@link QueryResult#isCut}.
     *
     * @param checkpoint throws if the work is to stop; the query is then ended at the archive too
     * @throws ArchiveFault if the query fails, or a fault does not pass
     */
    public QueryResult run(RemoteQuery query, Runnable checkpoint) {
        return run(query, rows -> {}, checkpoint);
    }

    /** Also shows the rows to a reader as they arrive. If the answer breaks off, the reader is shown them again from the first. */
    public QueryResult run(RemoteQuery query, Consumer<Rows> reader, Runnable checkpoint) {
        return run(query, "result.vot", reader, checkpoint);
    }

    private QueryResult run(RemoteQuery query, String fileName, Consumer<Rows> reader, Runnable checkpoint) {
        long most = cap.of(capabilities(checkpoint));
        return attempt(checkpoint, retries -> {
            awaitPlace(retries.checkpoint());
            Path file = null;
            try {
                file = area.newFile(fileName);
                QueryResult result = answer(query, file, reader, retries);
                result = result.cut(cap.hasCut(query, result, most, adql -> count(adql, query, retries)));
                file = null;
                return result;
            } finally {
                places.release();
                if (file != null) {
                    Folders.delete(Objects.requireNonNull(file.getParent()));
                }
            }
        });
    }

    private long count(String adql, RemoteQuery of, Retries retries) throws IOException {
        RemoteQuery query = new RemoteQuery(adql, of.uploads(), 2, of.isLong());
        Path file = area.newFile("count.vot");
        try (Rows rows = answer(query, file, all -> {}, retries).open()) {
            return rows.next() && rows.get(0) instanceof Number number ? number.longValue() : Long.MAX_VALUE;
        } catch (Refusal e) {
            throw ArchiveFault.of(archive, e);
        } finally {
            Folders.delete(Objects.requireNonNull(file.getParent()));
        }
    }

    private QueryResult answer(RemoteQuery query, Path file, Consumer<Rows> reader, Retries retries)
            throws IOException {
        Http.Body<QueryResult> body = ResultDownload.into(file, archive, progress, reader);
        // An archive applies its own cap, which may be higher for a user than it declares.
        long most = archive.maxRows().orElse(RemoteQuery.ALL_ROWS);
        long uploadBytes = query.uploads().values().stream()
                .mapToLong(upload -> upload.toFile().length())
                .sum();
        if (!query.isLong() && uploadBytes <= SYNC_UPLOAD_BYTES) {
            try {
                return retries.run(
                        () -> download(url() + "/sync", query.form(most, Optional.empty()), body, retries),
                        fault -> Retries.mayPass(fault) && !needsJob(fault));
            } catch (IOException e) {
                if (!needsJob(e)) {
                    throw e;
                }
            } catch (ArchiveFault e) {
                if (e.kind() != ArchiveFault.Kind.TOO_SLOW) {
                    throw e;
                }
            }
        }
        Optional<String> queue =
                archive.queue().or(() -> Optional.of("2h").filter(name -> archive.is(KnownArchive.AIP)));
        return jobs.run(query.form(most, queue), retries, url -> download(url, null, body, retries));
    }

    /** Whether {@code /sync} is missing, or the query is too slow or too large for it. VOLLT says so with status 202. */
    private static boolean needsJob(IOException e) {
        return e instanceof Refusal refusal
                ? Refusal.hasStatus(e, 202, 404, 405, 408, 413, 504) || FaultText.isOfTime(refusal.reason)
                : e.getCause() instanceof SocketTimeoutException;
    }

    private QueryResult download(String url, @Nullable Form form, Http.Body<QueryResult> body, Retries retries)
            throws IOException {
        return http(retries).waiting(SYNC_PATIENCE).read(url, form, body);
    }

    private interface Work<T> {
        T run(Retries retries) throws IOException;
    }

    /** Logs in first if need be, and once more if the session has run out. */
    private <T> T attempt(Runnable checkpoint, Work<T> work) {
        Retries retries = new Retries(
                firstPause,
                warning -> progress.warn(url() + ": " + archive.login().hiddenIn(warning)),
                () -> {
                    checkpoint.run();
                    if (isClosed) {
                        throw new GaiaselException("interrupted");
                    }
                });
        try {
            boolean hadSession = isLoggedIn;
            logIn(retries);
            try {
                return work.run(retries);
            } catch (Refusal e) {
                if (!hadSession || !Refusal.hasStatus(e, 401, 403)) {
                    throw e;
                }
                isLoggedIn = false;
                logIn(retries);
                return work.run(retries);
            }
        } catch (IOException e) {
            retries.checkpoint().run();
            throw ArchiveFault.of(archive, e);
        }
    }

    private boolean logsInByCookie() {
        return archive.is(KnownArchive.ESA) && !archive.login().user().isEmpty();
    }

    private void logIn(Retries retries) throws IOException {
        if (logsInByCookie() && !isLoggedIn) {
            retries.run(() -> http(retries)
                    .post(
                            url().replaceFirst("tap$", "login"),
                            new Form(archive.login().form())));
            isLoggedIn = true;
        }
    }

    private ArchiveCapabilities capabilities(Runnable checkpoint) {
        ArchiveCapabilities known = capabilities;
        return known != null ? known : readCapabilities(checkpoint);
    }

    private Http http(Retries retries) {
        return http.stoppedBy(retries.checkpoint());
    }

    private void awaitPlace(Runnable checkpoint) {
        try {
            while (!places.tryAcquire(200, TimeUnit.MILLISECONDS)) {
                checkpoint.run();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new GaiaselException("interrupted", e);
        }
    }

    private void deleteJobs(List<String> left) {
        try {
            logIn(new Retries(Duration.ZERO, warning -> {}, Http.UNSTOPPABLE));
            jobs.deleteLeftOvers(left);
        } catch (IOException e) {
            progress.warn(
                    "cannot delete earlier jobs: " + ArchiveFault.of(archive, e).getMessage());
        }
    }

    /** Gives a query that is just making its job a moment to delete it. */
    @Override
    public void close() throws IOException {
        isClosed = true;
        clearedUp.join();
        try {
            if (places.tryAcquire(AT_ONCE, 2, TimeUnit.SECONDS)) {
                places.release(AT_ONCE);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        jobs.deleteAll();
        area.close();
    }
}
