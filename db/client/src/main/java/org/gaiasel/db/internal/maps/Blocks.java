package org.gaiasel.db.internal.maps;

import java.util.Arrays;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.internal.Healpix;
import org.gaiasel.udf.internal.Runs;

/**
 * A map laid out so that a lookup needs no search. Each cell of order 7 has a block of M10s: the cell divided evenly,
 * down to the finest order that the map has in it. So a block has 1, 4, 16, 64, 256 or 1024 values. NaN is a hole.
 */
final class Blocks {
    static final int ORDER = 7;
    static final int COUNT = (int) Healpix.cellCount(ORDER);

    private static final int FINEST_CELLS = 1 << (2 * (M10Map.MAX_ORDER - ORDER));
    /** A row of a COPY holds at most 1 GB, and a value takes 12 bytes there. */
    private static final int MOST_VALUES = 80_000_000;

    private final int[] offsets = new int[COUNT + 1];
    private final Runs runs;

    Blocks(M10Map map) {
        this.runs = Runs.of(map);
        Arrays.fill(offsets, 1, COUNT + 1, 1);
        for (M10Map.Cell cell : map.cells()) {
            if (cell.order() > ORDER) {
                int bits = 2 * (cell.order() - ORDER);
                int next = (int) (cell.index() >> bits) + 1;
                offsets[next] = Math.max(offsets[next], 1 << bits);
            }
        }
        Arrays.parallelPrefix(offsets, Integer::sum);
        if (size() > MOST_VALUES) {
            throw new GaiaselException(
                    "the map is too fine over too much of the sky: it needs %,d values, and the most is %,d; use a coarser order"
                            .formatted(size(), MOST_VALUES));
        }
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
        return runs.m10(finestCell(place));
    }

    boolean hasErrors() {
        return runs.hasErrors();
    }

    double m10Error(int place) {
        return runs.m10Error(finestCell(place));
    }

    private int finestCell(int place) {
        int found = Arrays.binarySearch(offsets, place);
        int cell = found >= 0 ? found : -found - 2;
        int step = FINEST_CELLS / (offsets[cell + 1] - offsets[cell]);
        return cell * FINEST_CELLS + (place - offsets[cell]) * step;
    }
}
