package org.gaiasel.gateway;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import org.gaiasel.common.IoFaults;
import org.gaiasel.common.Progress;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.Rows;
import org.gaiasel.remote.ArchiveCapabilities;
import org.gaiasel.remote.ArchiveFault;
import org.gaiasel.remote.ArchiveTable;
import org.gaiasel.remote.KnownArchive;
import org.gaiasel.remote.QueryResult;
import org.gaiasel.remote.RemoteQuery;
import org.gaiasel.remote.TapClient;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;

/** Keeps an archive's listing on disk, and renews it daily. Safe for any number of threads. */
final class Listings {
    private static final Duration LIFE = Duration.ofDays(1);
    private static final Duration BETWEEN_FAILURES = Duration.ofSeconds(10);
    private static final Duration BETWEEN_FAILED_RENEWALS = Duration.ofMinutes(10);
    private static final int MOST_DESCRIBED = 1000;

    private final TapClient client;
    private final ListingFile file;
    private final Progress progress;
    private final CompletableFuture<Void> loaded;
    /** The tables that the archive does not list, such as a user's own, and that a query has named. */
    private final Map<String, PublishedTable> described = new ConcurrentHashMap<>();

    private volatile Listing current = Listing.UNKNOWN;
    private volatile Instant due = Instant.EPOCH;
    private volatile @Nullable String fault;
    private CompletableFuture<Void> renewal = CompletableFuture.completedFuture(null);

    /** Reads the file on another thread, so that a command can start its database meanwhile. */
    Listings(TapClient client, Path file, Progress progress) {
        this.client = client;
        this.file = new ListingFile(file);
        this.progress = progress;
        this.loaded = inBackground(() -> this.file
                .read()
                .ifPresent(listing -> take(listing, this.file.written().orElse(Instant.EPOCH))));
    }

    /** Returns what is known now, and begins to renew it if that is due. */
    Listing current() {
        loaded.join();
        var unused = renewIfDue();
        return current;
    }

    /**
     * Waits for a listing if there is none yet, unless the archive has just failed to give one.
     *
     * @param isPatient whether to wait for a renewal too, as a command must that will soon end
     */
    Listing await(boolean isPatient, Runnable checkpoint) {
        loaded.join();
        Future<Void> running = renewIfDue();
        while ((isPatient || (!current.isKnown() && fault == null)) && !running.isDone()) {
            checkpoint.run();
            LockSupport.parkNanos(Duration.ofMillis(5).toNanos());
        }
        return current;
    }

    /** Says why there is no listing. */
    String fault() {
        return Objects.requireNonNullElse(fault, "the archive " + client.url() + " has not listed its tables yet");
    }

    /** Asks the archive for a table's columns and no rows. Returns nothing if it has no such table. */
    Optional<PublishedTable> describe(String name, Runnable checkpoint) {
        PublishedTable known = described.get(name);
        if (known != null) {
            return Optional.of(known);
        }
        Optional<PublishedTable> found =
                ask(name, checkpoint).flatMap(Listing::entry).map(Listing.Entry::table);
        found.filter(table -> described.size() < MOST_DESCRIBED).ifPresent(table -> described.put(name, table));
        return found;
    }

    private synchronized Future<Void> renewIfDue() {
        if (renewal.isDone() && Instant.now().isAfter(due)) {
            renewal = inBackground(this::renew);
        }
        return renewal;
    }

    private void renew() {
        try {
            ArchiveCapabilities capabilities = client.readCapabilities(() -> {});
            Listing listing = new Listing(capabilities, tables());
            take(listing, Instant.now());
            file.write(listing);
        } catch (IOException e) {
            progress.warn("the archive's list of tables cannot be kept: " + IoFaults.describe(e));
        } catch (GaiaselException e) {
            fault = e.getMessage();
            due = Instant.now().plus(current.isKnown() ? BETWEEN_FAILED_RENEWALS : BETWEEN_FAILURES);
            if (current.isKnown() && e instanceof ArchiveFault) {
                progress.warn(e.getMessage() + "; its earlier list of tables is used");
            }
        }
    }

    private void take(Listing listing, Instant made) {
        client.assume(listing.capabilities());
        described.clear();
        current = listing;
        due = made.plus(LIFE);
    }

    /** VizieR has tens of thousands of tables. Any but Gaia's is described only when a query names it. */
    private List<ArchiveTable> tables() throws IOException {
        if (client.archive().is(KnownArchive.VIZIER)) {
            return ask(KnownArchive.VIZIER.dr3Table(), () -> {}).stream().toList();
        }
        Optional<List<ArchiveTable>> listed = client.readTables(() -> {});
        if (listed.isPresent()) {
            return listed.get();
        }
        List<ArchiveTable> tables = new ArrayList<>();
        try (QueryResult result = client.run(
                        RemoteQuery.of("SELECT TOP 9999 schema_name, table_name FROM TAP_SCHEMA.tables"), () -> {});
                Rows rows = result.open()) {
            while (rows.next() && rows.columns().size() == 2) {
                tables.add(new ArchiveTable(
                        String.valueOf(rows.get(0)),
                        null,
                        String.valueOf(rows.get(1)),
                        false,
                        null,
                        List.of(),
                        Set.of()));
            }
        }
        return tables;
    }

    private Optional<ArchiveTable> ask(String name, Runnable checkpoint) {
        try (QueryResult result =
                        client.run(new RemoteQuery("SELECT TOP 1 * FROM " + name, Map.of(), 0, false), checkpoint);
                Rows rows = result.open()) {
            // A name that is not in lower case may be one of two that differ only in case.
            List<Column> columns = rows.columns().stream()
                    .map(column -> column.name().equals(column.name().toLowerCase(Locale.ROOT))
                            ? column
                            : column.named(Sql.identifier(column.name())))
                    .toList();
            return Optional.of(new ArchiveTable("", null, name, false, null, columns, Set.of()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (ArchiveFault e) {
            if (e.kind() == ArchiveFault.Kind.REFUSED) {
                return Optional.empty();
            }
            throw e;
        }
    }

    private static CompletableFuture<Void> inBackground(Runnable work) {
        return CompletableFuture.runAsync(work, task -> {
            Thread thread = new Thread(task, "archive-tables");
            thread.setDaemon(true);
            thread.start();
        });
    }
}
