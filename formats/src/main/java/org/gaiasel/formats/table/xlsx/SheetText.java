package org.gaiasel.formats.table.xlsx;

import java.util.Objects;
import java.util.function.Consumer;
import org.gaiasel.formats.table.input.ReadLimits;
import org.gaiasel.formats.table.input.TextStream;
import org.gaiasel.formats.table.input.XmlCursor;
import org.gaiasel.formats.table.value.BadValue;
import org.gaiasel.formats.table.value.Literals;
import org.jspecify.annotations.Nullable;

/** A sheet as CSV, in which each line has the number of its row. */
final class SheetText extends TextStream {
    private static final int MOST_ROWS = 1 << 20;

    private final XmlCursor xml;
    private final SharedStrings strings;
    private final DateStyles dates;
    private final int width;
    private final Consumer<String> warnings;
    private long row;

    SheetText(XmlCursor xml, SharedStrings strings, DateStyles dates, int width, Consumer<String> warnings) {
        this.warnings = warnings;
        this.xml = xml;
        this.strings = strings;
        this.dates = dates;
        this.width = width;
    }

    /** Returns how many columns reach the last value, since a sheet's own word for that counts empty cells too. */
    static int width(XmlCursor xml) {
        int width = 0;
        for (int column = 0; xml.nextElement(); ) {
            switch (xml.name()) {
                case "row" -> column = 0;
                case "c" -> column = column(xml, column);
                case "v", "is" -> width = Math.max(width, column);
                default -> {}
            }
            if (width > ReadLimits.COLUMNS) {
                throw xml.fault(ReadLimits.TOO_MANY_COLUMNS);
            }
        }
        return width;
    }

    /** Returns the number, from 1, of the column in a reference such as AB12. A cell without one follows the last. */
    private static int column(XmlCursor xml, int last) {
        String reference = Objects.toString(xml.attribute("r"), "");
        int column = 0;
        for (int i = 0; i < Math.min(reference.length(), 4) && reference.charAt(i) >= 'A'; i++) {
            column = 26 * column + reference.charAt(i) - 'A' + 1;
        }
        if (column != 0 && column <= last) {
            throw xml.fault("the cell " + BadValue.quoted(reference) + " is out of order");
        }
        return column == 0 ? last + 1 : column;
    }

    @Override
    protected @Nullable String nextPiece() {
        try {
            while (xml.nextElement()) {
                if (xml.name().equals("row")) {
                    long above = row;
                    row = Math.max(row + 1, number("r"));
                    if (row > MOST_ROWS) {
                        throw new BadValue("a sheet has at most 1,048,576 rows");
                    }
                    return "\n".repeat((int) (row - above - 1)) + line();
                }
            }
            return null;
        } catch (BadValue e) {
            throw xml.fault("row " + row + ": " + e.getMessage());
        }
    }

    private int number(String attribute) {
        return Math.max(0, (int) Literals.integer(Objects.toString(xml.attribute(attribute), "0"), Integer.SIZE));
    }

    private String line() {
        StringBuilder line = new StringBuilder();
        int commas = 0;
        for (int column = 0; xml.nextChild(); ) {
            if (!xml.name().equals("c")) {
                xml.skipElement();
                continue;
            }
            column = column(xml, column);
            String value = value();
            if (!value.isEmpty()) {
                line.append(",".repeat(column - 1 - commas)).append(value);
                commas = column - 1;
            }
            if (line.length() > ReadLimits.ROW_BYTES) {
                throw new BadValue(ReadLimits.ROW_TOO_LARGE);
            }
        }
        return line.isEmpty() ? "\n" : line + ",".repeat(width - 1 - commas) + "\n";
    }

    private String value() {
        String type = Objects.toString(xml.attribute("t"), "n");
        int style = number("s");
        String value = null;
        boolean hasFormula = false;
        while (xml.nextChild()) {
            hasFormula |= xml.name().equals("f");
            switch (xml.name()) {
                case "v" -> value = xml.text();
                case "is" -> value = SharedStrings.richText(xml);
                default -> xml.skipElement();
            }
        }
        if (value == null || value.isEmpty()) {
            if (hasFormula && !type.equals("str")) {
                warnings.accept(
                        "it has formulas that were never calculated, which are read as missing; open it in a spreadsheet and save it");
            }
            return "";
        }
        return field(
                switch (type) {
                    case "n" -> dates.shown(value, style);
                    case "s" -> strings.get(value);
                    case "b" -> value.equals("1") ? "true" : "false";
                    default -> value;
                });
    }

    /** Quotes text where a spreadsheet's own CSV would, and where a bar or a space could be taken for a separator. */
    private static String field(String text) {
        return text.chars().anyMatch(c -> c <= ' ' || ",\";|".indexOf(c) >= 0)
                ? '"' + text.replace("\"", "\"\"") + '"'
                : text;
    }

    @Override
    public void close() {
        xml.close();
    }
}
