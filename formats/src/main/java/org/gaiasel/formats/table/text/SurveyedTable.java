package org.gaiasel.formats.table.text;

import java.util.List;
import java.util.function.Supplier;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.formats.table.gaia.SourceIds;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.OpenTable;

/** Text in columns whose types are guessed from the first rows. Every later row tests them. */
final class SurveyedTable implements OpenTable {
    private static final int CELLS_TO_GUESS_FROM = 200_000;

    private final Input input;
    private final Supplier<LineSource> source;
    private final List<ColumnSurvey> surveys;
    private boolean isSurveyed;

    /** The first lines, where they are at hand, show whether the ids are Gaia's. */
    SurveyedTable(
            Input input, List<Declared> columns, Commas commas, List<Line> firstLines, Supplier<LineSource> source) {
        this.input = input;
        this.source = source;
        this.surveys = ColumnHeader.of(columns, input.options()).stream()
                .map(heading -> new ColumnSurvey(heading, commas, hasMadeUpIds(firstLines, heading)))
                .toList();
        survey(CELLS_TO_GUESS_FROM / columns.size());
    }

    private static boolean hasMadeUpIds(List<Line> lines, ColumnHeader heading) {
        return heading.role() == Role.SOURCE_ID
                && lines.stream().anyMatch(line -> SourceIds.isMadeUp(Reading.plain(line.field(heading.index()))));
    }

    @Override
    public void survey() {
        if (!isSurveyed) {
            survey(Long.MAX_VALUE);
        }
    }

    private void survey(long rows) {
        try (LineSource lines = source.get()) {
            for (long row = 0; row < rows && !isSurveyed; row++) {
                Line line = lines.next();
                isSurveyed = line == null;
                if (line != null) {
                    surveys.forEach(survey -> survey.add(line));
                }
            }
        }
    }

    @Override
    public TextRows open() {
        surveys.forEach(survey -> survey.doubt().ifPresent(input::warn));
        List<Reading> readings = readings();
        return new TextRows(
                input.name(),
                source.get(),
                readings.stream().map(Reading::column).toList(),
                List.copyOf(readings),
                isSurveyed ? line -> {} : line -> test(readings, line));
    }

    List<Reading> readings() {
        return surveys.stream()
                .filter(survey -> !survey.isVoid())
                .map(ColumnSurvey::reading)
                .toList();
    }

    private void test(List<Reading> guess, Line line) {
        boolean hasNews = false;
        for (ColumnSurvey survey : surveys) {
            hasNews |= survey.add(line);
        }
        if (hasNews && !readings().equals(guess)) {
            throw new WrongGuess(input.name() + " line " + line.number());
        }
    }
}
