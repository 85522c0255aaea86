package org.gaiasel.cli.service;

import static java.util.stream.Collectors.joining;

import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import org.gaiasel.cli.console.ConsoleProgress;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.db.internal.Database;
import org.gaiasel.db.internal.tables.PublishedTables;
import org.gaiasel.gateway.Gateway;
import org.gaiasel.gateway.Listing;
import org.gaiasel.remote.ArchiveSettings;
import org.gaiasel.remote.KnownArchive;

/** What a service says of its archive as it starts. */
final class ArchiveGreeting {
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private ArchiveGreeting() {}

    static void print(Gateway gateway, Database database) {
        ArchiveSettings archive = gateway.archive();
        // The only URL that a start prints is our own, for whoever looks for it.
        String host = URI.create(archive.url()).getAuthority();
        Optional<String> fault = gateway.awaitListing(PATIENCE);
        if (fault.isPresent()) {
            new ConsoleProgress()
                    .warn(fault.get().replace(archive.url(), "at " + host)
                            + "; its tables will appear once it answers");
            return;
        }
        Listing listing = gateway.listing();
        System.err.printf(
                "The archive at %s, used %s, has %,d table%s.%n",
                host,
                archive.login(),
                listing.entries().size(),
                listing.entries().size() == 1 ? "" : "s");
        gateway.maxRows()
                .ifPresent(cap -> System.err.printf(
                        "It gives at most %,d rows for one query%s.%n",
                        cap,
                        archive.is(KnownArchive.ESA) && archive.login().isAnonymous()
                                ? "; for more, log in with --archive-user NAME"
                                : ""));
        String hidden = database.jdbi().withHandle(PublishedTables::all).stream()
                .map(PublishedTable::name)
                .filter(listing::hides)
                .map(TableName::toString)
                .collect(joining(", "));
        if (!hidden.isEmpty()) {
            new ConsoleProgress().warn("the archive's tables hide these local ones of the same names: " + hidden);
        }
    }
}
