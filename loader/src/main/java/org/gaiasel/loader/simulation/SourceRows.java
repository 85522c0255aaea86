package org.gaiasel.loader.simulation;

import java.util.List;
import java.util.Objects;
import java.util.function.LongFunction;
import org.gaiasel.udf.internal.table.Column;
import org.gaiasel.udf.internal.table.Rows;
import org.jspecify.annotations.Nullable;

/** Sources as a table, each drawn when its row is reached. */
final class SourceRows implements Rows {
    private final long count;
    private final List<Source.Field> fields;
    private final LongFunction<Source> draw;
    private long row;
    private @Nullable Source source;

    /** The function is called with 1, 2, 3 and so on. */
    SourceRows(long count, List<Source.Field> fields, LongFunction<Source> draw) {
        this.count = count;
        this.fields = fields;
        this.draw = draw;
    }

    @Override
    public List<Column> columns() {
        return fields.stream().map(Source.Field::column).toList();
    }

    @Override
    public boolean next() {
        source = row < count ? draw.apply(++row) : null;
        return source != null;
    }

    @Override
    public @Nullable Object get(int column) {
        return fields.get(column).value().apply(Objects.requireNonNull(source, "no current row"));
    }

    @Override
    public String location() {
        return "simulated row " + row;
    }

    @Override
    public void close() {}
}
