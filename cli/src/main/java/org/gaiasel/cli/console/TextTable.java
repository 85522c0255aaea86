package org.gaiasel.cli.console;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A short listing in aligned columns. */
public final class TextTable {
    private final List<List<String>> rows = new ArrayList<>();

    /** Adds a row. All rows, headings included, have the same number of cells. */
    public TextTable row(Object... cells) {
        rows.add(Stream.of(cells).map(String::valueOf).toList());
        return this;
    }

    public void print() {
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                line.append(row.get(i)).append(" ".repeat(width(i) - row.get(i).length() + 2));
            }
            System.out.println(line.toString().stripTrailing());
        }
    }

    private int width(int column) {
        return rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0);
    }
}
