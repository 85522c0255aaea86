package org.gaiasel.formats.table.gaia;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaiasel.common.table.Column;
import org.gaiasel.formats.table.gaia.Candidate.Basis;
import org.gaiasel.formats.table.value.Units;
import org.gaiasel.udf.GaiaselException;

/** The names and UCDs that make a column a candidate for a role. The patterns are for {@linkplain #key keys}. */
final class RoleNames {
    private static final Pattern PUNCTUATION = Pattern.compile("[^a-z0-9]");
    private static final Pattern UCD_SEPARATOR = Pattern.compile("\\s*;\\s*");

    /** What a join of two tables adds to a name that both have. */
    private static final String JOINED = "[12xy]?";

    private static final String RELEASE = "e?dr[1-4]";
    private static final String GAIA = "(?:gaia(?:" + RELEASE + ")?|g?" + RELEASE + ")";
    private static final String OWNER = "(?:" + GAIA + "|coords?|skycoord|pos|target|obj|object|source|star|mean|icrs)";
    private static final String AFTER_ANGLE =
            "(?:" + OWNER + "|true|obs|fk[45]|(?:ep|epoch|[bj])?(?:19\\d\\d|20[01]\\d)[05]?)?"
                    + "(?:d|deg|degs|degrees?|rad|radians?|h|hrs?|hours?|hms|dms|str|sex|sexa)?" + JOINED;
    private static final String MEAN_G = "(?:phot)?gmeanmag";
    private static final String ANY_G = "(?:" + MEAN_G + "|g|gmag|magg|gband|gmagnitude)";

    /** Not the apparent G, but so like it that the user should hear why it is passed over. */
    static final Pattern G_OF_ANOTHER_KIND = Pattern.compile(GAIA + "?(?:(?:abs|absolute|dered)" + ANY_G + "|mg|"
            + ANY_G + "(?:0|abs|absolute|int|intrinsic|dered|dereddened|unred))");

    private record Rule(Basis basis, Pattern keys) {
        Rule(Basis basis, String keys) {
            this(basis, Pattern.compile(keys));
        }
    }

    private static final Map<Role, List<Rule>> RULES = Map.of(
            Role.SOURCE_ID,
            List.of(
                    new Rule(Basis.ARCHIVE_NAME, "sourceid"),
                    new Rule(Basis.USUAL_NAME, "source|(?:gaia|gaiadr3|dr3)sourceid"),
                    new Rule(Basis.OTHER_NAME, "gaiaid|gaiadr3(?:id)?|gaiaedr3"),
                    new Rule(
                            Basis.LOOSE_NAME,
                            "(?:" + GAIA + "(?:source|sourceid|id|name|designation)|(?:source|sourceid|id)" + GAIA
                                    + "|gaia(?:" + RELEASE + ")?|gaiaid" + RELEASE + "|sourceid|designation)"
                                    + JOINED)),
            Role.RA,
            List.of(
                    new Rule(Basis.ARCHIVE_NAME, "ra"),
                    new Rule(Basis.ICRS_NAME, "raicrs"),
                    new Rule(Basis.OTHER_NAME, "raj?2000|radeg|rightascension|alphaj2000"),
                    new Rule(
                            Basis.LOOSE_NAME,
                            OWNER + "?(?:ra|rightascension)" + AFTER_ANGLE + "|sra|alpha(?:win)?[bj]\\d{4}")),
            Role.DEC,
            List.of(
                    new Rule(Basis.ARCHIVE_NAME, "dec"),
                    new Rule(Basis.ICRS_NAME, "dec?icrs"),
                    new Rule(Basis.OTHER_NAME, "dec?j?2000|dec?deg|de|decl|declination|deltaj2000"),
                    new Rule(
                            Basis.LOOSE_NAME,
                            OWNER + "?(?:de|dec|decl|declination)" + AFTER_ANGLE + "|sdec|delta(?:win)?[bj]\\d{4}")),
            Role.G,
            List.of(
                    new Rule(Basis.ARCHIVE_NAME, "photgmeanmag"),
                    new Rule(
                            Basis.GAIA_NAME,
                            "(?:(?:sy)?gaia(?:" + RELEASE + ")?(?:" + ANY_G + "|mag)|(?:" + ANY_G + "|mag)gaia(?:"
                                    + RELEASE + ")?|" + GAIA + "?" + MEAN_G + "(?:" + GAIA
                                    + "|corr|corrected|true|obs)?|maggaiag)" + JOINED),
                    new Rule(Basis.USUAL_NAME, "gmag|gmagnitudeobs"),
                    new Rule(Basis.OTHER_NAME, "g|magg"),
                    new Rule(
                            Basis.LOOSE_NAME,
                            "(?:" + RELEASE + "|app|apparent)" + ANY_G + "|" + ANY_G + "(?:" + RELEASE
                                    + "|app|obs|true)|gband(?:mag)?|gmagnitude|photg(?:mag)?|gmag(?:corr|c|[12xy])|"
                                    + G_OF_ANOTHER_KIND.pattern())),
            Role.TRANSITS,
            List.of(
                    new Rule(Basis.ARCHIVE_NAME, "astrometricmatchedtransits"),
                    new Rule(Basis.USUAL_NAME, "matchobsa"),
                    new Rule(Basis.OTHER_NAME, "astrometricmatchedobservations"),
                    new Rule(Basis.LOOSE_NAME, GAIA + "astrometricmatchedtransits")),
            Role.L,
            List.of(
                    new Rule(Basis.ARCHIVE_NAME, "l"),
                    new Rule(Basis.USUAL_NAME, "glon"),
                    new Rule(Basis.OTHER_NAME, "gall|galacticlongitude"),
                    new Rule(Basis.LOOSE_NAME, "(?:glon|gallon|gallong|lgal|lii)(?:deg|rad)?|l(?:deg|rad|true)")),
            Role.B,
            List.of(
                    new Rule(Basis.ARCHIVE_NAME, "b"),
                    new Rule(Basis.USUAL_NAME, "glat"),
                    new Rule(Basis.OTHER_NAME, "galb|galacticlatitude"),
                    new Rule(Basis.LOOSE_NAME, "(?:glat|gallat|bgal|bii)(?:deg|rad)?|b(?:deg|rad|true)")));

    private static final Pattern DESCRIBED_G = Pattern.compile(
            "(?i)(?:\\[[^]]*]\\S* )?(?:apparent |mean )?gaia (?:e?dr\\d )?(?:mean )?g[- ](?:band )?(?:mean |apparent )?mag");

    private RoleNames() {}

    /** Reduces a name to its letters and digits, in lower case, without a unit in brackets. */
    static String key(String name) {
        return PUNCTUATION
                .matcher(Units.withoutUnit(name).toLowerCase(Locale.ROOT))
                .replaceAll("");
    }

    static boolean isUsual(Role role, String name) {
        return byName(role, name).filter(basis -> !basis.isLoose()).isPresent();
    }

    static boolean fits(Role role, Column column) {
        return basis(role, column).isPresent();
    }

    /** Returns the columns that may have a role: only the user's, if there is one, and none for an empty name. */
    static List<Candidate> candidates(Role role, Evidence evidence, Map<Role, String> named) {
        String name = named.get(role);
        if (name != null) {
            return name.isEmpty() ? List.of() : List.of(new Candidate(find(name, role, evidence), Basis.NAMED, null));
        }
        return IntStream.range(0, evidence.columns().size())
                .filter(i -> named.values().stream().noneMatch(evidence.name(i)::equals))
                .mapToObj(i -> basis(role, evidence.column(i)).map(basis -> new Candidate(i, basis, null)))
                .flatMap(Optional::stream)
                .toList();
    }

    private static int find(String name, Role role, Evidence evidence) {
        List<String> names = evidence.columns().stream().map(Column::name).toList();
        List<String> alike = names.contains(name)
                ? List.of(name)
                : names.stream().filter(name::equalsIgnoreCase).toList();
        if (alike.isEmpty()) {
            throw new GaiaselException(
                    "%s has no column %s; it has %s".formatted(evidence.table(), name, String.join(", ", names)));
        }
        if (alike.size() > 1) {
            throw new GaiaselException(tie(evidence, alike.stream(), role));
        }
        return names.indexOf(alike.get(0));
    }

    static String tie(Evidence evidence, Stream<String> names, Role role) {
        return "%s: each of the columns %s could be %s; choose with --column %s=NAME"
                .formatted(evidence.table(), names.collect(joining(", ")), role, role);
    }

    private static Optional<Basis> basis(Role role, Column column) {
        if (column.type().isArray() && !key(column.name()).equals(key(role.archiveName()))) {
            return Optional.empty();
        }
        List<String> ucd = ucdWords(column);
        Stream<Basis> declared = ucd.get(0).equals(role.ucd())
                ? Stream.of(ucd.contains("meta.main") ? Basis.MAIN_UCD : Basis.UCD)
                : role == Role.G && isDescribedAsG(column) ? Stream.of(Basis.DESCRIPTION) : Stream.empty();
        return Stream.concat(byName(role, column.name()).stream(), declared).min(Basis::compareTo);
    }

    private static boolean isDescribedAsG(Column column) {
        return column.description() != null
                && !column.name().matches("(?i)[a-z]_.*|.*(err|unc|sig).*")
                && DESCRIBED_G.matcher(column.description()).lookingAt();
    }

    private static Optional<Basis> byName(Role role, String name) {
        // The sign of a declination in VizieR, and colours such as G-H.
        if (name.endsWith("-") || (role == Role.G && name.matches("\\w+-\\w{1,2}"))) {
            return Optional.empty();
        }
        Optional<Basis> whole = byKey(role, key(name));
        if (whole.isPresent()) {
            boolean isAdded =
                    role.isAngle() && name.startsWith("_") && !whole.get().isLoose();
            return isAdded ? Optional.of(Basis.ADDED_BY_VIZIER) : whole;
        }
        // A member of astropy's SkyCoord or of a struct, or a column with its table's name in front.
        return name.contains(".")
                ? byKey(role, key(name.substring(name.lastIndexOf('.') + 1))).map(basis -> Basis.LOOSE_NAME)
                : Optional.empty();
    }

    private static Optional<Basis> byKey(Role role, String key) {
        return RULES.getOrDefault(role, List.of()).stream()
                .filter(rule -> rule.keys().matcher(key).matches())
                .map(Rule::basis)
                .findFirst();
    }

    /** In lower case; one empty word if there is no UCD. */
    static List<String> ucdWords(Column column) {
        return List.of(UCD_SEPARATOR.split(Objects.toString(column.ucd(), "").toLowerCase(Locale.ROOT), -1));
    }
}
