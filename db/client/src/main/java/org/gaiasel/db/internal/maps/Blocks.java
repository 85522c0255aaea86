package org.gaiasel.db.internal.maps;

import java.util.Arrays;
import java.util.List;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.internal.Healpix;

/**
 * A map laid out so that a lookup needs no search. Each cell of order 7 has a block of M10s: the cell divided evenly,
 * down to the finest order that the map has in it. So a block has 1, 4, 16, 64, 256 or 1024 values. NaN is a hole.
 * Only the block last asked for is in memory, so this is for one thread.
 */
final class Blocks {
    static final int ORDER = 7;
    static final int COUNT = (int) Healpix.cellCount(ORDER);

    private static final int FINEST_CELLS = 1 << (2 * (M10Map.MAX_ORDER - ORDER));
    /** A row of a COPY holds at most 1 GB, and a value takes 12 bytes there. */
    private static final int MOST_VALUES = 80_000_000;

    private final int[] offsets = new int[COUNT + 1];
    private final List<M10Map.Cell> cells;
    /** For each block, the first of the map's cells that reaches into it or beyond. */
    private final int[] firstCells = new int[COUNT];

    private final boolean hasErrors;
    private final double[] m10s = new double[FINEST_CELLS];
    private final double[] errors = new double[FINEST_CELLS];
    private int block;

    Blocks(M10Map map) {
        this.cells = map.cells();
        this.hasErrors = cells.stream().anyMatch(cell -> Double.isFinite(cell.m10Error()));
        Arrays.fill(offsets, 1, COUNT + 1, 1);
        Arrays.fill(firstCells, cells.size());
        for (int i = 0, reached = 0; i < cells.size(); i++) {
            M10Map.Cell cell = cells.get(i);
            int last = (start(cell) + span(cell) - 1) / FINEST_CELLS;
            offsets[last + 1] = Math.max(offsets[last + 1], FINEST_CELLS / span(cell));
            for (; reached <= last; reached++) {
                firstCells[reached] = i;
            }
        }
        Arrays.parallelPrefix(offsets, Integer::sum);
        if (size() > MOST_VALUES) {
            throw new GaiaselException(
                    "the map is too fine over too much of the sky: it needs %,d values, and the most is %,d; use a coarser order"
                            .formatted(size(), MOST_VALUES));
        }
        load(0);
    }

    /** Returns how many values the blocks hold in all. */
    int size() {
        return offsets[COUNT];
    }

    /** Returns where a cell's block begins; for {@link #COUNT}, where the last one ends. */
    int offset(int cell) {
        return offsets[cell];
    }

    double m10(int place) {
        return m10s[inBlock(place)];
    }

    boolean hasErrors() {
        return hasErrors;
    }

    double m10Error(int place) {
        return errors[inBlock(place)];
    }

    private int inBlock(int place) {
        if (place < offsets[block] || place >= offsets[block + 1]) {
            int found = Arrays.binarySearch(offsets, place);
            load(found >= 0 ? found : -found - 2);
        }
        return place - offsets[block];
    }

    private void load(int wanted) {
        block = wanted;
        int size = offsets[block + 1] - offsets[block];
        int step = FINEST_CELLS / size;
        Arrays.fill(m10s, 0, size, Double.NaN);
        Arrays.fill(errors, 0, size, Double.NaN);
        for (int i = firstCells[block]; i < cells.size(); i++) {
            M10Map.Cell cell = cells.get(i);
            int start = start(cell) - block * FINEST_CELLS;
            if (start >= FINEST_CELLS) {
                break;
            }
            int from = Math.max(0, start) / step;
            int to = Math.min(FINEST_CELLS, start + span(cell)) / step;
            Arrays.fill(m10s, from, to, cell.m10());
            Arrays.fill(errors, from, to, cell.m10Error());
        }
    }

    /** Returns the first cell of order 12 in a cell. */
    private static int start(M10Map.Cell cell) {
        return (int) cell.index() * span(cell);
    }

    private static int span(M10Map.Cell cell) {
        return 1 << (2 * (M10Map.MAX_ORDER - cell.order()));
    }
}
