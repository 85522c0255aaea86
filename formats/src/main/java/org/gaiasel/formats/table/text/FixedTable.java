package org.gaiasel.formats.table.text;

import java.io.EOFException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.OpenTable;
import org.gaiasel.formats.table.input.PlainLines;
import org.gaiasel.formats.table.input.ReadLimits;
import org.gaiasel.formats.table.input.TableChoice;
import org.gaiasel.formats.table.value.BadValue;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a table whose header gives the place of each column. STIL reads two such formats, but knows no ReadMe,
 * bounds no line, and keeps the part of a number that lies in its place.
 */
final class FixedTable implements LineSource {
    private static final Pattern NOT_A_ROW = Pattern.compile("\\s*+|-{20,}+\\s*+|={20,}+\\s*+");

    private final Input input;
    private final Plan plan;
    private final PlainLines lines;
    private final BitSet claimed = new BitSet();
    private final BitSet quoted = new BitSet();
    private long rows;

    /**
     * What a header says.
     *
     * @param fields of which those with no name only hold their place
     * @param angles columns that are made from several fields, and follow the others
     * @param rows how many there should be, or 0 if that is not said
     */
    record Plan(List<FixedField> fields, List<SplitAngle> angles, long headerLines, long rows) {}

    private FixedTable(Input input, Plan plan) {
        this.input = input;
        this.plan = plan;
        this.lines = new PlainLines(input);
        plan.fields.forEach(field -> claimed.set(field.start(), field.end()));
    }

    static OpenTable of(Input input, Plan plan) {
        TableChoice.requireOnly(input);
        List<Declared> columns = Stream.concat(
                        plan.fields.stream().map(FixedField::column),
                        plan.angles.stream().map(SplitAngle::column))
                .toList();
        if (columns.size() > ReadLimits.COLUMNS) {
            throw new GaiaselException(input.name() + ": " + ReadLimits.TOO_MANY_COLUMNS);
        }
        return new SurveyedTable(input, columns, Commas.SEPARATE_FIELDS, List.of(), () -> new FixedTable(input, plan));
    }

    @Override
    public @Nullable Line next() {
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (lines.number() > plan.headerLines && !NOT_A_ROW.matcher(line).matches()) {
                rows++;
                return split(line);
            }
        }
        if (plan.rows > 0 && rows != plan.rows) {
            input.warn("it has %d rows, but its ReadMe lists %d".formatted(rows, plan.rows));
        }
        return null;
    }

    private Line split(String line) {
        List<String> values = new ArrayList<>();
        String column = "";
        try {
            for (FixedField field : plan.fields) {
                column = field.column().name();
                if (lines.isUnfinished()
                        && !field.isText()
                        && line.length() > field.start()
                        && line.length() < field.end()) {
                    throw Input.fault(lines.location(), new EOFException());
                }
                values.add(column.isEmpty() ? "" : field.in(line, claimed));
            }
            for (SplitAngle angle : plan.angles) {
                column = angle.column().name();
                values.add(angle.degrees(values));
            }
        } catch (BadValue e) {
            throw new GaiaselException(lines.location() + ", column " + column + ": " + e.getMessage(), e);
        }
        return new Line(lines.number(), values, quoted);
    }

    @Override
    public void close() {
        lines.close();
    }
}
