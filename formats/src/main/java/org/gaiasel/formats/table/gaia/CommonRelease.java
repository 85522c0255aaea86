package org.gaiasel.formats.table.gaia;

import java.util.Locale;
import java.util.Optional;
import org.gaiasel.common.release.Release;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;

/** The one release of several files that go into a map or a table together. */
public final class CommonRelease {
    private @Nullable Release release;
    private String first = "";

    /** Refuses rows whose sources are not those of the rows so far. Without a release they fit any. */
    public void add(String table, @Nullable Release own) {
        if (own != null && release == null) {
            release = own;
            first = table;
        } else if (own != null && release != null && !own.hasSourcesOf(release)) {
            throw new GaiaselException(
                    ("the rows of %s are from Gaia %s, but those of %s are from %s, and releases must"
                                    + " not be mixed; if the file's header misleads, give --release %s")
                            .formatted(
                                    table, own, first, release, release.name().toLowerCase(Locale.ROOT)));
        }
    }

    public Optional<Release> get() {
        return Optional.ofNullable(release);
    }

    /** Returns the release that a map of these rows describes. */
    public Release ofMap() {
        return get().orElse(Release.DR3).sources();
    }
}
