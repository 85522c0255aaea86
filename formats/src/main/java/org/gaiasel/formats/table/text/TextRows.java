package org.gaiasel.formats.table.text;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.value.BadValue;
import org.jspecify.annotations.Nullable;

/** The rows of a text table. A value is parsed only when it is asked for. */
final class TextRows implements Rows {
    private final String name;
    private final LineSource lines;
    private final List<Column> columns;
    private final List<Cell> cells;
    private final Consumer<Line> check;
    private Map<String, String> keywords = Map.of();
    private @Nullable Line line;

    TextRows(String name, LineSource lines, List<Column> columns, List<Cell> cells, Consumer<Line> check) {
        this.name = name;
        this.lines = lines;
        this.columns = columns;
        this.cells = cells;
        this.check = check;
    }

    TextRows under(Map<String, String> header) {
        keywords = header;
        return this;
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public Map<String, String> keywords() {
        return keywords;
    }

    @Override
    public boolean next() {
        line = lines.next();
        if (line == null) {
            return false;
        }
        check.accept(line);
        return true;
    }

    @Override
    public @Nullable Object get(int column) {
        if (line == null) {
            throw new IllegalStateException("there is no current row");
        }
        try {
            return cells.get(column).read(line);
        } catch (BadValue e) {
            throw e.at(this, column);
        }
    }

    @Override
    public String location() {
        return line == null ? name : name + " line " + line.number();
    }

    @Override
    public void close() {
        lines.close();
    }
}
