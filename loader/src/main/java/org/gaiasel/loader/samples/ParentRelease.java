package org.gaiasel.loader.samples;

import java.util.Locale;
import java.util.Optional;
import org.gaiasel.common.release.Release;
import org.gaiasel.db.internal.maps.MapEntry;
import org.gaiasel.db.internal.maps.MapStore;
import org.gaiasel.udf.GaiaselException;
import org.jdbi.v3.core.Handle;

/** A sample's fraction is multiplied by a map's completeness, so both must be of one release. */
final class ParentRelease {
    private ParentRelease() {}

    /** Refuses parent rows that are known to be of another release than the default map, or without one, than DR3. */
    static void require(Handle handle, String table, Optional<Release> ofRows) {
        Release ofMap = MapStore.list(handle).stream()
                .filter(MapEntry::isDefault)
                .map(MapEntry::release)
                .findFirst()
                .orElse(Release.DR3);
        if (ofRows.isPresent() && !ofRows.get().hasSourcesOf(ofMap)) {
            throw new GaiaselException(
                    ("the rows of %s are from Gaia %s, but a sample here is one of Gaia %s. Name another"
                                    + " table with --table, or make a map of %2$s the default; if the rows are from %3$s, load them with"
                                    + " catalog load --release %4$s")
                            .formatted(table, ofRows.get(), ofMap, ofMap.name().toLowerCase(Locale.ROOT)));
        }
    }
}
