package org.gaiasel.remote;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.gaiasel.common.Progress;

/** Runs queries as jobs on an archive's {@code /async}, and sees to it that each job is deleted. */
final class RemoteJobs {
    private static final int MOST_SUBMISSIONS = 3;
    private static final Duration PATIENCE_TO_DELETE = Duration.ofSeconds(10);

    private final ArchiveSettings archive;
    private final Http http;
    private final WorkArea area;
    private final Progress progress;
    /** A second thread that deletes a job waits for the first, so that a process does not end in the middle. */
    private final Map<String, String> live = new ConcurrentHashMap<>();

    /** Takes a result from its address. */
    interface Download<T> {
        T from(String url) throws IOException;
    }

    RemoteJobs(ArchiveSettings archive, Http http, WorkArea area, Progress progress) {
        this.archive = archive;
        this.http = http;
        this.area = area;
        this.progress = progress;
    }

    /** A job that the archive loses, or fails for a reason that it calls transient, is submitted again. */
    <T> T run(Form form, Retries retries, Download<T> download) throws IOException {
        for (int submissions = 1; ; submissions++) {
            RemoteJob job = RemoteJob.create(archive.url(), form, http.stoppedBy(retries.checkpoint()), retries);
            live.put(job.url(), job.url());
            String fault;
            try {
                area.note(job.url());
                JobState state;
                try (Progress.Stage stage = progress.begin("Waiting for " + job.url(), -1)) {
                    state = job.run();
                }
                if (state.phase().equals("COMPLETED")) {
                    return retries.run(() -> download.from(job.resultUrl()));
                }
                fault = job.failure(state);
                if (state.phase().equals("ABORTED")) {
                    throw ArchiveFault.of(archive, ArchiveFault.Kind.TOO_SLOW, fault);
                }
                if (!state.isTransient() || FaultText.isOfTime(fault) || FaultText.isOfQuota(fault)) {
                    throw ArchiveFault.of(archive, ArchiveFault.Kind.REFUSED, fault);
                }
            } catch (Refusal e) {
                if (e.status != HttpURLConnection.HTTP_NOT_FOUND) {
                    throw e;
                }
                fault = "the service has lost the job";
            } finally {
                delete(job.url());
            }
            if (submissions == MOST_SUBMISSIONS) {
                throw new IOException(fault);
            }
            retries.warnings().accept(fault + "; submitting the query again");
            retries.pause(retries.firstPause().toMillis());
        }
    }

    /** Deletes jobs that another process has left. */
    void deleteLeftOvers(List<String> jobUrls) {
        jobUrls.forEach(url -> live.put(url, url));
        jobUrls.forEach(this::delete);
    }

    void deleteAll() {
        live.keySet().forEach(this::delete);
    }

    /** Tries once. If that fails, the job's note stays for the next client. */
    private void delete(String jobUrl) {
        live.computeIfPresent(jobUrl, (url, same) -> {
            try {
                RemoteJob.delete(url, http.waiting(PATIENCE_TO_DELETE), archive.is(KnownArchive.ESA));
                area.forget(url);
            } catch (IOException e) {
                progress.warn(
                        "cannot delete the job " + url + ": " + archive.login().hiddenIn(Retries.describe(e)));
            }
            return null;
        });
    }
}
