package org.gaiasel.tap.pages;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.gaiasel.db.internal.maps.MapEntry;
import org.gaiasel.db.internal.maps.MapStore;
import org.gaiasel.db.internal.tables.PublishedTable;
import org.gaiasel.db.internal.tables.PublishedTables;
import org.gaiasel.tap.query.Provenance;
import org.gaiasel.tap.xml.Xml;
import org.jdbi.v3.core.Handle;

/** The page at {@code /}: what the service holds, and how to reach it. */
public record HomePage(String baseUrl, List<MapEntry> maps, List<PublishedTable> tables, Example example) {

    public static HomePage read(Handle handle, String baseUrl) {
        Example example = Example.all(handle).stream()
                .filter(candidate -> !candidate.query().contains("TAP_UPLOAD"))
                .findFirst()
                .orElseThrow();
        return new HomePage(baseUrl, MapStore.list(handle), PublishedTables.all(handle), example);
    }

    public byte[] document() {
        return Page.titled("gaiasel", xml -> {
            xml.element("h1", "gaiasel: the Gaia DR3 selection function");
            addWarning(xml);
            xml.element("p", "Give this TAP URL to TOPCAT, pyvo or astroquery:").element("pre", baseUrl);
            xml.start("p");
            for (String resource : List.of("examples", "tables", "capabilities", "availability")) {
                xml.start("a")
                        .attribute("href", baseUrl + "/" + resource)
                        .text(resource)
                        .end();
            }
            addForm(xml.end().element("h2", "Try a query"));
            addMaps(xml.element("h2", "Maps"));
            addTables(xml.element("h2", "Tables"));
            xml.element("h2", "Citation").element("p", Provenance.PAPER + ".");
        });
    }

    private void addWarning(Xml xml) {
        List<String> simulated = Stream.concat(
                        maps.stream().filter(MapEntry::isSimulated).map(map -> "the map " + map.name()),
                        tables.stream().filter(PublishedTable::isSimulated).map(table -> "the table " + table.name()))
                .toList();
        if (!simulated.isEmpty()) {
            xml.start("p")
                    .attribute("class", "simulated")
                    .text("SIMULATED, and not the real sky: " + String.join(", ", simulated) + ".")
                    .end();
        }
    }

    private void addForm(Xml xml) {
        xml.start("form").attribute("method", "post").attribute("action", baseUrl + "/sync");
        xml.start("textarea").attribute("name", "QUERY").attribute("rows", 7).attribute("aria-label", "ADQL");
        xml.text(example.query()).end();
        xml.start("input")
                .attribute("type", "hidden")
                .attribute("name", "LANG")
                .attribute("value", "ADQL")
                .end();
        for (String format : List.of("CSV", "VOTable", "FITS")) {
            xml.start("button")
                    .attribute("name", "FORMAT")
                    .attribute("value", format)
                    .text("Get " + format)
                    .end();
        }
        xml.end();
    }

    private void addMaps(Xml xml) {
        if (maps.isEmpty()) {
            xml.element("p", "No map is loaded. The operator can load the published one with: gaiasel map load hpx7");
            return;
        }
        addRow(xml.start("table"), "th", "Name", "HEALPix orders", "Cells", "Sky", "Model");
        for (MapEntry map : maps) {
            addRow(
                    xml,
                    "td",
                    map.name() + (map.isDefault() ? " (default)" : "") + (map.isSimulated() ? " (simulated)" : ""),
                    map.minOrder() + (map.maxOrder() > map.minOrder() ? " to " + map.maxOrder() : ""),
                    String.format(Locale.ROOT, "%,d", map.cells()),
                    String.format(Locale.ROOT, "%.3g%%", 100 * map.skyFraction()),
                    map.model());
        }
        xml.end();
    }

    private void addTables(Xml xml) {
        addRow(xml.start("table"), "th", "Name", "Columns", "Description");
        for (PublishedTable table : tables) {
            addRow(xml, "td", table.name(), table.columns().size(), Objects.toString(table.description(), ""));
        }
        xml.end();
    }

    private static void addRow(Xml xml, String cell, Object... values) {
        xml.start("tr");
        Stream.of(values).forEach(value -> xml.element(cell, value));
        xml.end();
    }
}
