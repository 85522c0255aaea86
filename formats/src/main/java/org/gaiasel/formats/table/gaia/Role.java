package org.gaiasel.formats.table.gaia;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gaiasel.formats.table.value.Units;
import org.jspecify.annotations.Nullable;

/** What a column is to the selection function, with the name and the UCD that it has in the Gaia archive. */
public enum Role {
    // No UCD tells a Gaia id from another id, or G from another optical magnitude.
    SOURCE_ID("source_id", null),
    RA("ra", "pos.eq.ra"),
    DEC("dec", "pos.eq.dec"),
    G("phot_g_mean_mag", null),
    TRANSITS("astrometric_matched_transits", null),
    L("l", "pos.galactic.lon"),
    B("b", "pos.galactic.lat");

    private static final Pattern FILLERS = Pattern.compile("[\\h_()]");

    private final String archiveName;
    private final @Nullable String ucd;

    Role(String archiveName, @Nullable String ucd) {
        this.archiveName = archiveName;
        this.ucd = ucd;
    }

    /** Returns the role for which a name is a usual one. Whether the column has the role is for {@link Roles} to say. */
    public static Optional<Role> suggestedBy(String name) {
        return Stream.of(values()).filter(role -> RoleNames.isUsual(role, name)).findFirst();
    }

    /** Reduces a name to what stays the same when it is written {@code Source ID} or {@code SOURCE_ID}. */
    static String key(String name) {
        return FILLERS.matcher(Units.withoutUnit(name).toLowerCase(Locale.ROOT)).replaceAll("");
    }

    /** Its name in {@code gaiadr3.gaia_source}. */
    public String archiveName() {
        return archiveName;
    }

    public boolean isAngle() {
        return ucd != null;
    }

    @Nullable
    String ucd() {
        return ucd;
    }

    boolean isLatitude() {
        return this == DEC || this == B;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
