package org.gaiasel.common.release;

import static java.util.Map.entry;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.common.table.Column;
import org.jspecify.annotations.Nullable;

/**
 * What a table's name and columns say of its release. A crossmatch names several releases; if DR3 is among them, the
 * rows are sources of DR3, whatever else they are.
 */
public final class ReleaseClues {
    private static final Pattern IN_TABLE_NAME = Pattern.compile("(?i)gaia[\"_.]{0,3}(e?dr[1-4])(?!\\d)");
    private static final Pattern IN_COLUMN_NAME = Pattern.compile("(?i)(e?dr[1-4])(?!\\d)");
    private static final Pattern IN_PROSE =
            Pattern.compile("(?i)\\bGaia(?:'s)?[- ]?(?:\\(?(e?dr) ?|((?:early )?data release) )([1-4])\\b");
    private static final Pattern PLAIN_ID = Pattern.compile("source(id)?");
    private static final Pattern DESIGNATION = Pattern.compile("e?dr[1-4]name");
    private static final Pattern ID_OF_RELEASE = Pattern.compile(
            "(gaia)?e?dr[1-4](sourceid|source)|gaiae?dr[1-4](id|name|designation)?|(gaia)?sourceid(gaia)?e?dr[1-4]");
    private static final Pattern PLAIN_G = Pattern.compile("photgmeanmag|gaiag?mag");
    private static final Pattern G_OF_RELEASE =
            Pattern.compile("(gaia)?e?dr[1-4]photgmeanmag|photgmeanmag(gaia)?e?dr[1-4]|gaiae?dr[1-4]g(mag)?");

    private static final List<Map.Entry<String, Release>> VIZIER = List.of(
            entry("I/337/", Release.DR1),
            entry("I/345/", Release.DR2),
            entry("I/350/", Release.EDR3),
            entry("I/355/", Release.DR3));

    /** The newest first, since a release keeps columns of the one before. */
    private static final List<Map.Entry<String, Release>> TELLING_COLUMNS = List.of(
            entry("g_photometry_origin", Release.DR4),
            entry("colour_origin", Release.DR4),
            entry("teff_gspphot", Release.DR3),
            entry("has_xp_continuous", Release.DR3),
            entry("dr2_radial_velocity", Release.EDR3),
            entry("astrometric_matched_transits", Release.DR3),
            entry("teff_val", Release.DR2),
            entry("a_g_val", Release.DR2),
            entry("astrometric_matched_observations", Release.DR2),
            entry("matched_observations", Release.DR1));

    private ReleaseClues() {}

    /** Judges a table of a database or an archive, whose values are not at hand. */
    public static Optional<ReleaseClue> of(TableName name, @Nullable String description, List<Column> columns) {
        Optional<ReleaseClue> byName = inTableName(name.schema() + "." + name.table());
        // Rows of any release used to be loaded into gaiadr3.gaia_source, so that name proves least.
        if (byName.isPresent()
                && !(byName.get().release() == Release.DR3 && name.table().equals("gaia_source"))) {
            return byName;
        }
        List<Column> principal = columns.stream()
                .filter(column -> matches(PLAIN_ID, column)
                        || matches(PLAIN_G, column)
                        || column.name().equals("Gmag"))
                .toList();
        return inColumns(principal)
                .or(() -> byTellingColumns(columns))
                .or(() -> byName)
                .or(() -> byOtherIds(columns))
                .or(() -> preferred(
                        inProse(description).map(found -> new ReleaseClue(found, "its description says so"))));
    }

    /** Finds the table of an archive or of VizieR in a name, or in the text of a query. */
    public static Optional<ReleaseClue> inTableName(String text) {
        return preferred(Stream.concat(
                IN_TABLE_NAME
                        .matcher(text)
                        .results()
                        .map(found -> new ReleaseClue(
                                Release.named(found.group(1)).orElseThrow(), "it comes from " + found.group())),
                VIZIER.stream()
                        .filter(known -> text.matches("(?s)(.*\\W)?" + known.getKey() + ".*"))
                        .map(known -> new ReleaseClue(
                                known.getValue(),
                                "it comes from VizieR's " + known.getKey().substring(0, 5)))));
    }

    /** Reads the names and descriptions of columns that are known to be Gaia's. */
    public static Optional<ReleaseClue> inColumns(List<Column> columns) {
        return preferred(columns.stream().flatMap(column -> inColumn(column).stream()));
    }

    private static Optional<ReleaseClue> inColumn(Column column) {
        return preferred(IN_COLUMN_NAME
                        .matcher(column.name())
                        .results()
                        .map(found -> new ReleaseClue(
                                Release.named(found.group(1)).orElseThrow(), "it has the column " + column.name())))
                .or(() -> preferred(inProse(column.description())
                        .map(found -> new ReleaseClue(found, "the description of " + column.name() + " says so"))));
    }

    /** Goes by columns that {@code gaia_source} has in one release and lacks in those before it. */
    public static Optional<ReleaseClue> byTellingColumns(List<Column> columns) {
        List<String> names = columns.stream()
                .map(column -> column.name().toLowerCase(Locale.ROOT))
                .toList();
        // DR2 has matched_observations too, but DR1 has no colours and no designation.
        boolean isAfterDr1 = names.stream().anyMatch(name -> name.matches("designation|bp_rp|phot_[br]p_.*"));
        return TELLING_COLUMNS.stream()
                .filter(telling -> names.contains(telling.getKey()))
                .findFirst()
                .map(telling -> new ReleaseClue(
                        telling.getValue() == Release.DR1 && isAfterDr1 ? Release.DR2 : telling.getValue(),
                        "it has the column " + telling.getKey()));
    }

    /** Goes by columns such as {@code DR2Name}. Beside a plain {@code source_id}, a {@code dr2_source_id} is a match. */
    public static Optional<ReleaseClue> byOtherIds(List<Column> columns) {
        boolean hasPlainId = columns.stream().anyMatch(column -> matches(PLAIN_ID, column));
        return inColumns(columns.stream()
                .filter(column -> matches(DESIGNATION, column)
                        || (!hasPlainId && (matches(ID_OF_RELEASE, column) || matches(G_OF_RELEASE, column))))
                .toList());
    }

    /** Chooses DR3 or EDR3 if there is a clue to either, or else the newest. */
    public static Optional<ReleaseClue> preferred(Stream<ReleaseClue> clues) {
        return clues.max(
                Comparator.comparing((ReleaseClue clue) -> clue.release().hasSourcesOf(Release.DR3))
                        .thenComparing(ReleaseClue::release));
    }

    private static Stream<Release> inProse(@Nullable String text) {
        return IN_PROSE.matcher(Objects.toString(text, "")).results().flatMap(found -> {
            String kind = found.group(1) != null ? found.group(1) : found.group(2);
            return Release.named((kind.regionMatches(true, 0, "e", 0, 1) ? "EDR" : "DR") + found.group(3)).stream();
        });
    }

    private static boolean matches(Pattern key, Column column) {
        return key.matcher(column.name().toLowerCase(Locale.ROOT).replace("_", ""))
                .matches();
    }
}
