package org.gaiasel.tap.query;

import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.gaiasel.tap.query.FinishedQuery.Source;
import org.gaiasel.tap.query.FinishedQuery.Status;

/** Tells a reader of each query, once, however it ends. */
public record QueryLog(Consumer<FinishedQuery> reader) {
    /** Runs a query, and throws any fault as a {@link TapFault}. */
    public Outcome record(Source source, Parameters parameters, Supplier<Outcome> query) {
        long start = System.nanoTime();
        Outcome outcome;
        try {
            outcome = query.get();
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            TapFault fault = TapFault.of(e);
            reader.accept(new FinishedQuery(source, parameters, since(start), 0, Status.ERROR, fault.words()));
            throw fault;
        }
        Status status = outcome.isCut() ? Status.OVERFLOW : Status.OK;
        reader.accept(new FinishedQuery(source, parameters, since(start), outcome.rows(), status, null));
        return outcome;
    }

    private static Duration since(long start) {
        return Duration.ofNanos(System.nanoTime() - start);
    }
}
