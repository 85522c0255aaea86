package org.gaiasel.formats.table.text;

import java.util.List;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.formats.table.gaia.SourceIds;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.OpenTable;
import org.gaiasel.formats.table.input.OpenTable.Part;
import org.gaiasel.formats.table.input.OpenTable.WrongGuess;

/** A text table that declares nothing. Its types are guessed from its first rows, and every later row tests them. */
public final class CsvTable implements OpenTable {
    private static final int CELLS_TO_GUESS_FROM = 200_000;

    private final Input input;
    private final Layout layout;
    private final List<ColumnSurvey> surveys;
    private boolean isSurveyed;

    public CsvTable(Input input) {
        Head head = Head.of(input);
        this.input = input;
        this.layout = LayoutSearch.find(input, head);
        List<ColumnHeader> headings = ColumnHeader.of(layout, input.options());
        Commas commas = Commas.in(head, layout.dialect());
        this.surveys = headings.stream()
                .map(heading -> new ColumnSurvey(heading, commas, hasMadeUpIds(head, heading)))
                .toList();

        survey(CELLS_TO_GUESS_FROM / layout.width());
    }

    private boolean hasMadeUpIds(Head head, ColumnHeader heading) {
        return heading.role() == Role.SOURCE_ID
                && head.records(layout.dialect()).stream()
                        .anyMatch(line -> SourceIds.isMadeUp(Reading.plain(line.field(heading.index()))));
    }

    @Override
    public void survey() {
        if (!isSurveyed) {
            survey(Long.MAX_VALUE);
        }
    }

    private void survey(long rows) {
        try (DataLines lines = new DataLines(input, layout, false)) {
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
    public Rows open() {
        surveys.forEach(survey -> survey.doubt().ifPresent(input::warn));
        List<Reading> readings = readings();
        return new TextRows(
                input.name(),
                new DataLines(input, layout, false),
                readings.stream().map(Reading::column).toList(),
                List.copyOf(readings),
                isSurveyed ? line -> {} : line -> test(readings, line));
    }

    @Override
    public List<Part> parts(long bytes) {
        List<Reading> readings = readings();
        return SkimmedRows.parts(
                this, input, layout, readings.stream().map(Reading::column).toList(), readings, bytes);
    }

    private List<Reading> readings() {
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
