package org.gaiasel.common.release;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A Gaia data release. Ids look alike in all of them, but can name other stars, and each has its own completeness. */
public enum Release {
    DR1,
    DR2,
    EDR3,
    DR3,
    DR4;

    /** Takes {@code DR3} or {@code Gaia DR3}, in any letter case. */
    public static Optional<Release> named(String text) {
        String bare = text.strip().toUpperCase(Locale.ROOT).replaceFirst("^GAIA[ _]?", "");
        return Stream.of(values())
                .filter(release -> release.name().equals(bare))
                .findFirst();
    }

    /** Returns the release whose selection function this one has: EDR3 has the sources of DR3. */
    public Release sources() {
        return this == EDR3 ? DR3 : this;
    }

    public boolean hasSourcesOf(Release other) {
        return sources() == other.sources();
    }

    /** The epoch of its positions, as VOTable writes it. */
    public String epoch() {
        return switch (this) {
            case DR1 -> "J2015.0";
            case DR2 -> "J2015.5";
            case EDR3, DR3 -> "J2016.0";
            case DR4 -> "J2017.5";
        };
    }

    /** Its schema in ESA's archive, such as {@code gaiadr2}. */
    public String schema() {
        return "gaia" + name().toLowerCase(Locale.ROOT);
    }

    /** Returns what to tell whoever asks a map for the completeness of these rows, if it describes another release. */
    public Optional<String> warningFor(String table, String map, Release ofMap) {
        return hasSourcesOf(ofMap)
                ? Optional.empty()
                : Optional.of(("The rows of %s are from Gaia %s, but the map %s describes Gaia %s."
                                + " The completeness is that of %4$s, and does not hold for %2$s.")
                        .formatted(table, this, map, ofMap));
    }
}
