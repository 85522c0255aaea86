package org.gaiasel.udf.internal.samples;

import java.io.Serializable;
import java.util.Optional;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.Subsample;
import org.gaiasel.udf.internal.Healpix;
import org.gaiasel.udf.internal.QuickCell;
import org.gaiasel.udf.internal.QuickGalacticCell;
import org.gaiasel.udf.internal.SourceId;
import org.jspecify.annotations.Nullable;

/** The lookup in a {@link SampleIndex}. It holds no record, which Spark's Kryo could not send. */
public final class IndexedSample implements Subsample, Serializable {
    private static final long serialVersionUID = 1;
    /** The search for a step starts from a table of the cells of this order, or of the sample's if that is coarser. */
    private static final int TABLE_ORDER = 7;

    private final String name;
    private final boolean isGalactic;
    private final boolean isHierarchical;
    private final BinEdges gEdges;
    private final @Nullable BinEdges colourEdges;
    /** Null for the whole sky. */
    private final @Nullable SampleFootprint footprint;

    private final int tableBits;
    private final int[] firstSteps;
    private final long[] steps;
    private final long[] nodes;
    private final long[] parents;
    private final long[] gSpans;
    private final long[] colourSpans;
    private final long[] pairs;

    /** The counts that answer at one place, and the fraction that follows from them. */
    public record Answer(long n, long k, double fraction) {}

    IndexedSample(String name, CountedSample sample, SampleIndex index) {
        this.name = name;
        this.isGalactic = sample.grid().isGalactic();
        this.isHierarchical = sample.estimate().isHierarchical();
        this.gEdges = sample.grid().g();
        this.colourEdges = sample.grid().colour();
        this.footprint = sample.footprint().isWholeSky() ? null : sample.footprint();
        this.steps = index.steps();
        this.nodes = index.nodes();
        this.parents = index.parents();
        this.gSpans = index.gSpans();
        this.colourSpans = index.colourSpans();
        this.pairs = index.pairs();

        int order = Math.min(sample.grid().order(), TABLE_ORDER);
        this.tableBits = 2 * (SourceId.ORDER - order);
        this.firstSteps = new int[(int) Healpix.cellCount(order) + 1];
        for (int cell = 0, step = 0; cell < firstSteps.length; cell++) {
            while (step + 1 < steps.length && steps[step + 1] <= cell << tableBits) {
                step++;
            }
            firstSteps[cell] = step;
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Optional<String> colour() {
        return Optional.ofNullable(colourEdges).map(BinEdges::name);
    }

    @Override
    public double fraction(double raDeg, double decDeg, double g) {
        return fractionOf(find(cellAt(raDeg, decDeg), g, noColour()));
    }

    @Override
    public double fraction(double raDeg, double decDeg, double g, double colour) {
        return fractionOf(find(cellAt(raDeg, decDeg), g, colourBin(colour)));
    }

    @Override
    public double fractionError(double raDeg, double decDeg, double g) {
        return errorOf(find(cellAt(raDeg, decDeg), g, noColour()));
    }

    @Override
    public double fractionError(double raDeg, double decDeg, double g, double colour) {
        return errorOf(find(cellAt(raDeg, decDeg), g, colourBin(colour)));
    }

    @Override
    public double fractionById(long sourceId, double g) {
        return fractionOf(find(cellOf(sourceId), g, noColour()));
    }

    @Override
    public double fractionById(long sourceId, double g, double colour) {
        return fractionOf(find(cellOf(sourceId), g, colourBin(colour)));
    }

    /** Returns what lies behind a fraction. A sample without colour ignores the one given. */
    public Optional<Answer> answer(double raDeg, double decDeg, double g, double colour) {
        int found = find(cellAt(raDeg, decDeg), g, colourEdges == null ? 0 : colourBin(colour));
        long pair = pairs[Math.abs(found)];
        return found == 0
                ? Optional.empty()
                : Optional.of(new Answer(BinCounts.nOf(pair), BinCounts.kOf(pair), fractionOf(found)));
    }

    /** Returns the order-12 cell in the sample's frame, or -1 outside the footprint. */
    private int cellAt(double raDeg, double decDeg) {
        return inFootprint(
                isGalactic ? QuickGalacticCell.of(raDeg, decDeg) : QuickCell.of(raDeg, decDeg), raDeg, decDeg);
    }

    int inFootprint(int cell, double raDeg, double decDeg) {
        return footprint == null || (cell >= 0 && footprint.holds(cell, raDeg, decDeg)) ? cell : -1;
    }

    private int cellOf(long sourceId) {
        if (isGalactic) {
            throw new GaiaselException(
                    "the sample " + name + " is in Galactic cells, which a source_id does not give; use ra and dec");
        }
        int cell = (int) SourceId.cell(SourceId.ORDER, sourceId);
        return footprint == null || footprint.holds(cell) ? cell : -1;
    }

    SampleIndex index() {
        return new SampleIndex(steps, nodes, parents, gSpans, colourSpans, pairs);
    }

    boolean isGalactic() {
        return isGalactic;
    }

    boolean isHierarchical() {
        return isHierarchical;
    }

    int gBin(double g) {
        return gEdges.binOf(g);
    }

    int noColour() {
        if (colourEdges != null) {
            throw new GaiaselException(
                    "the sample " + name + " is counted by colour; give " + colourEdges.name() + " after G");
        }
        return 0;
    }

    int colourBin(double colour) {
        if (colourEdges == null) {
            throw new GaiaselException("the sample " + name + " is not counted by colour; leave that argument out");
        }
        return colourEdges.binOf(colour);
    }

    /** Returns the place of the pair that answers, negated if its fraction is k / n; or 0 if none does. */
    private int find(int cell, double g, int colourBin) {
        int gBin = gEdges.binOf(g);
        if ((cell | gBin | colourBin) < 0) {
            return 0;
        }
        for (int node = (int) nodes[stepOf(cell)]; node != 0; node = (int) parents[node]) {
            int place = SampleIndex.place(gSpans[node], gBin);
            if (colourEdges != null) {
                place = SampleIndex.place(colourSpans[place], colourBin);
            }
            if (pairs[place] != 0) {
                return marked(place, node);
            }
        }
        return 0;
    }

    /** Negates the place of a pair if its fraction is k / n. */
    int marked(int place, int node) {
        return isHierarchical && node != SampleIndex.WHOLE_SKY ? -place : place;
    }

    int stepOf(int cell) {
        int low = firstSteps[cell >> tableBits];
        if (tableBits > 2 * (SourceId.ORDER - TABLE_ORDER)) {
            return low;
        }
        for (int high = firstSteps[(cell >> tableBits) + 1]; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (steps[middle] <= cell) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    double fractionOf(int found) {
        long pair = pairs[Math.abs(found)];
        double n = (double) BinCounts.nOf(pair);
        double k = (double) BinCounts.kOf(pair);
        // An empty pair gives 0 / 0.
        double prior = found < 0 ? 0 : Long.signum(BinCounts.nOf(pair));
        return (k + prior) / (n + 2 * prior);
    }

    private double errorOf(int found) {
        long pair = pairs[Math.abs(found)];
        double n = (double) BinCounts.nOf(pair);
        double k = (double) BinCounts.kOf(pair);
        return found == 0 ? Double.NaN : Math.sqrt((k + 1) * (n - k + 1) / (n + 3)) / (n + 2);
    }
}
