package org.gaiasel.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.util.Map;
import java.util.Optional;

/** A query on a service's {@code /async} (UWS 1.0 or 1.1). Each request is retried by itself. */
record RemoteJob(String url, Downloader http, Retries retries) {
    /** Without a MAXREC, a service applies its default, which may be far below its limit. */
    private static final String ALL_ROWS = "2000000000";
    /** Below the downloader's patience. A service of UWS 1.0 ignores it and answers at once. */
    private static final String WAIT = "?WAIT=15";

    private static final long LONGEST_POLL_MILLIS = 5000;
    private static final int MOST_MOVES = 3;

    /** Creates the job without starting it, so that one whose address is lost on the way costs the service nothing. */
    static RemoteJob create(String tapUrl, String adql, Downloader http, Retries retries) throws IOException {
        Map<String, String> form =
                Map.of("REQUEST", "doQuery", "LANG", "ADQL", "FORMAT", "votable", "MAXREC", ALL_ROWS, "QUERY", adql);
        String jobs = tapUrl + "/async";
        for (int moves = 0; moves <= MOST_MOVES; moves++) {
            String asked = jobs;
            Optional<String> path =
                    retries.run(() -> http.post(asked, form)).map(URI::toString).map(RemoteJob::withoutEnding);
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
            Retries.pause(millis);
        }
    }

    /** Looks before it starts the job, since a request whose answer was lost may have started it. */
    private JobState advance() throws IOException {
        JobState state = JobState.parse(http.get(url));
        if (state.phase().matches("PENDING|HELD")) {
            http.post(url + "/phase", Map.of("PHASE", "RUN"));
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
                words = FaultText.of(new String(http.get(url + "/error"), UTF_8));
            } catch (IOException e) {
                words = "the service does not say why";
            }
        }
        return (state.phase().equals("ERROR") ? "the query failed: " : "the job was " + state.phase() + ": ") + words;
    }

    String resultUrl() {
        return url + "/results/result";
    }

    /** Tries once: the service destroys the job in time anyway. */
    void delete() {
        try {
            http.post(url, Map.of("ACTION", "DELETE"));
        } catch (IOException e) {
            if (!isLost(e)) {
                retries.warnings().accept("cannot delete the job " + url + ": " + Retries.describe(e));
            }
        }
    }

    static boolean isLost(IOException e) {
        return e instanceof Refusal refusal && refusal.status == 404;
    }

    private static String withoutEnding(String url) {
        return url.replaceFirst("/*([?#].*)?$", "");
    }
}
