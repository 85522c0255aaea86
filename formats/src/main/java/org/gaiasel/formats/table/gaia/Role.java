package org.gaiasel.formats.table.gaia;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gaiasel.formats.table.value.Units;
import org.jspecify.annotations.Nullable;

/** What a column is to the selection function, with the names and the UCD by which it is known. */
public enum Role {
    // No UCD tells a Gaia id from another id, or G from another optical magnitude.
    SOURCE_ID(
            "source_id", null, "source gaiadr3sourceid gaiasourceid dr3sourceid", "gaiaid gaiadr3 gaiadr3id gaiaedr3"),
    RA("ra", "pos.eq.ra", "raicrs", "raj2000 radeg ra2000 rightascension alphaj2000"),
    DEC(
            "dec",
            "pos.eq.dec",
            "deicrs decicrs",
            "dej2000 decj2000 dedeg decdeg de2000 dec2000 de decl declination deltaj2000"),
    G("phot_g_mean_mag", null, "gmag gaiagmag", "g magg"),
    TRANSITS("astrometric_matched_transits", null, "matchobsa", "astrometricmatchedobservations"),
    L("l", "pos.galactic.lon", "glon", "gall galacticlongitude"),
    B("b", "pos.galactic.lat", "glat", "galb galacticlatitude");

    private static final Pattern FILLERS = Pattern.compile("[\\h_()]");

    private final String archiveName;
    private final @Nullable String ucd;
    private final String usualNames;
    private final String otherNames;

    Role(String archiveName, @Nullable String ucd, String usualNames, String otherNames) {
        this.archiveName = archiveName;
        this.ucd = ucd;
        this.usualNames = usualNames;
        this.otherNames = otherNames;
    }

    /** Returns the role that a column's name suggests. */
    public static Optional<Role> suggestedBy(String name) {
        String key = key(name);
        return Stream.of(values())
                .filter(role -> role.names().stream().anyMatch(names -> names.contains(key)))
                .findFirst();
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

    /** The keys of its names, the surest first. */
    List<Set<String>> names() {
        return List.of(Set.of(key(archiveName)), Set.of(usualNames.split(" ")), Set.of(otherNames.split(" ")));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
