package org.gaiasel.formats.map;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.common.table.Rows;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;

/** An array of numbers as a table. Its shape says what they are: M10 alone, or order, cell and M10. */
final class ArrayRows implements Rows {
    private static final Column M10 = Column.of("m10", DataType.DOUBLE);
    private static final List<Column> TRIPLE =
            List.of(Column.of("order", DataType.DOUBLE), Column.of("cell", DataType.DOUBLE), M10);

    private final String name;
    private final Elements elements;
    private final boolean isTransposed;
    private final List<Column> columns;
    private final long count;
    private long row = -1;

    /** An array of one dimension is asked only for {@code j} = 0. */
    @FunctionalInterface
    interface Elements {
        double get(long i, long j);
    }

    ArrayRows(String name, long[] shape, Elements elements) {
        long[] plane = shape.length == 1 ? new long[] {shape[0], 1} : shape;
        if (plane.length != 2 || (!isWidth(plane[0]) && !isWidth(plane[1]))) {
            throw wrongShape(
                    name,
                    "an array of shape "
                            + Arrays.stream(shape).mapToObj(String::valueOf).collect(joining(", ", "(", ")")));
        }
        this.name = name;
        this.elements = elements;
        this.isTransposed = !isWidth(plane[1]);
        this.columns = columns(plane[isTransposed ? 0 : 1]);
        this.count = plane[isTransposed ? 1 : 0];
    }

    static boolean isWidth(long length) {
        return length == 1 || length == TRIPLE.size();
    }

    static List<Column> columns(long width) {
        return width == 1 ? List.of(M10) : TRIPLE;
    }

    static GaiaselException wrongShape(String name, String found) {
        return new GaiaselException(
                name + " holds " + found + "; a map is one M10 for each cell, or rows of order, cell and M10");
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public boolean next() {
        return ++row < count;
    }

    @Override
    public @Nullable Object get(int column) {
        double value = isTransposed ? elements.get(column, row) : elements.get(row, column);
        return Double.isNaN(value) ? null : value;
    }

    @Override
    public String location() {
        return name + " row " + (row + 1);
    }

    @Override
    public void close() {}
}
