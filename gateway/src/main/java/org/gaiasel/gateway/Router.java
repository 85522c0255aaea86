package org.gaiasel.gateway;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gaiasel.adql.Adql;
import org.gaiasel.adql.AdqlException;
import org.gaiasel.adql.QueryLimits;
import org.gaiasel.adql.syntax.Name;
import org.gaiasel.adql.syntax.Statement;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.db.internal.tables.PublishedTables;
import org.gaiasel.remote.ArchiveFault;

/**
 * Decides who answers a query, by the tables and functions that it names.
 *
 * @param isPatient whether a listing that is out of date is renewed first
 */
record Router(Listings listings, List<PublishedTable> published, boolean isPatient, Runnable checkpoint) {
    Route route(String adql, QueryLimits limits) {
        Statement statement;
        try {
            statement = Adql.parse(adql, limits);
        } catch (AdqlException e) {
            List<PublishedTable> local = visible(listings.current());
            if (adql.length() > limits.maxLength() || Mentions.mayBeOurs(adql, local)) {
                throw e;
            }
            return new Route(Route.Kind.FORWARD, Optional.empty(), local, List.of(), List.of());
        }
        Mentions mentions = Mentions.of(statement);
        List<List<Name>> open =
                mentions.tables().stream().filter(path -> !isAlwaysOurs(path)).toList();
        boolean listsTables =
                mentions.tables().stream().anyMatch(path -> path.get(0).matches("TAP_SCHEMA"));
        Listing listing = open.isEmpty() && !listsTables ? Listing.UNKNOWN : listings.await(isPatient, checkpoint);
        List<PublishedTable> all = listing.tables();
        // A table's name without its schema means the archive's table too, if that has one.
        List<PublishedTable> local = visible(listing).stream()
                .filter(table -> open.stream()
                        .noneMatch(path -> Mentions.fits(path, table)
                                && !matching(path, all).isEmpty()))
                .toList();
        List<List<Name>> theirs = open.stream()
                .filter(path -> matching(path, local).isEmpty())
                .filter(path -> !Name.dotted(path).matches("(?i)(public\\.)?dual")
                        || !matching(path, all).isEmpty())
                .toList();
        if (theirs.isEmpty()) {
            return new Route(
                    Route.Kind.LOCAL,
                    Optional.of(statement),
                    local,
                    List.of(),
                    listing.isKnown() || open.isEmpty() ? List.of() : unsure());
        }
        boolean hasOurs = mentions.callsOurs()
                || mentions.tables().stream()
                        .anyMatch(path -> !theirs.contains(path) && !path.get(0).matches("TAP_UPLOAD"));
        if (!hasOurs) {
            List<PublishedTable> named = theirs.stream()
                    .flatMap(path -> matching(path, all).stream())
                    .distinct()
                    .toList();
            return new Route(Route.Kind.FORWARD, Optional.of(statement), local, named, List.of());
        }
        if (!listing.isKnown()) {
            throw new ArchiveFault(ArchiveFault.Kind.UNAVAILABLE, listings.fault());
        }
        Map<TableName, PublishedTable> named = new LinkedHashMap<>();
        theirs.forEach(path -> described(path, all).forEach(table -> named.put(table.name(), table)));
        return new Route(Route.Kind.DIVIDED, Optional.of(statement), local, List.copyOf(named.values()), List.of());
    }

    private List<String> unsure() {
        return List.of(
                "The archive's tables are not known, so this is the answer from local tables, which may have fewer rows: "
                        + listings.fault());
    }

    private List<PublishedTable> visible(Listing listing) {
        return published.stream().filter(table -> !listing.hides(table.name())).toList();
    }

    private List<PublishedTable> described(List<Name> path, List<PublishedTable> all) {
        List<PublishedTable> listed = matching(path, all);
        if (listed.size() > 1 || (listed.size() == 1 && !listed.get(0).columns().isEmpty())) {
            return listed;
        }
        String name =
                listed.isEmpty() ? Name.dotted(path) : listed.get(0).stored().table();
        return listings.describe(name, checkpoint).stream().toList();
    }

    private static List<PublishedTable> matching(List<Name> path, List<PublishedTable> tables) {
        return tables.stream().filter(table -> Mentions.fits(path, table)).toList();
    }

    private static boolean isAlwaysOurs(List<Name> path) {
        return path.size() > 1
                && PublishedTables.isReserved(new TableName(path.get(0).text(), ""));
    }
}
