package org.gaiasel.tap.http;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.gaiasel.tap.query.Cancellation;
import org.gaiasel.tap.query.Channel;
import org.gaiasel.tap.query.MeteredOutput;
import org.gaiasel.tap.query.Outcome;
import org.gaiasel.tap.query.QueryRequest;
import org.gaiasel.tap.query.QueryRunner;
import org.gaiasel.tap.query.TapFault;
import org.gaiasel.tap.upload.UploadFolder;

/**
 * A query's one chance to be short: to end within two seconds with a result that fits in memory. Nothing has been sent
 * if it fails, and queries change nothing, so it can be run again.
 */
record ShortAttempt(Outcome outcome, ByteArrayOutputStream result) {
    private static final Duration TIME = Duration.ofSeconds(2);
    private static final int RESULT_BYTES = 1 << 20;

    /** An upload by URL would be fetched twice. */
    static boolean isOpenTo(QueryRequest query) {
        return query.uploads().stream().allMatch(upload -> upload.part().isPresent());
    }

    /** Returns nothing if the query is long. Its cancellation is then spent. */
    static Optional<ShortAttempt> of(
            QueryRunner runner, QueryRequest query, UploadFolder uploads, Cancellation cancellation)
            throws IOException {
        if (!runner.staysHere(query.adql())) {
            return Optional.empty(); // an archive is not to be asked twice
        }
        TapFault tooLong = new TapFault(TapFault.Kind.UNAVAILABLE, "the query is not short");
        ByteArrayOutputStream result = new ByteArrayOutputStream();
        OutputStream out = new MeteredOutput(result, bytes -> {
            if (result.size() + bytes > RESULT_BYTES) {
                throw tooLong;
            }
        });
        CompletableFuture<Boolean> isLate = cancellation.cancelAfter(TIME, tooLong);
        try {
            Outcome outcome =
                    runner.run(query, uploads, runner.limits().syncTime(), cancellation, Channel.SYNC, () -> out);
            return Optional.of(new ShortAttempt(outcome, result));
        } catch (TapFault fault) {
            if (fault.equals(tooLong)) {
                return Optional.empty();
            }
            throw fault;
        } finally {
            isLate.complete(false);
        }
    }
}
