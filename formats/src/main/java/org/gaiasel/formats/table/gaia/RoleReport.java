package org.gaiasel.formats.table.gaia;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaiasel.common.release.ReleaseClue;
import org.gaiasel.common.sql.Findings;
import org.gaiasel.formats.table.gaia.Candidate.Basis;

/** Tells the user which columns were chosen and why, and what was passed over or is in doubt. */
public record RoleReport(Roles roles) {

    /** Says in a line why a column is G or the id, if one is. */
    public Optional<String> choice(Role role) {
        Verdict verdict = roles.verdict(role);
        return verdict.chosen()
                .map(chosen -> "%s: column %s, because %s%s."
                        .formatted(
                                role == Role.G ? "G" : "Id",
                                name(chosen),
                                chosen.basis().reason(),
                                verdict.support().isEmpty() ? "" : ", and " + verdict.support()));
    }

    /** Says in a line why these columns are the position. */
    public String choice(RowPositions positions) {
        List<Integer> columns = positions.columns();
        String names = columns.stream().map(roles.evidence()::name).collect(joining(", "));
        Role lon = roles.chosen(Role.RA).equals(OptionalInt.of(columns.get(0))) ? Role.RA : Role.L;
        Role lat = lon == Role.RA ? Role.DEC : Role.B;
        String reasons = Stream.of(lon, lat)
                .flatMap(role -> roles.verdict(role).chosen().stream())
                .map(chosen -> chosen.basis().reason())
                .distinct()
                .collect(joining(", and "));
        List<String> conversions = Stream.concat(
                        Stream.of("Galactic coordinates").filter(frame -> lon == Role.L),
                        Stream.of(lon, lat)
                                .filter(role -> roles.degreesPerUnit(role) != 1)
                                .flatMap(role -> roles.verdict(role).chosen().stream())
                                .flatMap(
                                        chosen -> Angles.unitOf(roles.evidence().column(chosen.column())).stream())
                                .filter(unit -> !Angles.isSexagesimal(unit)))
                .distinct()
                .toList();
        return "Position: columns %s, because %s%s%s."
                .formatted(
                        names,
                        reasons,
                        conversions.isEmpty() ? "" : "; converted from " + String.join(" and ", conversions),
                        roles.epoch().map(year -> "; epoch " + year).orElse(""));
    }

    /** Says in a line of which release the rows are. */
    public String release() {
        return roles.release()
                .map(clue -> "Release: Gaia %s, because %s.".formatted(clue.release(), clue.reason()))
                .orElse("Release: not stated. If the rows are from a release other than Gaia DR3, give --release.");
    }

    /** Returns what the user should know about the columns of these roles, each without the table's name. */
    public List<String> warnings(Set<Role> used) {
        List<String> warnings = new ArrayList<>();
        // A position's two columns share their fate.
        used.stream().sorted().filter(role -> !role.isLatitude()).forEach(role -> {
            Verdict verdict = roles.verdict(role);
            verdict.rejected().stream()
                    .filter(rejected -> !rejected.basis().isLoose())
                    .filter(rejected -> verdict.best().stream()
                            .allMatch(best -> rejected.basis().compareTo(best.basis()) < 0))
                    .findFirst()
                    .ifPresent(rejected -> warnings.add(objection(role, rejected)));
            if (verdict.best().size() > 1) {
                warnings.add("each of the columns %s could be %s, so none is; choose with --column %2$s=NAME"
                        .formatted(verdict.best().stream().map(this::name).collect(joining(", ")), role));
            }
            verdict.chosen()
                    .ifPresent(chosen -> doubt(role, chosen)
                            .ifPresent(doubt -> warnings.add("column " + name(chosen) + ": " + doubt)));
        });
        return warnings;
    }

    /** Returns what a query must be warned of, given the name by which it knows each column. */
    public Findings findings(IntFunction<String> names) {
        Map<String, String> doubts = new HashMap<>();
        for (Role role : Role.values()) {
            roles.verdict(role)
                    .rejected()
                    .forEach(rejected ->
                            doubts.put(names.apply(rejected.column()), String.valueOf(rejected.objection())));
            roles.verdict(role).best().stream()
                    .filter(best -> best.basis() == Basis.DECLARED_GALACTIC)
                    .map(misnamed -> names.apply(misnamed.column()))
                    .filter(name -> !name.equals(role.archiveName()))
                    .forEach(name -> doubts.put(name, "it is declared to hold a Galactic coordinate"));
        }
        Set<String> rounded = roles.chosen(Role.SOURCE_ID).stream()
                .filter(id -> new IdColumns(roles.evidence()).areRounded(id))
                .mapToObj(names)
                .collect(Collectors.toSet());
        return new Findings(roles.release().map(ReleaseClue::release).orElse(null), doubts, rounded);
    }

    /** What is odd about a column that has its role all the same. */
    private Optional<String> doubt(Role role, Candidate chosen) {
        Evidence evidence = roles.evidence();
        if (role == Role.SOURCE_ID) {
            return Optional.of(
                            "its ids have been rounded as floats, so they name other stars, though at the same places")
                    .filter(doubt -> new IdColumns(evidence).areRounded(chosen.column()))
                    .or(() -> Optional.of(
                                    "its values are not multiples of 128, as Gaia's ids are, and there is no position to check them against")
                            .filter(doubt -> chosen.basis() != Basis.NAMED
                                    && !Roles.areSimulated(roles.columns())
                                    && roles.sampledPositions().isEmpty()
                                    && new IdColumns(evidence).lacksGaiasForm(chosen.column())));
        }
        if (role == Role.RA && chosen.basis() == Basis.NAMED) {
            return new Frames(evidence)
                    .objection(chosen.column())
                    .map(objection -> objection + "; it is read as ICRS because of --column");
        }
        // The archive's unit is given to a column of the same name, so a declared one proves nothing.
        boolean isUnconfirmed = role == Role.RA
                && roles.degreesPerUnit(role) == 1
                && roles.verdict(Role.SOURCE_ID).support().isEmpty();
        return isUnconfirmed
                ? roles.sampledPositions()
                        .suspectedUnit()
                        .map(unit -> "it is read as degrees, but its range is that of %s; if so, end its name in (%1$s)"
                                .formatted(unit))
                : Optional.empty();
    }

    /** Words the evidence against a candidate, with the options that overrule it. */
    String objection(Role role, Candidate rejected) {
        String options = "--column " + role + "=" + name(rejected);
        if (role == Role.RA || role == Role.L) {
            Role lat = role == Role.RA ? Role.DEC : Role.B;
            options += roles.verdict(lat).rejected().stream()
                    .findFirst()
                    .map(other -> " --column " + lat + "=" + name(other))
                    .orElse("");
        }
        return "column %s is not taken for %s: %s. To take it all the same, give %s"
                .formatted(
                        name(rejected),
                        role == Role.G ? "Gaia's G" : role.isAngle() ? "a position" : "Gaia's id",
                        rejected.objection(),
                        options);
    }

    /** Words a count of {@link SourceRows#gSentinels}, unless it is zero. */
    public static Optional<String> sentinels(long count) {
        return count == 0
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "%,d %s a G such as 99.999, -999 or 0, which stands for a missing value and is taken as one",
                        count,
                        count == 1 ? "row has" : "rows have"));
    }

    private String name(Candidate candidate) {
        return roles.evidence().name(candidate.column());
    }
}
