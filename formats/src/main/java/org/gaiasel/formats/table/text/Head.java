package org.gaiasel.formats.table.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.ReadLimits;
import org.gaiasel.udf.GaiaselException;

/**
 * The first lines of a text file.
 *
 * @param emptyLines how many come before anything else
 * @param preamble the comments and blank lines that follow
 * @param body the lines after those, as many as it takes to judge the layout
 */
record Head(int emptyLines, List<String> preamble, List<String> body) {
    private static final int BODY_LINES = 200;

    static Head of(Input input) {
        Head head = new Head(0, new ArrayList<>(), new ArrayList<>());
        try (Reader text = new BufferedReader(input.text(null))) {
            head = new Head(skipEmptyLines(text), head.preamble, head.body);
            head.fill(text, input.name());
        } catch (IOException e) {
            throw Input.fault(input.name() + " line " + (head.linesAboveBody() + head.body.size() + 1), e);
        }
        if (head.body.isEmpty()) {
            throw new GaiaselException(input.name() + " holds no table, only comments or blank lines");
        }
        return head;
    }

    private static int skipEmptyLines(Reader text) throws IOException {
        int count = 0;
        for (text.mark(1); count < Integer.MAX_VALUE && text.read() == '\n'; text.mark(1)) {
            count++;
        }
        text.reset();
        return count;
    }

    int linesAboveBody() {
        return emptyLines + preamble.size();
    }

    /** Returns the fields of the line of this number, from 1, if it is a comment. */
    Optional<Line> comment(long number, Separation dialect) {
        int index = (int) number - 1 - emptyLines;
        return Stream.concat(preamble.stream(), body.stream())
                .skip(index)
                .findFirst()
                .filter(line -> line.stripLeading().startsWith("#"))
                .flatMap(line -> split(line.replaceFirst("\\s*#+ *", ""), dialect, (int) number - 1).stream()
                        .findFirst());
    }

    private void fill(Reader text, String name) throws IOException {
        StringBuilder line = new StringBuilder();
        int previous = 0;
        for (int count = 0; body.size() < BODY_LINES; count++) {
            int c = text.read();
            if (c < 0 || count == ReadLimits.HEADER_BYTES) {
                if (c >= 0 && body.isEmpty()) {
                    throw new GaiaselException(name + ": " + ReadLimits.HEADER_TOO_LARGE);
                }
                if (c < 0 && !line.isEmpty()) {
                    add(line.toString());
                }
                return;
            }
            if (c == '\r' || (c == '\n' && previous != '\r')) {
                add(line.toString());
                line.setLength(0);
            } else if (c != '\n') {
                line.append((char) c);
            }
            previous = c;
        }
    }

    private void add(String line) {
        // A spreadsheet quotes a comment that has a comma in it.
        boolean isPreamble = line.isBlank()
                || line.stripLeading().startsWith("#")
                || line.startsWith("\"# ")
                || line.matches("sep=.");
        (body.isEmpty() && isPreamble ? preamble : body).add(line);
    }

    /** Returns the body's records, less blank lines, comments and rules, as far as they make sense in a dialect. */
    List<Line> records(Separation dialect) {
        return split(String.join("\n", body), dialect, linesAboveBody());
    }

    static List<Line> split(String text, Separation dialect, int linesAbove) {
        List<Line> found = new ArrayList<>();
        Lines lines = new Lines(new StringReader(text), dialect, "", linesAbove);
        try {
            for (Line line = lines.next(); line != null; line = lines.next()) {
                if (line.extent() > 0 && !line.startsLikeComment() && !line.isRule()) {
                    found.add(line);
                }
            }
        } catch (GaiaselException ignored) {
            // Either the dialect is the wrong one, or the same fault is reported when the rows are read.
        }
        return found;
    }
}
