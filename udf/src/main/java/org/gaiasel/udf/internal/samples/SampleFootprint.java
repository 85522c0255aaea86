package org.gaiasel.udf.internal.samples;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.internal.Healpix;
import org.gaiasel.udf.internal.Position;
import org.gaiasel.udf.internal.SourceId;
import org.jspecify.annotations.Nullable;

/** The sky that a sample's parent rows came from, and so the only sky that its counts describe. */
public final class SampleFootprint implements Serializable {
    /** The finest cells of a table's footprint. */
    public static final int TABLE_ORDER = 9;

    private static final long serialVersionUID = 1;
    private static final long CELLS = Healpix.cellCount(SourceId.ORDER);
    private static final double SKY_SQUARE_DEGREES = 4 * 180 * 180 / Math.PI;
    /** Of so many rows spread evenly over a cell, a given child gets none once in ten thousand times. */
    private static final int ROWS_TO_DIVIDE = 32;
    /** No point of a cell is farther from its centre than this, divided by 2 to the cell's order. */
    private static final double CELL_RADIUS_DEG = 62;

    public static final SampleFootprint WHOLE_SKY = new SampleFootprint(new long[] {0, CELLS}, null);

    private final long[] edges;
    private final double @Nullable [] cone;

    private SampleFootprint(long[] edges, double @Nullable [] cone) {
        this.edges = edges;
        this.cone = cone;
    }

    /** The inverse of {@link #edges}. */
    public static SampleFootprint between(long[] edges) {
        if (edges.length == 0
                || edges.length % 2 != 0
                || edges[0] < 0
                || edges[edges.length - 1] > CELLS
                || IntStream.range(1, edges.length).anyMatch(i -> edges[i] <= edges[i - 1])) {
            throw new GaiaselException("the footprint is not a rising list of ranges of cells");
        }
        return new SampleFootprint(edges.clone(), null);
    }

    /** A position is tested against the cone itself, and a {@code source_id} by the centre of its order-12 cell. */
    public static SampleFootprint ofCone(double raDeg, double decDeg, double radiusDeg) {
        Position.requireDeclination(decDeg);
        if (!(Double.isFinite(raDeg) && radiusDeg > 0)) {
            throw new GaiaselException("a cone needs a finite ra and a radius above 0");
        }
        if (radiusDeg >= 180) {
            return WHOLE_SKY;
        }
        Position centre = new Position(raDeg, decDeg);
        long[] edges = descend((order, cell) -> {
            double outside = centre.degreesTo(Healpix.center(order, cell)) - radiusDeg;
            if (order < SourceId.ORDER && Math.abs(outside) < CELL_RADIUS_DEG / (1 << order)) {
                return Verdict.DIVIDE;
            }
            return outside <= 0 ? Verdict.KEEP : Verdict.DROP;
        });
        return new SampleFootprint(edges, new double[] {raDeg, decDeg, radiusDeg});
    }

    /** Returns the footprint of a table, given its number of rows in each cell of {@link #TABLE_ORDER}. */
    public static SampleFootprint ofTable(int[] rows) {
        return between(descend((order, cell) -> {
            int bits = 2 * (TABLE_ORDER - order);
            long sum = 0;
            for (int i = cell << bits; i < (cell + 1) << bits && sum < ROWS_TO_DIVIDE; i++) {
                sum += rows[i];
            }
            if (sum >= ROWS_TO_DIVIDE && order < TABLE_ORDER) {
                return Verdict.DIVIDE;
            }
            return sum > 0 ? Verdict.KEEP : Verdict.DROP;
        }));
    }

    /** Returns the whole sky if every cell of order 2 has counts, or else the cells that have. */
    public static SampleFootprint ofCounts(BinCounts counts) {
        int order = counts.grid().order();
        int coarse = Math.min(order, 2);
        int[] cells = IntStream.range(0, counts.size())
                .filter(i -> i == 0 || counts.cell(i) != counts.cell(i - 1))
                .map(counts::cell)
                .toArray();
        if (IntStream.of(cells)
                        .map(cell -> cell >> (2 * (order - coarse)))
                        .distinct()
                        .count()
                == Healpix.cellCount(coarse)) {
            return WHOLE_SKY;
        }
        Ranges ranges = new Ranges();
        IntStream.of(cells).forEach(cell -> ranges.add(order, cell));
        return between(ranges.edges());
    }

    /** Returns where its ranges of order-12 cells begin and end, in turn. They are in the sample's frame. */
    public long[] edges() {
        return edges.clone();
    }

    /** A HEALPix cell, in the sample's frame. */
    public record Part(int order, long index) {}

    /** Returns the fewest cells that make up its ranges, in their order. */
    public List<Part> cells() {
        List<Part> cells = new ArrayList<>();
        for (int i = 0; i < edges.length; i += 2) {
            for (long start = edges[i]; start < edges[i + 1]; ) {
                int aligned = Math.min(Long.numberOfTrailingZeros(start) / 2, SourceId.ORDER);
                int steps = Math.min(aligned, (63 - Long.numberOfLeadingZeros(edges[i + 1] - start)) / 2);
                cells.add(new Part(SourceId.ORDER - steps, start >> (2 * steps)));
                start += 1L << (2 * steps);
            }
        }
        return cells;
    }

    /** Returns ra, dec and radius, in degrees, if it is a cone. */
    public Optional<double[]> cone() {
        return Optional.ofNullable(cone).map(double[]::clone);
    }

    public boolean isWholeSky() {
        return cone == null && Arrays.equals(edges, WHOLE_SKY.edges);
    }

    public double squareDegrees() {
        if (cone != null) {
            return SKY_SQUARE_DEGREES * Math.pow(Math.sin(Math.toRadians(cone[2]) / 2), 2);
        }
        long cells = 0;
        for (int i = 0; i < edges.length; i += 2) {
            cells += edges[i + 1] - edges[i];
        }
        return SKY_SQUARE_DEGREES * (double) cells / (double) CELLS;
    }

    boolean holds(int cell) {
        int at = Arrays.binarySearch(edges, cell);
        return (at >= 0 ? at + 1 : -at - 1) % 2 == 1;
    }

    boolean holds(int cell, double raDeg, double decDeg) {
        return cone == null
                ? holds(cell)
                : new Position(cone[0], cone[1]).degreesTo(new Position(Position.wrap(raDeg), decDeg)) <= cone[2];
    }

    private enum Verdict {
        KEEP,
        DROP,
        DIVIDE
    }

    private interface Judge {
        Verdict of(int order, int cell);
    }

    private static long[] descend(Judge judge) {
        Ranges ranges = new Ranges();
        IntStream.range(0, 12).forEach(cell -> descend(judge, 0, cell, ranges));
        return ranges.edges();
    }

    private static void descend(Judge judge, int order, int cell, Ranges ranges) {
        Verdict verdict = judge.of(order, cell);
        if (verdict == Verdict.KEEP) {
            ranges.add(order, cell);
        } else if (verdict == Verdict.DIVIDE) {
            IntStream.range(0, 4).forEach(child -> descend(judge, order + 1, 4 * cell + child, ranges));
        }
    }

    /** Joins cells that are added in rising order. */
    private static final class Ranges {
        private final LongStream.Builder edges = LongStream.builder();
        private long end = -1;

        void add(int order, long cell) {
            int bits = 2 * (SourceId.ORDER - order);
            if (cell << bits != end) {
                close();
                edges.add(cell << bits);
            }
            end = (cell + 1) << bits;
        }

        long[] edges() {
            close();
            return edges.build().toArray();
        }

        private void close() {
            if (end >= 0) {
                edges.add(end);
            }
        }
    }
}
