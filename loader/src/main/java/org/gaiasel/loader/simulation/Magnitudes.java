package org.gaiasel.loader.simulation;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.gaiasel.udf.Model;

/**
 * The magnitudes of the catalogued sources in a patch of sky of known M10, and which of those sources are tracers.
 *
 * <p>Counts rise as a power of flux and are thinned by the model. The chance of being a tracer rises smoothly towards
 * the faint end, from an onset that is solved for, so that the tracers' median is M10 as its definition demands.
 */
final class Magnitudes {
    /** Counts grow by a factor of 10^0.28 with each magnitude, as Gaia's do between G = 15 and 20. */
    private static final double SLOPE = 0.28 * Math.log(10);

    private static final double BRIGHTEST_G = 3;
    /** So far from M10 the model lets almost no source through on one side, and almost none is a tracer on the other. */
    private static final double REACH = 1.5;

    private static final double ONSET_WIDTH = 0.1;

    // The table has a line for each M10, and along it the points from M10 - REACH to M10 + REACH.
    private static final double LOWEST_M10 = 17;
    private static final double M10_STEP = 0.05;
    private static final int LINES = 93;
    private static final int STEPS = 200;
    private static final double G_STEP = 2 * REACH / STEPS;

    private final Model model;
    private final double[] onsets = new double[LINES];
    private final double[][] tracersBrighter = new double[LINES][];

    Magnitudes(Model model) {
        this.model = model;
        for (int line = 0; line < LINES; line++) {
            double m10 = LOWEST_M10 + line * M10_STEP;
            double[] shares = sharesOfSources(m10);
            onsets[line] = root(-REACH, REACH, onset -> {
                double[] brighter = cumulativeTracers(shares, onset);
                return brighter[STEPS] / 2 - brighter[STEPS / 2];
            });
            tracersBrighter[line] = cumulativeTracers(shares, onsets[line]);
        }
    }

    /** Draws sources until the model lets one through, and returns its G. */
    double draw(double m10, RandomGenerator random) {
        while (true) {
            double g = m10 + REACH - random.nextExponential() / SLOPE;
            if (g >= BRIGHTEST_G && random.nextDouble() < model.completeness(g, m10)) {
                return g;
            }
        }
    }

    double chanceOfTracer(double g, double m10) {
        return rise(g - m10 - interpolate(onsets, (m10 - LOWEST_M10) / M10_STEP));
    }

    /** The median G of the tracers of several patches together, given each one's M10 and number of sources. */
    double medianOfTracers(double[] m10s, double[] sources) {
        return root(
                Arrays.stream(m10s).min().orElseThrow(),
                Arrays.stream(m10s).max().orElseThrow(),
                g -> {
                    double excess = 0;
                    for (int i = 0; i < m10s.length; i++) {
                        double[] brighter = tracersBrighter[(int) Math.round((m10s[i] - LOWEST_M10) / M10_STEP)];
                        double point = (g - m10s[i] + REACH) / G_STEP;
                        excess += sources[i] * (interpolate(brighter, point) - brighter[STEPS] / 2);
                    }
                    return excess;
                });
    }

    /** The share of all catalogued sources that falls in each step of G. */
    private double[] sharesOfSources(double m10) {
        DoubleUnaryOperator counts = fromM10 -> Math.exp(SLOPE * fromM10) * model.completeness(m10 + fromM10, m10);
        double[] inStep = new double[STEPS];
        Arrays.setAll(inStep, step -> counts.applyAsDouble(middleOf(step)) * G_STEP);
        double total = Arrays.stream(inStep).sum() + counts.applyAsDouble(-REACH) / SLOPE;
        return Arrays.stream(inStep).map(count -> count / total).toArray();
    }

    private static double[] cumulativeTracers(double[] shares, double onset) {
        double[] brighter = new double[STEPS + 1];
        for (int step = 0; step < STEPS; step++) {
            brighter[step + 1] = brighter[step] + shares[step] * rise(middleOf(step) - onset);
        }
        return brighter;
    }

    private static double middleOf(int step) {
        return (step + 0.5) * G_STEP - REACH;
    }

    private static double rise(double fromOnset) {
        return 1 / (1 + Math.exp(-fromOnset / ONSET_WIDTH));
    }

    /** Reads between an array's elements, and holds its end values beyond them. */
    private static double interpolate(double[] values, double place) {
        double inside = Math.max(0, Math.min(place, values.length - 1));
        int below = Math.min((int) inside, values.length - 2);
        return values[below] + (inside - below) * (values[below + 1] - values[below]);
    }

    /** Finds by bisection where a function goes from negative to positive. */
    private static double root(double low, double high, DoubleUnaryOperator function) {
        while (high - low > 1e-5) {
            double middle = (low + high) / 2;
            if (function.applyAsDouble(middle) < 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }
}
