package org.gaiasel.remote;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.gaiasel.common.Folders;
import org.gaiasel.common.Progress;
import org.gaiasel.formats.output.Info;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.formats.table.votable.VotableInfos;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;

/**
 * Runs queries on any TAP service as asynchronous jobs, one at a time, and returns only results that are whole.
 * Closing it, from any thread, deletes the results and a job that is still running.
 */
public final class TapClient implements AutoCloseable {
    private static final int MOST_JOBS = 3;

    private final String url;
    private final Downloader http;
    private final Retries retries;
    private final Progress progress;
    private final Path folder;
    private final AtomicReference<@Nullable RemoteJob> current = new AtomicReference<>();
    private volatile boolean isClosed;

    public TapClient(String url, Progress progress) {
        this(url, new Downloader(System.getenv(), Downloader.PATIENCE), Duration.ofSeconds(1), progress);
    }

    TapClient(String url, Downloader http, Duration firstPause, Progress progress) {
        this.url = baseUrl(url);
        this.http = http;
        this.retries = new Retries(firstPause, warning -> progress.warn(this.url + ": " + warning));
        this.progress = progress;
        try {
            this.folder = Files.createTempDirectory("gaiasel-tap-");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String url() {
        return url;
    }

    /**
     * Runs a query, and saves its result under this name.
     *
     * @throws GaiaselException if the query fails, a fault does not pass, or the service cuts the result
     */
    QueryResult query(String adql, String fileName) {
        Path file = folder.resolve(fileName);
        List<Info> infos;
        try {
            infos = runJobs(adql, file);
        } catch (IOException e) {
            throw new GaiaselException(
                    url + ": " + Retries.describe(e)
                            + (RemoteJob.isLost(e) ? "; is this the base URL of a TAP service?" : ""),
                    e);
        }
        for (Info info : infos) {
            if (info.isError()) {
                throw new GaiaselException(url + ": the query failed part way: " + FaultText.of(info.summary()));
            }
            if (info.isOverflow()) {
                throw new GaiaselException(url + " cut the result at its row limit (OVERFLOW), so rows are missing"
                        + " and none are used; ask for a smaller cone");
            }
        }
        return new QueryResult(file, infos);
    }

    /** A job that the service loses, or fails for a reason that it calls transient, is submitted again. */
    private List<Info> runJobs(String adql, Path file) throws IOException {
        for (int jobs = 1; ; jobs++) {
            RemoteJob job = RemoteJob.create(url, adql, http, retries);
            current.set(job);
            String fault;
            try {
                JobState state;
                try (Progress.Stage stage = progress.begin("Waiting for " + job.url(), -1)) {
                    state = job.run();
                }
                if (state.phase().equals("COMPLETED")) {
                    return retries.run(() -> download(job, file));
                }
                fault = job.failure(state);
                if (!state.isTransient()) {
                    throw new GaiaselException(url + ": " + fault + "\nThe query was: " + adql);
                }
            } catch (Refusal e) {
                if (!RemoteJob.isLost(e)) {
                    throw e;
                }
                fault = "the service has lost the job";
            } finally {
                deleteJob();
            }
            if (jobs == MOST_JOBS || isClosed) {
                throw new IOException(fault);
            }
            retries.warnings().accept(fault + "; submitting the query again");
            Retries.pause(retries.firstPause().toMillis());
        }
    }

    /** Reads the file to its end, since a result sent without its length shows a cut only there. */
    private List<Info> download(RemoteJob job, Path file) throws IOException {
        Files.deleteIfExists(file);
        http.fetch(job.resultUrl(), file, "Downloading the result", progress);
        try {
            return VotableInfos.of(new Input(file, "the result", ReadOptions.DEFAULT));
        } catch (GaiaselException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private void deleteJob() {
        RemoteJob job = current.getAndSet(null);
        if (job != null) {
            job.delete();
        }
    }

    @Override
    public void close() throws IOException {
        isClosed = true;
        deleteJob();
        Folders.delete(folder);
    }

    private static String baseUrl(String text) {
        try {
            URI uri = new URI(text.strip());
            if (uri.getUserInfo() != null) {
                throw new GaiaselException("a TAP service is queried anonymously; leave the user out of its URL");
            }
            if (String.valueOf(uri.getScheme()).matches("(?i)https?")
                    && uri.getAuthority() != null
                    && uri.getQuery() == null
                    && uri.getFragment() == null) {
                return uri.toString().replaceFirst("(?<=[^/])(/a?sync)?/*$", "");
            }
        } catch (URISyntaxException e) {
            // The message below says what is wanted.
        }
        throw new GaiaselException(text + " is not the base URL of a TAP service, such as https://example.org/tap");
    }
}
