package org.gaiasel.db.internal.maps;

import org.gaiasel.common.release.Release;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.M10Map;
import org.jspecify.annotations.Nullable;

/**
 * A map on its way into the database.
 *
 * @param origin where it came from, in words for people
 * @param fileSha256 the checksum of the file that held it; without one, that of its content is recorded
 */
public record NewMap(
        String name, M10Map map, String origin, @Nullable String fileSha256, boolean isSimulated, Release release) {

    /** A map of DR3. */
    public NewMap(String name, M10Map map, String origin, @Nullable String fileSha256, boolean isSimulated) {
        this(name, map, origin, fileSha256, isSimulated, Release.DR3);
    }

    public NewMap {
        requireName(name);
    }

    public static void requireName(String name) {
        if (name.isBlank() || name.chars().anyMatch(Character::isISOControl)) {
            throw new GaiaselException(
                    "a map's name cannot be empty or hold control characters; choose one with --name");
        }
    }

    /** Returns the same map, marked as simulated. */
    public NewMap simulated() {
        return new NewMap(name, map, origin, fileSha256, true, release);
    }
}
