package org.gaiasel.loader.simulation;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.gaiasel.udf.GaiaselException;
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

    private static final double LATEST_ONSET = 0.2;
    private static final int FEWEST_TRANSITS = 5;

    // The table has a line for each M10, and along it the points from M10 - REACH to M10 + REACH.
    private static final double LOWEST_M10 = 17.6;
    private static final double M10_STEP = 0.05;
    private static final int LINES = 75;
    private static final int STEPS = 200;
    private static final double G_STEP = 2 * REACH / STEPS;

    private final Model model;
    private final double onsetWidth;
    private final double[] onsets = new double[LINES];
    private final double[][] tracersBrighter = new double[LINES][];

    private Magnitudes(Model model, double onsetWidth) {
        this.model = model;
        this.onsetWidth = onsetWidth;
        for (int line = 0; line < LINES; line++) {
            double m10 = LOWEST_M10 + line * M10_STEP;
            if (!(model.completeness(m10 + REACH, m10) < 1e-3)) {
                throw refusal(
                        model, "at M10 = " + (float) m10 + " it gives no curve that ends within " + REACH + " mag");
            }
            double[] shares = sharesOfSources(m10);
            onsets[line] = root(-REACH, REACH, onset -> {
                double[] brighter = cumulativeTracers(shares, onset);
                return brighter[STEPS] / 2 - brighter[STEPS / 2];
            });
            tracersBrighter[line] = cumulativeTracers(shares, onsets[line]);
        }
    }

    /** The fewer sources a model keeps beyond M10, the more sharply tracers must set in to have their median there. */
    static Magnitudes of(Model model) {
        return DoubleStream.of(0.1, 0.05, 0.025)
                .mapToObj(width -> new Magnitudes(model, width))
                .filter(magnitudes -> Arrays.stream(magnitudes.onsets).allMatch(onset -> onset < LATEST_ONSET))
                .findFirst()
                .orElseThrow(() -> refusal(model, "it keeps too few sources fainter than M10 for that to be a median"));
    }

    private static GaiaselException refusal(Model model, String reason) {
        return new GaiaselException("the simulated sky cannot be drawn from the model " + model.name() + ": " + reason);
    }

    /** Draws sources until the model lets one through, and returns its G. */
    double draw(double m10, RandomGenerator random) {
        while (true) {
            double g = drawTrue(m10, random);
            if (random.nextDouble() < model.completeness(g, m10)) {
                return g;
            }
        }
    }

    /** Returns the G of a star that may or may not be catalogued. */
    static double drawTrue(double m10, RandomGenerator random) {
        double g = m10 + REACH - random.nextExponential() / SLOPE;
        return g >= BRIGHTEST_G ? g : drawTrue(m10, random);
    }

    /** Returns the transits of a catalogued source, which say whether it is a tracer. */
    int drawTransits(double g, double m10, RandomGenerator random) {
        int most = model.maxTransits();
        double chanceOfTracer = rise(g - m10 - interpolate(onsets, (m10 - LOWEST_M10) / M10_STEP));
        return random.nextDouble() < chanceOfTracer
                ? random.nextInt(Math.min(FEWEST_TRANSITS, most), most + 1)
                : most + 1 + random.nextInt(25) + random.nextInt(35);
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

    private double[] cumulativeTracers(double[] shares, double onset) {
        double[] brighter = new double[STEPS + 1];
        for (int step = 0; step < STEPS; step++) {
            brighter[step + 1] = brighter[step] + shares[step] * rise(middleOf(step) - onset);
        }
        return brighter;
    }

    private static double middleOf(int step) {
        return (step + 0.5) * G_STEP - REACH;
    }

    private double rise(double fromOnset) {
        return 1 / (1 + Math.exp(-fromOnset / onsetWidth));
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
