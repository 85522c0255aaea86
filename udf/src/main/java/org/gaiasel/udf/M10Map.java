package org.gaiasel.udf;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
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
    // One entry a cell, in the order of their source ids. Millions of Cell objects would take twice the memory.
    private final byte[] orders;
    private final int[] indices;
    private final double[] m10s;
    private final int[] tracers;
    private final double[] errors;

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

    private M10Map(Model model, int size) {
        this.model = model;
        this.orders = new byte[size];
        this.indices = new int[size];
        this.m10s = new double[size];
        this.tracers = new int[size];
        this.errors = new double[size];
    }

    /** Starts a map whose values are to be read with the given model. */
    public static Builder builder(Model model) {
        return new Builder(model);
    }

    public Model model() {
        return model;
    }

    /** Returns the cells that hold a value, in the order of their source ids, as a view that cannot be changed. */
    public List<Cell> cells() {
        return new AbstractList<>() {
            @Override
            public Cell get(int i) {
                return new Cell(orders[i], indices[i], m10s[i], tracers[i], errors[i]);
            }

            @Override
            public int size() {
                return orders.length;
            }
        };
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

    private void set(int i, Cell cell) {
        orders[i] = (byte) cell.order();
        indices[i] = (int) cell.index();
        m10s[i] = cell.m10();
        tracers[i] = cell.tracers();
        errors[i] = cell.m10Error();
    }

    /** Collects cells in any order. Not safe to share between threads. */
    public static final class Builder {
        private M10Map unsorted;
        private int size;

        private Builder(Model model) {
            this.unsorted = new M10Map(model, 1024);
        }

        /** Adds a cell. One whose M10 is NaN, or is not {@linkplain Model#isUsable usable}, is left as a hole. */
        public Builder add(Cell cell) {
            if (unsorted.model.isUsable(cell.m10())) {
                if (size == unsorted.orders.length) {
                    grow();
                }
                unsorted.set(size++, cell);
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
            if (size == 0) {
                throw new GaiaselException("the map has no cell with a usable M10 (10 to below 22.04)");
            }
            long[] startThenPlace = new long[size];
            Arrays.setAll(startThenPlace, i -> (((long) unsorted.indices[i] * span(unsorted.orders[i])) << 32) | i);
            Arrays.sort(startThenPlace);

            M10Map map = new M10Map(unsorted.model, size);
            List<Cell> cells = unsorted.cells();
            long coveredUpTo = 0;
            for (int i = 0; i < size; i++) {
                Cell cell = cells.get((int) startThenPlace[i]);
                long start = startThenPlace[i] >> 32;
                if (start < coveredUpTo) {
                    throw overlap(map.cells().get(i - 1), cell);
                }
                coveredUpTo = start + span(cell.order());
                map.set(i, cell);
            }
            return map;
        }

        private void grow() {
            M10Map larger = new M10Map(unsorted.model, size + size / 2);
            List<Cell> cells = unsorted.cells();
            for (int i = 0; i < size; i++) {
                larger.set(i, cells.get(i));
            }
            unsorted = larger;
        }

        private static GaiaselException overlap(Cell a, Cell b) {
            return new GaiaselException(
                    "cell %d of order %d and cell %d of order %d overlap; a map holds one value for each place"
                            .formatted(a.index(), a.order(), b.index(), b.order()));
        }
    }
}
