package org.gaiasel.tap.vosi;

import org.gaiasel.common.xml.XmlDocument;
import org.gaiasel.db.internal.maps.MapEntry;
import org.gaiasel.db.internal.maps.MapStore;
import org.gaiasel.tap.query.QueryRunner;
import org.gaiasel.tap.query.TapFault;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;

/** Whether the service can compute completeness now, which takes the database and a map (VOSI 3.2). */
public record Availability(boolean isAvailable, String note) {

    /** Asks both the database that records the jobs and the one that runs the queries. */
    public static Availability check(Jdbi records, QueryRunner runner) {
        if (runner.running().isDraining()) {
            return new Availability(false, "The service is stopping.");
        }
        try {
            records.useHandle(handle -> handle.execute("SELECT"));
            return runner.jdbi().withHandle(MapStore::list).stream()
                    .filter(MapEntry::isDefault)
                    .findFirst()
                    .map(map -> new Availability(
                            true,
                            "The default map is " + map.name() + (map.isSimulated() ? ", which is SIMULATED." : ".")))
                    .orElse(new Availability(false, "There is no default map. Load one with: gaiasel map load hpx7"));
        } catch (JdbiException e) {
            return new Availability(false, TapFault.of(e).words());
        }
    }

    public byte[] document() {
        return XmlDocument.document(xml -> xml.start("availability")
                .attribute("xmlns", "http://www.ivoa.net/xml/VOSIAvailability/v1.0")
                .element("available", isAvailable)
                .element("note", note));
    }
}
