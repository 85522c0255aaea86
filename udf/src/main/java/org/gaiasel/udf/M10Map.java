package org.gaiasel.udf;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.gaiasel.udf.internal.CellArrays;
import org.gaiasel.udf.internal.Healpix;
import org.gaiasel.udf.internal.SourceId;

/**
 * M10 on a set of non-overlapping HEALPix cells (NESTED, ICRS) of orders 0 to 12, with the model that turns it into
 * completeness. Sky that no cell covers is a hole. Immutable, and safe to share between threads.
 */
public final class M10Map {
    /** The finest order that a map may have, which is the finest that a Gaia {@code source_id} holds. */
    public static final int MAX_ORDER = SourceId.ORDER;

    private final Model model;
    private final List<Cell> cells;

    /**
     * One cell of a map.
     *
     * @param index the cell's NESTED number at its order
     * @param tracers how many sources the median was taken of, or 0 if that is unknown
     * @param m10Error the sampling error of that median, or NaN if it is unknown
     */
    public record Cell(int order, long index, double m10, int tracers, double m10Error) {
        public Cell {
            if (order < 0 || order > MAX_ORDER) {
                throw new GaiaselException(
                        "order " + order + " is outside 0 to " + MAX_ORDER + ", the orders of a map");
            }
            Healpix.requireCell(order, index);
        }

        /** A cell of which only M10 is known. */
        public Cell(int order, long index, double m10) {
            this(order, index, m10, 0, Double.NaN);
        }
    }

    private M10Map(Model model, List<Cell> cells) {
        this.model = model;
        this.cells = cells;
    }

    /** Starts a map whose values are to be read with the given model. */
    public static Builder builder(Model model) {
        return new Builder(model);
    }

    /**
     * Returns a map that reads its cells from a list and does not copy them, for one that is too large for memory. The
     * list must never change, and must be safe to share between threads.
     *
     * @throws GaiaselException unless there are cells, each with a usable M10, in the order of their source ids
     */
    public static M10Map viewOf(Model model, List<Cell> cells) {
        if (cells.isEmpty()) {
            throw noCells();
        }
        long coveredUpTo = 0;
        for (Cell cell : cells) {
            if (start(cell) < coveredUpTo || !model.isUsable(cell.m10())) {
                throw new GaiaselException(cell + " is out of order, overlaps another or has no usable M10");
            }
            coveredUpTo = start(cell) + span(cell.order());
        }
        return new M10Map(model, Collections.unmodifiableList(cells));
    }

    private static GaiaselException noCells() {
        return new GaiaselException("the map has no cell with a usable M10 (10 to below 22.04)");
    }

    public Model model() {
        return model;
    }

    /** Returns the cells that hold a value, in the order of their source ids, as a view that cannot be changed. */
    public List<Cell> cells() {
        return cells;
    }

    public int minOrder() {
        return cells().stream().mapToInt(Cell::order).min().orElseThrow();
    }

    public int maxOrder() {
        return cells().stream().mapToInt(Cell::order).max().orElseThrow();
    }

    /** Returns the part of the sky that the cells cover, from 0 to 1. */
    public double skyFraction() {
        long covered = cells().stream().mapToLong(cell -> span(cell.order())).sum();
        return (double) covered / Healpix.cellCount(MAX_ORDER);
    }

    /** How many cells of the finest order make up one cell of this order. */
    private static int span(int order) {
        return 1 << (2 * (MAX_ORDER - order));
    }

    private static long start(Cell cell) {
        return cell.index() * span(cell.order());
    }

    /** Collects cells in any order. Not safe to share between threads. */
    public static final class Builder {
        private final Model model;
        private final CellArrays added = new CellArrays(1024);
        private boolean isInOrder = true;

        private Builder(Model model) {
            this.model = model;
        }

        /** Adds a cell. One whose M10 is NaN, or is not {@linkplain Model#isUsable usable}, is left as a hole. */
        public Builder add(Cell cell) {
            if (model.isUsable(cell.m10())) {
                isInOrder &= added.isEmpty() || start(cell) >= added.end(added.size() - 1);
                added.append(cell);
            }
            return this;
        }

        /** Adds a cell of which only M10 is known. */
        public Builder add(int order, long index, double m10) {
            return add(new Cell(order, index, m10));
        }

        /**
         * Returns the map.
         *
         * @throws GaiaselException if two cells overlap, or no cell has a usable M10
         */
        public M10Map build() {
            if (added.isEmpty()) {
                throw noCells();
            }
            if (isInOrder) {
                return new M10Map(model, added.copy());
            }
            long[] startThenPlace = new long[added.size()];
            Arrays.setAll(startThenPlace, i -> ((long) added.start(i) << 32) | i);
            Arrays.sort(startThenPlace);

            CellArrays sorted = new CellArrays(added.size());
            long coveredUpTo = 0;
            for (long key : startThenPlace) {
                Cell cell = added.get((int) key);
                if (start(cell) < coveredUpTo) {
                    throw overlap(sorted.get(sorted.size() - 1), cell);
                }
                coveredUpTo = start(cell) + span(cell.order());
                sorted.append(cell);
            }
            return new M10Map(model, sorted);
        }

        private static GaiaselException overlap(Cell a, Cell b) {
            return new GaiaselException(
                    "cell %d of order %d and cell %d of order %d overlap; a map holds one value for each place"
                            .formatted(a.index(), a.order(), b.index(), b.order()));
        }
    }
}
