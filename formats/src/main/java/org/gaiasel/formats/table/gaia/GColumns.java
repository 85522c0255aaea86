package org.gaiasel.formats.table.gaia;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.gaiasel.common.table.Column;
import org.gaiasel.formats.table.gaia.Candidate.Basis;

/** Judges which column is the apparent magnitude in Gaia's G band, as observed. */
record GColumns(Evidence evidence) {
    private static final String MUST_BE_APPARENT = ", and G must be the apparent magnitude";
    private static final String MUST_BE_OBSERVED = ", and G must be the apparent magnitude, dimmed by dust";

    private static final Pattern MAGNITUDES = Pattern.compile(
            "(?i)[-\\s]*|none|null|nan|unitless|dimensionless|[\\[(']?(?:vega ?)?mag(?:s|nitudes?)?[])']?"
                    + "|magnitude ?\\[mag]|mag ?\\(?vega\\)?|vega");
    private static final Pattern AB_MAGNITUDES = Pattern.compile("(?i)mag ?\\(?ab\\)?|ab(?: ?mag)?");
    private static final Pattern ABSOLUTE = Pattern.compile("\\babs(?:olute\\b|\\.)(?! (?:calib|flux|photometry))");
    private static final Pattern DEREDDENED =
            Pattern.compile("(?<!not |non-|not been |un)\\b(?:de-?redden\\w+|unreddened|intrinsic"
                    + "|(?:extinction|reddening|dust)[- ](?:corrected|free)"
                    + "|corrected (?:for|from|of) (?:\\w+ ){0,2}(?:extinction|reddening|absorption))");
    private static final Pattern SURVEY = Pattern.compile(
            "(?i)\\b(?:SDSS|Sloan|Pan-?STARRS?1?|PS1|DES|DECam|DECaLS|DECaPS|APASS"
                    + "|SkyMapper|SMSS|KiDS|ZTF|HSC|LSST|VST|VPHAS|IGAPS|CFHT\\w*|MegaCam|S-PLUS|J-PLUS|KIC|Gunn|Legacy Surveys?)\\b");
    private static final Pattern OTHER_UCD =
            Pattern.compile("phot\\.(?:flux|count|color).*|stat\\.error|phys\\..*|meta\\.code.*");

    /** Gaia has about 150 sources that are brighter. */
    private static final double TOO_BRIGHT = 3;

    private static final int ENOUGH_VALUES = 5;

    Verdict judge(Map<Role, String> named) {
        List<Candidate> all = RoleNames.candidates(Role.G, evidence, named).stream()
                .filter(this::mayHoldNumbers)
                .map(candidate -> candidate.against(objection(candidate).orElse(null)))
                .toList();
        Comparator<Candidate> order = Comparator.comparing(
                        (Candidate candidate) -> candidate.basis().compareTo(Basis.ARCHIVE_NAME) > 0)
                .thenComparing(candidate -> ReleaseEvidence.isNotDr3(evidence.column(candidate.column())))
                .thenComparing(candidate -> !isMarkedAsGaias(candidate))
                .thenComparing(candidate ->
                        !isMarkedAsGaias(candidate) && bands(candidate).isLowerCase())
                .thenComparing(Candidate::basis);
        Verdict verdict = Verdict.among(
                all,
                order,
                (one, other) -> evidence.rowCount() > 0 && values(one).equals(values(other)));
        return verdict.chosen().map(this::support).map(verdict::supportedBy).orElse(verdict);
    }

    /** Text under a name such as G is more often a flag than a damaged column of numbers. */
    private boolean mayHoldNumbers(Candidate candidate) {
        Column column = evidence.column(candidate.column());
        return column.type().isNumber()
                || candidate.basis() == Basis.NAMED
                || (column.name().length() > 1 && !candidate.basis().isLoose());
    }

    private Optional<String> objection(Candidate candidate) {
        return declared(candidate)
                .or(() -> isMarkedAsGaias(candidate) ? Optional.empty() : anotherSurveys(candidate))
                .or(() -> candidate.basis() == Basis.ARCHIVE_NAME ? Optional.empty() : byValues(candidate));
    }

    /** What the column says of itself. */
    private Optional<String> declared(Candidate candidate) {
        Column column = evidence.column(candidate.column());
        String key = evidence.key(candidate.column());
        String description = evidence.description(candidate.column());
        String ucd = RoleNames.ucdWords(column).get(0);
        String unit = Objects.toString(column.unit(), "");
        if (ucd.equals("phys.magabs")
                || (ABSOLUTE.matcher(description).find() && !description.matches("(?s)[^(;]*apparent.*absolute.*"))) {
            return Optional.of("its %s says that it is an absolute magnitude%s"
                    .formatted(ucd.equals("phys.magabs") ? "UCD" : "description", MUST_BE_APPARENT));
        }
        if (RoleNames.G_OF_ANOTHER_KIND.matcher(key).matches()) {
            return Optional.of(
                    key.contains("abs") || key.endsWith("mg")
                            ? "its name marks an absolute magnitude" + MUST_BE_APPARENT
                            : "its name marks a dereddened magnitude" + MUST_BE_OBSERVED);
        }
        if (!MAGNITUDES.matcher(unit).matches() && !AB_MAGNITUDES.matcher(unit).matches()) {
            return Optional.of("its unit is " + unit + ", and G must be a magnitude");
        }
        if (OTHER_UCD.matcher(ucd).matches() && unit.isEmpty() && candidate.basis() != Basis.ARCHIVE_NAME) {
            return Optional.of("its UCD is " + column.ucd() + ", and G must be a magnitude");
        }
        return first(DEREDDENED, description).map(words -> "its description says \"" + words + '"' + MUST_BE_OBSERVED);
    }

    private Optional<String> anotherSurveys(Candidate candidate) {
        Column column = evidence.column(candidate.column());
        OtherBands bands = bands(candidate);
        return first(SURVEY, Objects.toString(column.description(), ""))
                .map(survey -> "its description says " + survey)
                .or(() -> Optional.ofNullable(column.unit())
                        .filter(AB_MAGNITUDES.asMatchPredicate())
                        .map(unit -> "its unit is " + unit))
                .or(() -> bands.gaias().isPresent()
                        ? Optional.empty()
                        : bands.sloans().map(others -> "it stands beside " + others))
                .or(() -> Optional.of("its UCD is " + column.ucd())
                        .filter(ucd -> bands.isLowerCase()
                                && bands.gaias().isEmpty()
                                && RoleNames.ucdWords(column).contains("em.opt.b")))
                .map(sign -> sign + ", so it is another survey's g");
    }

    private Optional<String> byValues(Candidate candidate) {
        double[] values = DoubleStream.of(evidence.numbers(candidate.column()))
                .filter(value -> !Double.isNaN(value) && !Sentinels.isZeroOrNines(value))
                .distinct()
                .toArray();
        long strays = DoubleStream.of(values).filter(Sentinels::isMagnitude).count();
        double median = Evidence.median(DoubleStream.of(values));
        if (strays > 1 && 2 * strays > values.length) {
            return Optional.of(String.format(Locale.ROOT, "its values, such as %.6g, are not magnitudes", median));
        }
        if (candidate.basis() == Basis.GAIA_NAME) {
            return Optional.empty();
        }
        if (values.length - strays >= ENOUGH_VALUES && median < TOO_BRIGHT) {
            return Optional.of(
                    "most of its values are below 3, as those of absolute magnitudes are" + MUST_BE_APPARENT);
        }
        return evidence.description(candidate.column()).matches(".*\\b(apparent|mean) mag.*")
                ? Optional.empty()
                : bands(candidate).absolute().map(sign -> sign + MUST_BE_APPARENT);
    }

    private String support(Candidate chosen) {
        if (chosen.basis().compareTo(Basis.GAIA_NAME) <= 0 || chosen.basis() == Basis.DESCRIPTION) {
            return "";
        }
        return isMarkedAsGaias(chosen)
                ? "its description says Gaia"
                : bands(chosen)
                        .gaias()
                        .map(others -> "it stands beside " + others)
                        .orElse("nothing says that it is another survey's or absolute");
    }

    private boolean isMarkedAsGaias(Candidate candidate) {
        String description = evidence.description(candidate.column());
        return candidate.basis().compareTo(Basis.GAIA_NAME) <= 0
                || evidence.key(candidate.column()).contains("gmeanmag")
                || description.contains("phot_g_mean_mag")
                || (description.contains("gaia") && !SURVEY.matcher(description).find());
    }

    private OtherBands bands(Candidate candidate) {
        return new OtherBands(evidence, candidate.column());
    }

    private List<Object> values(Candidate candidate) {
        return evidence.values(candidate.column());
    }

    private static Optional<String> first(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(MatchResult::group).findFirst();
    }
}
