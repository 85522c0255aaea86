package org.gaiasel.formats.table.gaia;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaiasel.common.release.Release;
import org.gaiasel.common.release.ReleaseClue;
import org.gaiasel.common.release.ReleaseClues;
import org.gaiasel.common.table.Column;
import org.jspecify.annotations.Nullable;

/**
 * Tells the release of a file's rows, the surest sign first.
 *
 * @param principal the columns that were chosen as the id and as G
 * @param foreign columns that are called like Gaia's ids and are not
 */
record ReleaseEvidence(Evidence evidence, List<Integer> principal, List<Integer> foreign) {
    private static final Map<Long, Release> SOLUTIONS = Map.of(
            1635378410781933568L, Release.DR1,
            1635721458409799680L, Release.DR2,
            1636042515805110273L, Release.EDR3,
            1636148068921376768L, Release.DR3);
    private static final Map<Double, Release> EPOCHS =
            Map.of(2015.0, Release.DR1, 2015.5, Release.DR2, 2016.0, Release.DR3, 2017.5, Release.DR4);

    static boolean readsValuesOf(String key) {
        return key.equals("solutionid") || key.equals("refepoch");
    }

    /** Whether a column's name or description ties it to another release. */
    static boolean isNotDr3(Column column) {
        return ReleaseClues.inColumns(List.of(column))
                .filter(clue -> !clue.release().hasSourcesOf(Release.DR3))
                .isPresent();
    }

    /** The epoch is that which the positions declare. */
    Optional<ReleaseClue> find(Optional<Double> epoch) {
        List<Column> columns = IntStream.range(0, evidence.columns().size())
                .filter(column -> !foreign.contains(column))
                .mapToObj(evidence::column)
                .toList();
        return ReleaseClues.preferred(principal.stream()
                        .flatMap(column ->
                                byDesignations(column)
                                        .or(() -> ReleaseClues.inColumns(List.of(evidence.column(column))))
                                        .stream()))
                .or(() -> inKey("designation", this::byDesignations))
                .or(() -> inKey("solutionid", column -> byValues(column, value -> SOLUTIONS.get(value.longValue()))))
                .or(() -> inKey("refepoch", column -> byValues(column, value -> EPOCHS.get(value.doubleValue())))
                        .map(clue -> sharpened(clue, columns)))
                .or(this::byKeywords)
                .or(() -> ReleaseClues.byTellingColumns(columns))
                .or(() -> ReleaseClues.byOtherIds(columns))
                .or(() -> epoch.filter(year -> !principal.isEmpty() && year != 2015.0)
                        .flatMap(year -> Optional.ofNullable(EPOCHS.get(year))
                                .map(release -> new ReleaseClue(release, "its positions are for the epoch " + year))));
    }

    /** EDR3 and DR3 have one epoch. */
    private static ReleaseClue sharpened(ReleaseClue byEpoch, List<Column> columns) {
        return ReleaseClues.byTellingColumns(columns)
                .filter(clue -> clue.release() == Release.EDR3 && byEpoch.release() == Release.DR3)
                .orElse(byEpoch);
    }

    private Optional<ReleaseClue> inKey(String key, Function<Integer, Optional<ReleaseClue>> reading) {
        return ReleaseClues.preferred(
                evidence.withKey(key::equals).boxed().flatMap(column -> reading.apply(column).stream()));
    }

    private Optional<ReleaseClue> byDesignations(int column) {
        return ReleaseClues.preferred(evidence.values(column).stream()
                .flatMap(value -> value instanceof String text ? SourceIds.release(text).stream() : Stream.empty())
                .distinct()
                .map(release -> new ReleaseClue(release, evidence.name(column) + " says so")));
    }

    private Optional<ReleaseClue> byValues(int column, Function<Number, @Nullable Release> meaning) {
        return ReleaseClues.preferred(evidence.values(column).stream()
                .distinct()
                .flatMap(value -> Stream.ofNullable(value instanceof Number number ? meaning.apply(number) : null)
                        .map(release -> new ReleaseClue(release, evidence.name(column) + " is " + value))));
    }

    /** What ESA's archive and VizieR write above a result. */
    private Optional<ReleaseClue> byKeywords() {
        String stated = evidence.keyword("RELEASE");
        // Other surveys have a DR2 too.
        return Release.named(stated)
                .filter(release -> stated.regionMatches(true, 0, "Gaia", 0, "Gaia".length()))
                .map(release -> new ReleaseClue(release, "its header says RELEASE = " + stated))
                .or(() -> Stream.of("QUERY", "NAME", "EXTNAME", "COOSYS")
                        .flatMap(name -> ReleaseClues.inTableName(evidence.keyword(name)).stream())
                        .findFirst());
    }
}
