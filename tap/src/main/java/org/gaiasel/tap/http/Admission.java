package org.gaiasel.tap.http;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BinaryOperator;
import org.gaiasel.tap.query.ClientLimits;
import org.gaiasel.tap.query.Limits;
import org.gaiasel.tap.query.TapFault;
import org.gaiasel.tap.query.TapFault.Kind;

/**
 * Lets so many synchronous queries run, lets so many more wait a while, and refuses the rest. A quarter of the places
 * are kept for short queries, so that long ones cannot starve them. A free place goes to the client that has fewest.
 */
final class Admission {
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(20);

    private final int mostWaiting;
    private final int mostOfAClient;
    private final List<Waiter> waiting = new ArrayList<>();
    private final Map<String, Integer> placesByClient = new HashMap<>();
    private int openPlaces;
    private int shortPlaces;

    enum Place {
        /** For as long as the query takes. */
        OPEN,
        /** For a {@link ShortAttempt}. */
        SHORT
    }

    /** A place that is held until this is closed. */
    record Turn(Place place, Runnable leave) implements AutoCloseable {
        @Override
        public void close() {
            leave.run();
        }
    }

    /** Its turn completes with nothing if it is refused. */
    private record Waiter(String client, boolean mayBeShort, CompletableFuture<Optional<Place>> turn) {}

    Admission(Limits limits, ClientLimits clients) {
        mostWaiting = limits.queued();
        mostOfAClient = clients.syncQueries(limits);
        shortPlaces = limits.syncQueries() / 4;
        openPlaces = limits.syncQueries() - shortPlaces;
    }

    /** Returns when it is the caller's turn. */
    Turn enter(String client, boolean mayBeShort) {
        Waiter waiter = new Waiter(client, mayBeShort, new CompletableFuture<>());
        line(waiter);
        Place place = waiter.turn()
                .completeOnTimeout(Optional.empty(), LONGEST_WAIT.toMillis(), TimeUnit.MILLISECONDS)
                .join()
                .orElseThrow(() -> refuse(waiter));
        return new Turn(place, () -> leave(client, place));
    }

    private synchronized void leave(String client, Place place) {
        count(client, place, -1);
        givePlaces();
    }

    synchronized int running() {
        return placesByClient.values().stream().mapToInt(Integer::intValue).sum();
    }

    synchronized int waiting() {
        return waiting.size();
    }

    private synchronized TapFault refuse(Waiter waiter) {
        waiting.remove(waiter);
        return isAtItsLimit(waiter.client())
                ? new TapFault(
                        Kind.TOO_MANY,
                        "the service is busy with your other queries, and runs at most " + mostOfAClient
                                + " of one client's at once (--max-per-client); wait for them to end")
                : new TapFault(
                        Kind.UNAVAILABLE,
                        "the service is busy; try again later, or send the query as an asynchronous job");
    }

    /** A line that is too long loses the last query of the client with most in it, and first one known to be long. */
    private synchronized void line(Waiter newcomer) {
        waiting.add(newcomer);
        givePlaces();
        if (waiting.size() > mostWaiting) {
            Map<String, Long> inLine = waiting.stream().collect(groupingBy(Waiter::client, counting()));
            Comparator<Waiter> order = Comparator.<Waiter, Long>comparing(
                            waiter -> inLine.getOrDefault(waiter.client(), 0L))
                    .thenComparing(waiter -> !waiter.mayBeShort());
            BinaryOperator<Waiter> loser = (earlier, later) -> order.compare(earlier, later) > 0 ? earlier : later;
            Waiter dropped = waiting.stream().reduce(loser).orElseThrow();
            waiting.remove(dropped);
            dropped.turn().complete(Optional.empty());
        }
    }

    private void givePlaces() {
        for (Optional<Waiter> next = next(); next.isPresent(); next = next()) {
            Waiter waiter = next.get();
            Place place = openPlaces > 0 ? Place.OPEN : Place.SHORT;
            waiting.remove(waiter);
            if (waiter.turn().complete(Optional.of(place))) {
                count(waiter.client(), place, 1);
            }
        }
    }

    private Optional<Waiter> next() {
        return waiting.stream()
                .filter(waiter -> !isAtItsLimit(waiter.client()) && (openPlaces > 0 || mayTry(waiter)))
                .reduce(BinaryOperator.minBy(Comparator.comparing(waiter -> placesOf(waiter.client()))));
    }

    /** The last short place is kept from a client that has other queries in hand, which are likely to be long. */
    private boolean mayTry(Waiter waiter) {
        if (!waiter.mayBeShort() || shortPlaces == 0) {
            return false;
        }
        String client = waiter.client();
        return shortPlaces > 1
                || client.equals(ClientLimits.UNLIMITED)
                || (placesOf(client) == 0
                        && waiting.stream().noneMatch(other -> other.client().equals(client) && !other.mayBeShort()));
    }

    private boolean isAtItsLimit(String client) {
        return !client.equals(ClientLimits.UNLIMITED) && placesOf(client) >= mostOfAClient;
    }

    private int placesOf(String client) {
        return placesByClient.getOrDefault(client, 0);
    }

    private void count(String client, Place place, int taken) {
        if (place == Place.OPEN) {
            openPlaces -= taken;
        } else {
            shortPlaces -= taken;
        }
        placesByClient.merge(client, taken, Integer::sum);
        placesByClient.remove(client, 0);
    }
}
