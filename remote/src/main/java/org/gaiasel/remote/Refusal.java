package org.gaiasel.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;

/** An answer whose HTTP status is not the one hoped for. */
final class Refusal extends IOException {
    private static final Set<Integer> PASSING = Set.of(408, 429, 500, 502, 503, 504);
    private static final int LONGEST_BODY = 1 << 16;

    final int status;
    /** How long the server asks to be left alone; zero if it does not say. */
    final Duration retryAfter;
    /** The server's own words; empty if it has none, or only a web page. */
    final String reason;

    private Refusal(int status, Duration retryAfter, String reason) {
        super("the server answered with HTTP status " + status);
        this.status = status;
        this.retryAfter = retryAfter;
        this.reason = reason;
    }

    /** Reads the answer, and closes the connection. */
    static Refusal of(HttpURLConnection connection) throws IOException {
        String seconds = Objects.requireNonNullElse(connection.getHeaderField("Retry-After"), "");
        boolean isPage = String.valueOf(connection.getContentType()).contains("html");
        try (InputStream body = connection.getErrorStream()) {
            return new Refusal(
                    connection.getResponseCode(),
                    Duration.ofSeconds(seconds.matches("\\d{1,9}") ? Long.parseLong(seconds) : 0),
                    body == null || isPage ? "" : FaultText.of(new String(body.readNBytes(LONGEST_BODY), UTF_8)));
        } finally {
            connection.disconnect();
        }
    }

    boolean mayPass() {
        return PASSING.contains(status);
    }
}
