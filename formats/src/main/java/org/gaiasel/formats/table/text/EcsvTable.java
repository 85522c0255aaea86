package org.gaiasel.formats.table.text;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.OpenTable;
import org.gaiasel.formats.table.input.TableChoice;
import org.gaiasel.formats.table.value.Literals;
import org.gaiasel.udf.GaiaselException;

/** Astropy's Enhanced CSV, in which ESA also publishes its bulk files. */
public final class EcsvTable implements OpenTable {
    private final Input input;
    private final List<Column> columns;
    private final Layout layout;
    private final Map<String, String> keywords;

    public EcsvTable(Input input) {
        TableChoice.requireOnly(input);
        Head head = Head.of(input);
        EcsvHeader header = EcsvHeader.parse(head.preamble(), input.name());
        this.input = input;
        this.columns = header.columns();
        this.keywords = header.keywords();
        Line names = head.records(header.dialect()).stream()
                .findFirst()
                .filter(line -> line.fields().size() == columns.size())
                .filter(line -> IntStream.range(0, columns.size())
                        .allMatch(i -> line.field(i)
                                .strip()
                                .equalsIgnoreCase(columns.get(i).name().strip())))
                .orElseThrow(() ->
                        new GaiaselException("%s line %d does not name the %d columns that the ECSV header declares"
                                .formatted(input.name(), head.linesAboveBody() + 1, columns.size())));
        this.layout = new Layout(
                header.dialect(),
                head.linesAboveBody(),
                names,
                Subheader.NONE,
                !columns.get(0).type().isText());
    }

    @Override
    public Rows open() {
        return new TextRows(input.name(), new DataLines(input, layout, true), columns, cells(), line -> {})
                .under(keywords);
    }

    @Override
    public List<Part> parts(long bytes) {
        return SkimmedRows.parts(this, input, layout, columns, cells(), bytes);
    }

    private List<Cell> cells() {
        return IntStream.range(0, columns.size()).mapToObj(this::cell).toList();
    }

    private Cell cell(int index) {
        DataType type = columns.get(index).type();
        if (!type.isText()) {
            return line -> Literals.parse(Reading.plain(line.field(index)), type);
        }
        // ESA's files have commas, and write a bare null where the standard has an empty field.
        boolean mayBeEsa = layout.dialect().equals(Separation.COMMAS);
        return line ->
                mayBeEsa && line.field(index).equals("null") && !line.quoted().get(index)
                        ? null
                        : Literals.parse(line.field(index), type);
    }
}
