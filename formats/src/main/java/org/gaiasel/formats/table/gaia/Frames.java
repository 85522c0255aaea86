package org.gaiasel.formats.table.gaia;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.CoordinateSystem;

/** What a table declares about the frame of a column that looks like ra or dec. FK5 at J2000 passes for ICRS. */
record Frames(Evidence evidence) {
    private static final Pattern OLD_IN_NAME = Pattern.compile("(?i)fk4|[bj]?1[89]\\d\\d");
    private static final Pattern OLD_IN_DESCRIPTION = Pattern.compile(
            "(?i)\\bFK4\\b|\\bB1[89]\\d\\d|(?<=\\()1[89]\\d\\d(?=(?:\\.0*)?\\))|\\bequinox\\W{1,3}(?:of )?[BJ]?1[89]\\d\\d");
    private static final Pattern SAYS_ICRS = Pattern.compile("(?i)ICRS|2000");
    private static final Pattern YEAR = Pattern.compile("\\d{4}(?:\\.\\d+)?");

    /** The FITS standard: with no RADESYS, an equinox before this year means FK4. */
    private static final double FIRST_YEAR_OF_FK5 = 1984;

    /** Whether the column itself is declared to hold Galactic coordinates. */
    boolean isGalactic(int column) {
        CoordinateSystem declared = evidence.column(column).coordinateSystem();
        return declared != null && declared.system().equalsIgnoreCase("galactic");
    }

    /** Returns why the column is not ICRS, if anything says so. */
    Optional<String> objection(int index) {
        Column column = evidence.column(index);
        String description = Objects.toString(column.description(), "");
        Optional<String> sign = first(OLD_IN_NAME, column.name()).map(frame -> "its name says " + frame);
        CoordinateSystem declared = column.coordinateSystem();
        if (declared != null) {
            sign = sign.or(() -> otherFrame(declared).map(frame -> "its frame is " + frame));
        } else if (!SAYS_ICRS.matcher(column.name() + description).find()) {
            sign = sign.or(() -> first(OLD_IN_DESCRIPTION, description).map(frame -> "its description says " + frame))
                    .or(() -> ofTable()
                            // Such a table most often has l and b as well.
                            .filter(frame -> !frame.system().equalsIgnoreCase("galactic")
                                    || evidence.columns().stream().noneMatch(other -> RoleNames.fits(Role.L, other)))
                            .flatMap(Frames::otherFrame)
                            .map(frame -> "the table's frame is " + frame));
        }
        return sign.map(clause -> clause + ", and positions must be ICRS or Galactic");
    }

    /** The year at which the sources were at these positions, if the column declares it. */
    Optional<Double> epoch(int index) {
        Column column = evidence.column(index);
        return Optional.ofNullable(column.coordinateSystem())
                .map(CoordinateSystem::epoch)
                .or(() -> first(
                        Pattern.compile("\\bep(?:och)?\\W{1,3}j?\\d{4}(?:\\.\\d+)?"), evidence.description(index)))
                .flatMap(Frames::year);
    }

    private Optional<CoordinateSystem> ofTable() {
        String system =
                evidence.keyword("RADESYS").isEmpty() ? evidence.keyword("RADECSYS") : evidence.keyword("RADESYS");
        String equinox = evidence.keyword("EQUINOX");
        if (system.isEmpty()) {
            return year(equinox)
                    .filter(year -> year < FIRST_YEAR_OF_FK5)
                    .map(year -> new CoordinateSystem("FK4", equinox, null));
        }
        return Optional.of(new CoordinateSystem(system, equinox.isEmpty() ? null : equinox, null));
    }

    private static Optional<String> otherFrame(CoordinateSystem declared) {
        String system = declared.system().toUpperCase(Locale.ROOT).replaceFirst("^EQ_", "");
        String equinox = Objects.toString(declared.equinox(), "");
        boolean isIcrs = system.matches("ICR[SF]\\d?|J2000|BARYCENTRIC|GCRS|UNKNOWN|XY")
                || (system.matches("FK5|EQUATORIAL") && year(equinox).orElse(2000.0) == 2000);
        return isIcrs ? Optional.empty() : Optional.of(system + (equinox.isEmpty() ? "" : " at equinox " + equinox));
    }

    private static Optional<Double> year(String text) {
        return first(YEAR, text).map(Double::valueOf);
    }

    private static Optional<String> first(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(MatchResult::group).findFirst();
    }
}
