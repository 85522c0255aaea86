package org.gaiasel.tap.pages;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.db.internal.maps.MapEntry;
import org.gaiasel.db.internal.samples.SampleEntry;
import org.gaiasel.db.internal.tables.PublishedTables;
import org.gaiasel.gateway.Gateway;
import org.gaiasel.gateway.Listing;

/** What a first visit is told of the service, in a few words each. A field is empty where there is nothing to name. */
record Overview(String maps, String tables, String samples, String archiveUrl, String archiveNote) {
    private static final int NAMES_SHOWN = 3;

    static Overview of(
            List<MapEntry> maps,
            List<PublishedTable> tables,
            List<SampleEntry> samples,
            Optional<Gateway> gateway,
            Listing listing) {
        return new Overview(
                some(Stream.concat(
                        maps.stream()
                                .filter(MapEntry::isDefault)
                                .map(map -> map.name() + (maps.size() > 1 ? " (default)" : "")),
                        maps.stream().filter(map -> !map.isDefault()).map(MapEntry::name))),
                some(tables.stream()
                        .map(PublishedTable::name)
                        .filter(name -> !PublishedTables.isReserved(name))
                        .map(String::valueOf)),
                some(samples.stream().map(SampleEntry::name)),
                gateway.map(found -> found.archive().url()).orElse(""),
                gateway.map(found -> note(found, listing)).orElse(""));
    }

    private static String some(Stream<String> all) {
        List<String> names = all.toList();
        return names.stream().limit(NAMES_SHOWN).collect(joining(", "))
                + (names.size() > NAMES_SHOWN ? " and " + (names.size() - NAMES_SHOWN) + " more" : "");
    }

    private static String note(Gateway gateway, Listing listing) {
        if (!listing.isKnown()) {
            return "It has not answered yet. Reload this page to see its tables once it does.";
        }
        int count = listing.entries().size();
        return String.format(
                        Locale.ROOT,
                        "%,d table%s, used %s.",
                        count,
                        count == 1 ? "" : "s",
                        gateway.archive().login().isAnonymous() ? "anonymously" : "with a login")
                + gateway.maxRows().stream()
                        .mapToObj(cap -> String.format(Locale.ROOT, " It gives at most %,d rows for one query.", cap))
                        .collect(joining());
    }
}
