package org.gaiasel.formats.table.text;

import java.util.List;
import java.util.Map;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.OpenTable;

/** A text table that declares no types, in any dialect. */
public final class CsvTable implements OpenTable {
    private final Input input;
    private final Layout layout;
    private final Map<String, String> keywords;
    private final SurveyedTable table;

    private CsvTable(Input input, Head head, List<Separation> dialects) {
        this.input = input;
        this.layout = LayoutSearch.find(input, head, dialects);
        this.keywords = CommentKeywords.in(head.preamble());
        this.table = new SurveyedTable(
                input,
                VizierText.described(layout.columns(), head),
                Commas.in(head, layout.dialect()),
                head.records(layout.dialect()),
                () -> new DataLines(input, layout, false));
    }

    /** Reads the file's table, or the chosen one of those that VizieR wrote there. */
    public static CsvTable of(Input input) {
        Input table = VizierText.chosenTable(input);
        return new CsvTable(table, Head.of(table), Separation.DELIMITED);
    }

    /** Reads text that is known to have commas between its fields. */
    public static CsvTable withCommas(Input input) {
        return new CsvTable(input, Head.of(input), List.of(Separation.COMMAS));
    }

    @Override
    public void survey() {
        table.survey();
    }

    @Override
    public Rows open() {
        return table.open().under(keywords);
    }

    @Override
    public List<Part> parts(long bytes) {
        List<Reading> readings = table.readings();
        return SkimmedRows.parts(
                this, input, layout, readings.stream().map(Reading::column).toList(), readings, bytes);
    }
}
