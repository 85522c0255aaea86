package org.gaiasel.common.tracers;

import java.io.Serializable;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.M10Map.Cell;
import org.jspecify.annotations.Nullable;

/**
 * How the sizes of a map's cells are chosen. Each cell of the coarsest order is decided by its own tracers alone, so the
 * work can be shared out by those cells.
 *
 * @param minTracers the fewest tracers of which a median is taken
 */
public record Tiling(Method method, int coarsest, int finest, int minTracers) implements Serializable {
    public static final int DEFAULT_MIN_TRACERS = 20;

    public enum Method {
        /** A cell is divided only if all four children reach the minimum. */
        SPLIT,
        /** Each place takes the median of the smallest cell around it that reaches the minimum. */
        FILL;

        /** How many of a cell's children must reach the minimum for it to be divided. */
        public int childrenToDivide() {
            return this == SPLIT ? 4 : 1;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Tiling {
        for (int order : new int[] {coarsest, finest}) {
            if (order < 0 || order > M10Map.MAX_ORDER) {
                throw new GaiaselException("order " + order + " is outside 0 to 12, the orders of a map");
            }
        }
        if (coarsest > finest) {
            throw new GaiaselException("give the coarser order first: " + finest + ":" + coarsest);
        }
        if (minTracers < 1) {
            throw new GaiaselException("a cell needs at least 1 tracer, not " + minTracers);
        }
    }

    /**
     * Reads the options {@code --order K}, {@code --orders A:B} and {@code --method}, each null if it is not given. The
     * default is order 7; for {@code fill} it is gaiaunlimited's 8:12.
     */
    public static Tiling of(@Nullable Integer order, @Nullable String orders, @Nullable Method method, int minTracers) {
        if (order != null && (orders != null || method != null)) {
            throw new GaiaselException("--order makes cells of one size; with --method, give --orders A:B instead");
        }
        if (orders != null) {
            if (!orders.matches("\\d{1,2}:\\d{1,2}")) {
                throw new GaiaselException("--orders takes the coarsest and the finest, such as 7:10, not " + orders);
            }
            int colon = orders.indexOf(':');
            return new Tiling(
                    method == null ? Method.SPLIT : method,
                    Integer.parseInt(orders.substring(0, colon)),
                    Integer.parseInt(orders.substring(colon + 1)),
                    minTracers);
        }
        if (method == null) {
            int only = order == null ? 7 : order;
            return new Tiling(Method.SPLIT, only, only, minTracers);
        }
        return method == Method.FILL ? new Tiling(method, 8, 12, minTracers) : new Tiling(method, 7, 10, minTracers);
    }

    /** Makes the cells, in the order of their source ids, from all the tracers of one or more of the coarsest cells. */
    public void cells(Tracers tracers, Consumer<Cell> cells) {
        for (long from = 0; from < tracers.size(); ) {
            long cell = Tracer.cell(coarsest, tracers.get(from));
            long to = end(tracers, from, tracers.size(), coarsest, cell);
            if (to - from >= minTracers) {
                divide(tracers, from, to, coarsest, cell, cells);
            }
            from = to;
        }
    }

    private void divide(Tracers tracers, long from, long to, int order, long cell, Consumer<Cell> cells) {
        long[] edges = {from, from, from, from, from};
        for (int i = 0; i < 4 && order < finest; i++) {
            edges[i + 1] = end(tracers, edges[i], to, order + 1, 4 * cell + i);
        }
        long full = IntStream.range(0, 4)
                .filter(i -> edges[i + 1] - edges[i] >= minTracers)
                .count();
        if (full < method.childrenToDivide()) {
            cells.accept(Median.of(tracers, from, to).at(order, cell));
            return;
        }
        Median whole = full < 4 ? Median.of(tracers, from, to) : null;
        for (int i = 0; i < 4; i++) {
            if (whole != null && edges[i + 1] - edges[i] < minTracers) {
                cells.accept(whole.at(order + 1, 4 * cell + i));
            } else {
                divide(tracers, edges[i], edges[i + 1], order + 1, 4 * cell + i, cells);
            }
        }
    }

    /** Returns the index of the first tracer beyond a cell. */
    private static long end(Tracers tracers, long from, long to, int order, long cell) {
        long low = from;
        long high = to;
        while (low < high) {
            long middle = (low + high) >>> 1;
            if (Tracer.cell(order, tracers.get(middle)) <= cell) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    @Override
    public String toString() {
        return (coarsest == finest ? "order " + finest : "orders " + coarsest + ":" + finest + " by " + method)
                + ", at least " + minTracers + " tracers a cell";
    }
}
