package org.gaiasel.formats.table.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;

/** The lines of a text table that are rows, each with the fields of the header. */
final class DataLines implements LineSource {
    private static final int MOST_TOTALS = 10;

    private final Input input;
    private final Layout layout;
    private final long lastHeaderLine;
    private final boolean emptyLinesAreRows;
    private final BufferedReader text;
    private final Lines lines;
    private final Deque<Row> readAhead = new ArrayDeque<>();
    private @Nullable Line lastRow;
    private @Nullable Line heldBack;
    private long emptyRowsOwed;

    /** A line with values, and how many rows without any lie right above it. */
    private record Row(Line line, long emptyAbove) {}

    /** Spreadsheets leave lines of bare separators, so only in a format that they do not write is each surely a row. */
    DataLines(Input input, Layout layout, boolean emptyLinesAreRows) {
        this.input = input;
        this.layout = layout;
        this.lastHeaderLine = layout.lastHeaderLine();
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

    @Override
    public @Nullable Line next() {
        Line line = heldBack != null ? heldBack : nextAboveTotals();
        if (line != null && emptyRowsOwed > 0) {
            heldBack = line;
            return new Line(line.number() - emptyRowsOwed--, List.of(), new BitSet());
        }
        heldBack = null;
        return line;
    }

    private @Nullable Line nextAboveTotals() {
        Row row = readAhead.isEmpty() ? nextWithValues() : readAhead.remove();
        if (row == null || (readAhead.isEmpty() && sumsUp(row) && onlyTotalsFollow(row))) {
            return null;
        }
        lastRow = row.line;
        emptyRowsOwed = row.emptyAbove;
        return checked(row.line);
    }

    private boolean sumsUp(Row row) {
        return lastRow != null && !emptyLinesAreRows && Totals.sumsUp(row.line, lastRow);
    }

    private boolean onlyTotalsFollow(Row total) {
        for (Row below = nextWithValues(); below != null; below = nextWithValues()) {
            readAhead.add(below);
            if (!sumsUp(below) || readAhead.size() > MOST_TOTALS) {
                return false;
            }
        }
        input.warn("line " + total.line.number()
                + (readAhead.isEmpty()
                        ? " sums up the table, and is skipped"
                        : " and those below it sum up the table, and are skipped"));
        readAhead.clear();
        return true;
    }

    private @Nullable Row nextWithValues() {
        long empty = 0;
        for (Line line = lines.next(); line != null; line = lines.next()) {
            if (line.number() <= lastHeaderLine || line.isBlank() || line.isRule() || isComment(line)) {
                continue;
            }
            if (line.extent() > 0 || emptyLinesAreRows) {
                return new Row(line, empty);
            }
            empty += input.options().keepsEmptyRows() ? 1 : 0;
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
