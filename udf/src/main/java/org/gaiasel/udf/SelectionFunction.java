package org.gaiasel.udf;

import org.gaiasel.udf.internal.Batch;
import org.gaiasel.udf.internal.ConeMean;
import org.gaiasel.udf.internal.Galactic;
import org.gaiasel.udf.internal.QuickCell;
import org.gaiasel.udf.internal.Runs;
import org.gaiasel.udf.internal.SourceId;
import org.gaiasel.udf.internal.samples.IndexedSample;
import org.gaiasel.udf.internal.samples.SampleBatch;
import org.jspecify.annotations.Nullable;

/**
 * The probability that a source of magnitude G at a position is in the Gaia catalogue, from a map in memory.
 *
 * <p>Positions are ICRS and angles are degrees. Where the SQL functions give NULL, these give NaN: for an argument
 * that is NaN or infinite, and for a position that the map does not cover. Longitude wraps. A latitude beyond 90
 * degrees or an impossible {@code source_id} is a {@link GaiaselException} that names the value.
 *
 * <p>Immutable and safe to share between threads. No lookup at a point allocates memory.
 */
public final class SelectionFunction {
    private final Model model;
    private final Runs runs;

    private SelectionFunction(M10Map map) {
        this.model = map.model();
        this.runs = Runs.of(map);
    }

    /** Indexes the map for lookups. Keep the result: indexing reads every cell. */
    public static SelectionFunction of(M10Map map) {
        return new SelectionFunction(map);
    }

    public double completeness(double raDeg, double decDeg, double g) {
        return model.completeness(g, m10(raDeg, decDeg));
    }

    /**
     * Writes the completeness of each source into {@code result}, which may not be the array {@code g}. Faster than a
     * loop of single calls.
     *
     * @throws GaiaselException unless the arrays are of one length
     */
    public void completeness(double[] raDeg, double[] decDeg, double[] g, double[] result) {
        requireLength(raDeg.length, g, result);
        requireLength(decDeg.length, g, result);
        Batch batch = new Batch(runs, model, g.length);
        for (int from = 0, count; from < g.length; from += count) {
            count = Math.min(g.length - from, Batch.MOST);
            batch.findCells(raDeg, decDeg, from, count);
            batch.completeness(g, result, from, count);
        }
    }

    /** The same as {@link #completeness(double[], double[], double[], double[])}, with cells taken from ids. */
    public void completenessById(long[] sourceIds, double[] g, double[] result) {
        requireLength(sourceIds.length, g, result);
        Batch batch = new Batch(runs, model, g.length);
        for (int from = 0, count; from < g.length; from += count) {
            count = Math.min(g.length - from, Batch.MOST);
            batch.findCells(sourceIds, from, count);
            batch.completeness(g, result, from, count);
        }
    }

    /** Takes the cell from a Gaia {@code source_id}. Near a cell's edge that can differ from the cell of ra and dec. */
    public double completenessById(long sourceId, double g) {
        return model.completeness(g, m10ById(sourceId));
    }

    public double completenessGalactic(double lDeg, double bDeg, double g) {
        boolean known = Double.isFinite(lDeg) && Double.isFinite(bDeg);
        return known ? model.completeness(g, runs.m10((int) Galactic.cell(SourceId.ORDER, lDeg, bDeg))) : Double.NaN;
    }

    public double m10(double raDeg, double decDeg) {
        int cell = QuickCell.of(raDeg, decDeg);
        return cell < 0 ? Double.NaN : runs.m10(cell);
    }

    public double m10ById(long sourceId) {
        return runs.m10((int) SourceId.cell(SourceId.ORDER, sourceId));
    }

    /** Returns the G at which completeness falls to s, or NaN unless 0 &lt; s &lt; 1. */
    public double limitingMagnitude(double raDeg, double decDeg, double s) {
        return model.limitingMagnitude(s, m10(raDeg, decDeg));
    }

    /** Returns whether M10 at the position is in the model's calibrated range; false where there is no M10. */
    public boolean isCalibrated(double raDeg, double decDeg) {
        return model.isCalibrated(m10(raDeg, decDeg));
    }

    /**
     * Returns the error of completeness that follows from the sampling error of the cell's M10, or NaN if the map does
     * not know that. The model's own error of a few per cent comes on top.
     */
    public double completenessError(double raDeg, double decDeg, double g) {
        int cell = QuickCell.of(raDeg, decDeg);
        return cell < 0 ? Double.NaN : model.completenessError(g, runs.m10(cell), runs.m10Error(cell));
    }

    /**
     * Returns completeness averaged evenly over a bin of G.
     *
     * @throws GaiaselException if {@code gMin} is above {@code gMax}
     */
    public double meanCompleteness(double raDeg, double decDeg, double gMin, double gMax) {
        return model.meanCompleteness(gMin, gMax, m10(raDeg, decDeg));
    }

    /**
     * Returns completeness averaged over the area of a cone, or NaN unless the map covers all of it. A radius of 0 is
     * the point, and one of 180 or more the whole sky.
     *
     * @throws GaiaselException if the radius is negative
     */
    public double regionCompleteness(double raDeg, double decDeg, double radiusDeg, double g) {
        if (QuickCell.of(raDeg, decDeg) < 0 || !Double.isFinite(radiusDeg)) {
            return Double.NaN;
        }
        if (radiusDeg < 0) {
            throw new GaiaselException("the radius " + radiusDeg + " is negative");
        }
        return ConeMean.of(runs, model, raDeg, decDeg, radiusDeg, g);
    }

    /** Returns the probability that such a source is in Gaia and in a subsample. */
    public double sampleCompleteness(Subsample sample, double raDeg, double decDeg, double g) {
        return sample.fraction(raDeg, decDeg, g) * completeness(raDeg, decDeg, g);
    }

    /** The same for a sample that is counted by {@linkplain Subsample#colour colour}. */
    public double sampleCompleteness(Subsample sample, double raDeg, double decDeg, double g, double colour) {
        return sample.fraction(raDeg, decDeg, g, colour) * completeness(raDeg, decDeg, g);
    }

    /** Writes the probability of each source into {@code result}, which must be an array of its own. */
    public void sampleCompleteness(Subsample sample, double[] raDeg, double[] decDeg, double[] g, double[] result) {
        inSample(sample, raDeg, decDeg, g, null, result);
    }

    /** The same for a sample that is counted by {@linkplain Subsample#colour colour}. */
    public void sampleCompleteness(
            Subsample sample, double[] raDeg, double[] decDeg, double[] g, double[] colour, double[] result) {
        requireOwn(result, colour);
        inSample(sample, raDeg, decDeg, g, colour, result);
    }

    /** Takes the cell from a Gaia {@code source_id}, which is an error for a sample in Galactic cells. */
    public double sampleCompletenessById(Subsample sample, long sourceId, double g) {
        return sample.fractionById(sourceId, g) * completenessById(sourceId, g);
    }

    /** The same for a sample that is counted by {@linkplain Subsample#colour colour}. */
    public double sampleCompletenessById(Subsample sample, long sourceId, double g, double colour) {
        return sample.fractionById(sourceId, g, colour) * completenessById(sourceId, g);
    }

    private void inSample(
            Subsample sample,
            double[] raDeg,
            double[] decDeg,
            double[] g,
            double @Nullable [] colour,
            double[] result) {
        requireOwn(result, raDeg, decDeg, g);
        SampleBatch fractions = new SampleBatch((IndexedSample) sample, g.length);
        Batch batch = new Batch(runs, model, g.length);
        for (int from = 0, count; from < g.length; from += count) {
            count = Math.min(g.length - from, Batch.MOST);
            batch.findCells(raDeg, decDeg, from, count);
            batch.completeness(g, result, from, count);
            fractions.findNodes(batch.cells(), raDeg, decDeg, from, count);
            fractions.multiply(result, g, colour, from, count);
        }
    }

    private static void requireOwn(double[] result, double[]... arguments) {
        for (double[] argument : arguments) {
            if (argument == result || argument.length != result.length) {
                throw new GaiaselException("the results need an array of their own, as long as each of the others");
            }
        }
    }

    private static void requireLength(int places, double[] g, double[] result) {
        if (g.length != places || result.length != places) {
            throw new GaiaselException("the arrays must be of one length, not %d places, %d magnitudes and %d results"
                    .formatted(places, g.length, result.length));
        }
        if (g == result) {
            throw new GaiaselException("the results need an array of their own, not that of the magnitudes");
        }
    }
}
