package org.gaiasel.formats.map;

import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.M10Map.Cell;
import org.gaiasel.udf.internal.Healpix;

/**
 * A map's cells, all at its finest order and in sequence. They fill the sky, with NaN in the holes, unless that would
 * make a large file of little else.
 */
final class EvenCells implements Iterator<Cell> {
    /** The order of the published map, which gaiaunlimited indexes by row and which must therefore have every row. */
    private static final int ALWAYS_FILLED_ORDER = 7;

    private static final double SPARSE = 0.25;

    private final List<Cell> cells;
    private final int order;
    private final boolean fillsSky;
    /** The first of the map's cells that does not end before the next cell to give. */
    private int place;

    private long next;

    EvenCells(M10Map map) {
        this.cells = map.cells();
        this.order = map.maxOrder();
        this.fillsSky = order <= ALWAYS_FILLED_ORDER || map.skyFraction() >= SPARSE;
    }

    boolean fillsSky() {
        return fillsSky;
    }

    @Override
    public boolean hasNext() {
        return fillsSky ? next < Healpix.cellCount(order) : place < cells.size();
    }

    @Override
    public Cell next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        if (place == cells.size()) {
            return new Cell(order, next++, Double.NaN);
        }
        Cell cell = cells.get(place);
        long parts = 1L << (2 * (order - cell.order()));
        long first = cell.index() * parts;
        if (next < first && fillsSky) {
            return new Cell(order, next++, Double.NaN);
        }
        long index = Math.max(next, first);
        next = index + 1;
        if (next == first + parts) {
            place++;
        }
        return new Cell(order, index, cell.m10(), cell.tracers(), cell.m10Error());
    }
}
