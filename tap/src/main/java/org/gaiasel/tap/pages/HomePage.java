package org.gaiasel.tap.pages;

import static java.util.Map.entry;
import static java.util.stream.Collectors.joining;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.common.table.Column;
import org.gaiasel.db.internal.maps.MapEntry;
import org.gaiasel.db.internal.maps.MapStore;
import org.gaiasel.db.internal.samples.SampleEntry;
import org.gaiasel.db.internal.samples.SampleRecords;
import org.gaiasel.db.internal.tables.PublishedTables;
import org.gaiasel.gateway.Gateway;
import org.gaiasel.gateway.Listing;
import org.gaiasel.tap.query.Provenance;
import org.jdbi.v3.core.Handle;

/** The page at {@code /}: the sky, a box for queries, and what the service holds. The template escapes every value. */
public record HomePage(
        List<MapEntry> maps,
        List<SampleEntry> samples,
        List<PublishedTable> tables,
        List<Example> examples,
        Optional<Gateway> gateway,
        Listing listing) {
    private static final Template TEMPLATE =
            Mustache.compiler().emptyStringIsFalse(true).compile(Sql.file(HomePage.class, "home.html"));

    public static HomePage read(Handle handle, Optional<Gateway> gateway) {
        Listing listing = gateway.map(Gateway::listing).orElse(Listing.UNKNOWN);
        return new HomePage(
                MapStore.list(handle),
                SampleRecords.list(handle),
                PublishedTables.all(handle).stream()
                        .filter(table -> !listing.hides(table.name()))
                        .toList(),
                Example.all(handle, listing),
                gateway,
                listing);
    }

    /**
     * Returns the HTML.
     *
     * @param link what to put before a name such as {@code sync} to link to it from this page
     */
    public String document(String tapUrl, String link) {
        return TEMPLATE.execute(Map.ofEntries(
                entry("tapUrl", tapUrl),
                entry("link", link),
                entry("simulated", simulated()),
                entry("hasMaps", !maps.isEmpty()),
                entry("maps", maps.stream().map(HomePage::describe).toList()),
                entry("hasSamples", !samples.isEmpty()),
                entry("samples", samples.stream().map(HomePage::describe).toList()),
                entry("tables", tables.stream().map(HomePage::describe).toList()),
                entry("overview", Overview.of(maps, tables, samples, gateway, listing)),
                entry("archiveSchemas", archiveSchemas()),
                entry("examples", examples),
                entry("first", firstExample()),
                entry("paper", Provenance.PAPER)));
    }

    private String simulated() {
        return Stream.concat(
                        maps.stream().filter(MapEntry::isSimulated).map(map -> "the map " + map.name()),
                        Stream.concat(listing.tables().stream(), tables.stream())
                                .filter(PublishedTable::isSimulated)
                                .map(table -> "the table " + table.name()))
                .collect(joining(", "));
    }

    /** An archive has too many columns for one page, so each table's are fetched when it is opened. */
    private List<Map<String, Object>> archiveSchemas() {
        Map<String, List<Map<String, String>>> bySchema = new LinkedHashMap<>();
        for (Listing.Entry entry : listing.entries()) {
            bySchema.computeIfAbsent(entry.schema(), schema -> new ArrayList<>())
                    .add(Map.of(
                            "name",
                            entry.written(),
                            "description",
                            Objects.toString(entry.table().description(), "")));
        }
        return bySchema.entrySet().stream()
                .map(schema -> Map.<String, Object>of(
                        "schema", schema.getKey(), "count", schema.getValue().size(), "members", schema.getValue()))
                .toList();
    }

    /** One that can run as the service stands. */
    private Example firstExample() {
        return examples.stream()
                .filter(example -> !example.query().contains("TAP_UPLOAD"))
                .filter(example -> !maps.isEmpty() || !example.query().contains("gaiasel_"))
                .findFirst()
                .orElseThrow();
    }

    private static Map<String, Object> describe(MapEntry map) {
        return Map.of(
                "name", map.name(),
                "isDefault", map.isDefault(),
                "isSimulated", map.isSimulated(),
                "orders", map.minOrder() + (map.maxOrder() > map.minOrder() ? " to " + map.maxOrder() : ""),
                "cells", String.format(Locale.ROOT, "%,d", map.cells()),
                "sky", String.format(Locale.ROOT, "%.3g%%", 100 * map.skyFraction()),
                "model", map.model());
    }

    private static Map<String, Object> describe(SampleEntry sample) {
        return Map.of(
                "name", sample.name(),
                "isSimulated", sample.origin().isSimulated(),
                "condition", sample.origin().condition(),
                "colour",
                        sample.grid().colour() == null
                                ? ""
                                : sample.grid().colour().name(),
                "selected", String.format(Locale.ROOT, "%,d of %,d", sample.selected(), sample.parents()));
    }

    private static Map<String, Object> describe(PublishedTable table) {
        return Map.of(
                "name", table.name(),
                "description", Objects.toString(table.description(), ""),
                "columns",
                        table.columns().stream()
                                .map(stored -> describe(stored.column()))
                                .toList());
    }

    private static Map<String, Object> describe(Column column) {
        return Map.of(
                "name", column.name(),
                "unit", Objects.toString(column.unit(), ""),
                "description", Objects.toString(column.description(), ""));
    }
}
