package org.gaiasel.formats.table.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;

/** The lines of a text table that are rows, each with the fields of the header. */
final class DataLines implements AutoCloseable {
    private final Input input;
    private final Layout layout;
    private final boolean emptyLinesAreRows;
    private final BufferedReader text;
    private final Lines lines;
    private @Nullable Line heldBack;
    private long emptyRowsOwed;

    /** Spreadsheets leave lines of bare separators, so only in a format that they do not write is each surely a row. */
    DataLines(Input input, Layout layout, boolean emptyLinesAreRows) {
        this.input = input;
        this.layout = layout;
        this.emptyLinesAreRows = emptyLinesAreRows;
        this.text = openBelowPreamble(input, layout);
        this.lines = new Lines(text, layout.dialect(), input.name(), layout.preambleLines());
    }

    private static BufferedReader openBelowPreamble(Input input, Layout layout) {
        BufferedReader text = null;
        try {
            text = new BufferedReader(input.text(null));
            for (int i = 0; i < layout.preambleLines(); i++) {
                text.readLine();
            }
            return text;
        } catch (IOException e) {
            if (text != null) {
                Input.release(text);
            }
            throw Input.fault(input.name(), e);
        }
    }

    /** Returns null at the end. */
    @Nullable
    Line next() {
        Line line = heldBack != null ? heldBack : nextWithValues();
        if (line != null && emptyRowsOwed > 0) {
            heldBack = line;
            return new Line(line.number() - emptyRowsOwed--, List.of(), new BitSet());
        }
        heldBack = null;
        return line;
    }

    private @Nullable Line nextWithValues() {
        for (Line line = lines.next(); line != null; line = lines.next()) {
            if (line.number() <= layout.lastHeaderLine() || line.isBlank() || line.isRule() || isComment(line)) {
                continue;
            }
            if (line.extent() > 0 || emptyLinesAreRows) {
                return checked(line);
            }
            if (input.options().keepsEmptyRows()) {
                emptyRowsOwed++;
            }
        }
        return null;
    }

    private boolean isComment(Line line) {
        return line.startsLikeComment() && (layout.hasComments() || !line.fits(layout.header()));
    }

    private Line checked(Line line) {
        if (!line.fits(layout.header())) {
            int count = line.fields().size();
            String hint = count < layout.width()
                    ? "is the line cut short, or not a row of the table?"
                    : "does a value hold the separator, without quotes around it?";
            throw new GaiaselException("%s line %d has %d %s, but the header on line %d has %d; %s"
                    .formatted(
                            input.name(),
                            line.number(),
                            count,
                            count == 1 ? "field" : "fields",
                            layout.header().number(),
                            layout.width(),
                            hint));
        }
        return line;
    }

    @Override
    public void close() {
        Input.release(text);
    }
}
