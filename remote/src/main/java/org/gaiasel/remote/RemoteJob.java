package org.gaiasel.remote;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;

/** A query on a service's {@code /async} (UWS 1.0 or 1.1). Each request is retried by itself. */
record RemoteJob(String url, Http http, Retries retries) {
    /** Below the downloader's patience. A service of UWS 1.0 ignores it and answers at once. */
    private static final String WAIT = "?WAIT=15";

    private static final long LONGEST_POLL_MILLIS = 5000;
    /** An archive may read the uploads before it answers. */
    private static final Duration PATIENCE_TO_CREATE = Duration.ofMinutes(2);

    private static final int MOST_MOVES = 3;

    /** Creates the job without starting it, so that one whose address is lost on the way costs the service nothing. */
    static RemoteJob create(String tapUrl, Form form, Http http, Retries retries) throws IOException {
        String jobs = tapUrl + "/async";
        for (int moves = 0; moves <= MOST_MOVES; moves++) {
            String asked = jobs;
            Optional<String> path = retries.run(
                            () -> http.waiting(PATIENCE_TO_CREATE).post(asked, form))
                    .map(URI::toString)
                    .map(RemoteJob::withoutEnding);
            if (path.isEmpty()) {
                break;
            }
            if (!path.get().endsWith("/async")) {
                // Only the id is taken: a service behind a proxy often gives its inner host, or http for https.
                return new RemoteJob(jobs + path.get().substring(path.get().lastIndexOf('/')), http, retries);
            }
            jobs = path.get();
        }
        throw new IOException("it created no job; is this the base URL of a TAP service?");
    }

    /** Starts the job, and returns once it has ended, well or not. */
    JobState run() throws IOException {
        for (long millis = 50; ; millis = Math.min(2 * millis, LONGEST_POLL_MILLIS)) {
            JobState state = retries.run(this::advance);
            if (state.phase().matches("COMPLETED|ERROR|ABORTED|ARCHIVED")) {
                return state;
            }
            retries.pause(millis);
        }
    }

    /** Looks before it starts the job, since a request whose answer was lost may have started it. */
    private JobState advance() throws IOException {
        JobState state = JobState.parse(http.get(url));
        if (state.phase().matches("PENDING|HELD")) {
            http.post(url + "/phase", new Form(Map.of("PHASE", "RUN")));
        } else if (state.phase().matches("QUEUED|EXECUTING")) {
            return JobState.parse(http.get(url + WAIT + "&PHASE=" + state.phase()));
        }
        return state;
    }

    /** Says why the job did not complete. */
    String failure(JobState state) {
        String words = state.error();
        if (words.isEmpty()) {
            try {
                words = FaultText.of(http.read(url + "/error", null, (in, promised) -> FaultText.read(in, 1 << 16)));
            } catch (Refusal e) {
                words = e.isVerdict ? e.reason : "the service does not say why";
            } catch (IOException e) {
                words = "the service does not say why";
            }
        }
        return (state.phase().equals("ERROR") ? "the query failed: " : "the job was " + state.phase() + ": ") + words;
    }

    String resultUrl() {
        return url + "/results/result";
    }

    /** Deleting a job also stops it (UWS 2.2.3.2). ESA has a request of its own for that, and is told to stop first. */
    static void delete(String url, Http http, boolean isEsa) throws IOException {
        try {
            if (!isEsa || !deleteAtEsa(url, http)) {
                http.post(url, new Form(Map.of("ACTION", "DELETE")));
            }
        } catch (Refusal e) {
            if (e.status != HttpURLConnection.HTTP_NOT_FOUND) {
                throw e;
            }
        }
    }

    private static boolean deleteAtEsa(String url, Http http) throws IOException {
        try {
            http.post(url + "/phase", new Form(Map.of("PHASE", "ABORT")));
        } catch (Refusal e) {
            // The job has ended already.
        }
        try {
            String id = url.substring(url.lastIndexOf('/') + 1);
            http.post(url.replaceFirst("async/[^/]*$", "deletejobs"), new Form(Map.of("JOB_IDS", id)));
            return true;
        } catch (Refusal e) {
            return false;
        }
    }

    private static String withoutEnding(String url) {
        return url.replaceFirst("/*([?#].*)?$", "");
    }
}
