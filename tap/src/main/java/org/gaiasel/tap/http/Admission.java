package org.gaiasel.tap.http;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.gaiasel.tap.query.Limits;
import org.gaiasel.tap.query.TapFault;

/**
 * Lets so many synchronous queries run, lets so many more wait a while in order, and refuses the rest. A quarter of
 * the places are kept for short queries, so that long ones cannot starve them.
 */
final class Admission {
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(20);

    private final int mostWaiting;
    private final List<Waiter> waiting = new ArrayList<>();
    private int openPlaces;
    private int shortPlaces;

    enum Place {
        /** For as long as the query takes. */
        OPEN,
        /** For a {@link ShortAttempt}. */
        SHORT
    }

    /** Its turn completes with nothing if it is refused. */
    private record Waiter(boolean mayBeShort, CompletableFuture<Optional<Place>> turn) {}

    Admission(Limits limits) {
        mostWaiting = limits.queued();
        shortPlaces = limits.syncQueries() / 4;
        openPlaces = limits.syncQueries() - shortPlaces;
    }

    /** Returns when it is the caller's turn, which lasts until {@link #leave}. */
    Place enter(boolean mayBeShort) {
        Waiter waiter = new Waiter(mayBeShort, new CompletableFuture<>());
        line(waiter);
        Optional<Place> place = waiter.turn()
                .completeOnTimeout(Optional.empty(), LONGEST_WAIT.toMillis(), TimeUnit.MILLISECONDS)
                .join();
        return place.orElseThrow(() -> new TapFault(
                TapFault.Kind.UNAVAILABLE,
                "the service is busy; try again later, or send the query as an asynchronous job"));
    }

    synchronized void leave(Place place) {
        if (place == Place.OPEN) {
            openPlaces++;
        } else {
            shortPlaces++;
        }
        givePlaces();
    }

    /** A line that is too long loses the last query that is known to be long, or else the newcomer. */
    private synchronized void line(Waiter newcomer) {
        waiting.add(newcomer);
        givePlaces();
        if (waiting.size() > mostWaiting) {
            waiting.stream()
                    .filter(waiter -> !waiter.mayBeShort())
                    .reduce((earlier, later) -> later)
                    .orElse(newcomer)
                    .turn()
                    .complete(Optional.empty());
        }
    }

    private void givePlaces() {
        for (Waiter waiter : waiting) {
            if (openPlaces > 0 && waiter.turn().complete(Optional.of(Place.OPEN))) {
                openPlaces--;
            } else if (shortPlaces > 0 && waiter.mayBeShort() && waiter.turn().complete(Optional.of(Place.SHORT))) {
                shortPlaces--;
            }
        }
        waiting.removeIf(waiter -> waiter.turn().isDone());
    }
}
