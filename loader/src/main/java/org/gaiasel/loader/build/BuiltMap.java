package org.gaiasel.loader.build;

import java.util.Locale;
import org.gaiasel.common.release.Release;
import org.gaiasel.common.tracers.Tiling;
import org.gaiasel.db.internal.maps.NewMap;
import org.gaiasel.udf.M10Map;

/**
 * A map and what it was made of.
 *
 * @param map the map, which may be read from the work folder, and so must be used before that is closed
 * @param source the files or the table, in words that give no folder away
 * @param tracers how many there were, each counted once
 */
public record BuiltMap(
        M10Map map, Tiling tiling, String source, boolean isSimulated, Release release, long rows, long tracers) {
    public NewMap named(String name) {
        return new NewMap(name, map, "Built from " + source + ": " + tiling, null, isSimulated, release);
    }

    public String summary() {
        return String.format(
                Locale.ROOT,
                "Found %,d tracers in %,d %srows.%s",
                tracers,
                rows,
                isSimulated ? "simulated " : "",
                release == Release.DR3
                        ? ""
                        : " They are from Gaia %s, so the map describes %1$s and not DR3.".formatted(release));
    }
}
