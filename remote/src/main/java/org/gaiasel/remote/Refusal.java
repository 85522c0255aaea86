package org.gaiasel.remote;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** An answer whose HTTP status is not the one hoped for. */
final class Refusal extends IOException {
    private static final Set<Integer> PASSING = Set.of(429, 500, 502, 503, 504);
    private static final int LONGEST_BODY = 1 << 16;

    final int status;
    /** How long the server asks to be left alone; zero if it does not say. */
    final Duration retryAfter;
    /** The server's own words; empty if it has none. */
    final String reason;
    /** Whether those come from the TAP service itself, which then has looked at the query. */
    final boolean isVerdict;

    Refusal(int status, Duration retryAfter, String reason, boolean isVerdict) {
        super("the server answered with HTTP status " + status);
        this.status = status;
        this.retryAfter = retryAfter;
        this.reason = reason;
        this.isVerdict = isVerdict;
    }

    static Refusal of(HttpURLConnection connection) throws IOException {
        int status = connection.getResponseCode();
        try (InputStream body = status < HttpURLConnection.HTTP_BAD_REQUEST
                ? connection.getInputStream()
                : connection.getErrorStream()) {
            String text = body == null ? "" : FaultText.read(body, LONGEST_BODY);
            return new Refusal(
                    status,
                    pause(Objects.requireNonNullElse(connection.getHeaderField("Retry-After"), "")
                            .strip()),
                    FaultText.of(text),
                    FaultText.isVerdict(text));
        }
    }

    static boolean hasStatus(IOException e, int... statuses) {
        return e instanceof Refusal refusal && IntStream.of(statuses).anyMatch(status -> status == refusal.status);
    }

    /** ESA gives status 500 to some faults of the query, and to a full quota. */
    boolean mayPass() {
        return PASSING.contains(status) && !(status == 500 && (isVerdict || FaultText.isOfQuota(reason)));
    }

    /** Retry-After holds seconds or a date. */
    private static Duration pause(String header) {
        if (header.matches("\\d{1,9}")) {
            return Duration.ofSeconds(Long.parseLong(header));
        }
        try {
            return Duration.between(
                    Instant.now(),
                    ZonedDateTime.parse(header, DateTimeFormatter.RFC_1123_DATE_TIME)
                            .toInstant());
        } catch (DateTimeParseException e) {
            return Duration.ZERO;
        }
    }
}
