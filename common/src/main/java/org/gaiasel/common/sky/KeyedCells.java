package org.gaiasel.common.sky;

import java.util.Iterator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.M10Map.Cell;

/**
 * A map's cells as an archive joins them to its stars: by an equality on the cell of one order, the key, so that it can
 * hash them. Coarser cells are divided down to the key. Finer ones each carry their range at the finest order.
 *
 * @param coarsest the order of the map's largest cells
 */
public record KeyedCells(int coarsest, int finest) {
    /** Dividing cells down to this order makes at most 196,608 rows, and leaves at most 1,024 under one key. */
    private static final int KEY_ORDER = 7;

    public static KeyedCells of(M10Map map) {
        return new KeyedCells(map.minOrder(), map.maxOrder());
    }

    /** Returns how many cells of a finer order make up one of another. */
    public static long span(int order, int finerOrder) {
        return 1L << (2 * (finerOrder - order));
    }

    public int keyOrder() {
        return Math.max(coarsest, Math.min(KEY_ORDER, finest));
    }

    public Iterator<Cell> rows(M10Map map) {
        return map.cells().stream().flatMap(this::divided).iterator();
    }

    public long key(Cell row) {
        return row.index() / span(keyOrder(), row.order());
    }

    public long first(Cell row) {
        return row.index() * span(row.order(), finest);
    }

    public long last(Cell row) {
        return (row.index() + 1) * span(row.order(), finest) - 1;
    }

    private Stream<Cell> divided(Cell cell) {
        int order = Math.max(cell.order(), keyOrder());
        long parts = span(cell.order(), order);
        return LongStream.range(cell.index() * parts, (cell.index() + 1) * parts)
                .mapToObj(index -> new Cell(order, index, cell.m10()));
    }
}
