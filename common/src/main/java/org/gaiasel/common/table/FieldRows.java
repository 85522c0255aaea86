package org.gaiasel.common.table;

import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Objects as a table, a row for each. A value is worked out when it is asked for. */
public final class FieldRows<T> implements Rows {
    private final Iterator<T> objects;
    private final List<Field<T>> fields;
    private long row;
    private @Nullable T current;

    /** A column and how an object fills it. */
    public record Field<T>(Column column, Function<T, @Nullable Object> value) {
        public static <T> Field<T> of(
                String name,
                DataType type,
                @Nullable String unit,
                String ucd,
                String description,
                Function<T, @Nullable Object> value) {
            return new Field<>(Column.of(name, type).described(unit, ucd, description), value);
        }
    }

    public FieldRows(Iterator<T> objects, List<Field<T>> fields) {
        this.objects = objects;
        this.fields = fields;
    }

    @Override
    public List<Column> columns() {
        return fields.stream().map(Field::column).toList();
    }

    @Override
    public boolean next() {
        current = objects.hasNext() ? objects.next() : null;
        row++;
        return current != null;
    }

    @Override
    public @Nullable Object get(int column) {
        Object value = fields.get(column).value().apply(Objects.requireNonNull(current, "no current row"));
        return value instanceof Double number && number.isNaN() ? null : value;
    }

    @Override
    public String location() {
        return "row " + row;
    }

    @Override
    public void close() {}
}
