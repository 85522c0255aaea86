package org.gaiasel.calibration.fit;

import static org.gaiasel.calibration.fit.Priors.A;
import static org.gaiasel.calibration.fit.Priors.BREAK;
import static org.gaiasel.calibration.fit.Priors.C;
import static org.gaiasel.calibration.fit.Priors.LEVEL;
import static org.gaiasel.calibration.fit.Priors.SIGMA;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gaiasel.calibration.Patch;
import org.gaiasel.calibration.fit.Descent.Prediction;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresProblem.Evaluation;
import org.hipparchus.stat.descriptive.rank.Median;

/** Finds the peak of the likelihood. Whatever sigma is, that is the least sum of squares. */
final class Optimiser {
    /** The break can leave several peaks, so the search starts from so many places. */
    private static final int STARTS = 7;

    private static final int PATCHES_TO_SCOUT = 300;
    private static final int MOST_ROUNDS = 10;

    private final List<Patch> patches;
    private final Predictor predictor;
    private final Priors priors;
    private final double[] observed;

    private Optimiser(List<Patch> patches, Predictor predictor, Priors priors) {
        this.patches = patches;
        this.predictor = predictor;
        this.priors = priors;
        this.observed = patches.stream()
                .map(Patch::ratio)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    /** At least one of the sigmoids must be known. */
    static Peak find(List<PatchSigmoid> sigmoids, double binWidth, Priors priors) {
        Predictor predictor = new Predictor(binWidth);
        List<Patch> all = sigmoids.stream()
                .map(PatchSigmoid::patch)
                .sorted(Comparator.comparingDouble(Patch::m10))
                .toList();
        int stride = 1 + all.size() / PATCHES_TO_SCOUT;
        List<Patch> few = IntStream.iterate(0, i -> i < all.size(), i -> i + stride)
                .mapToObj(all::get)
                .toList();
        Optimiser scout = new Optimiser(few, predictor, priors);
        Evaluation promising = IntStream.range(0, STARTS)
                .parallel()
                .mapToObj(i -> scout.climb(start(sigmoids, priors, (i + 0.5) / STARTS)))
                .min(Comparator.comparingDouble(Evaluation::getCost))
                .orElseThrow();
        Evaluation best =
                new Optimiser(all, predictor, priors).climb(promising.getPoint().toArray());

        double[] point = Arrays.copyOf(best.getPoint().toArray(), SIGMA + 1);
        point[SIGMA] = best.getRMS();
        double[] peak = priors.confine(point);
        return new Peak(
                priors,
                peak,
                best.getJacobian(),
                new Jackknife(all, best.getJacobian(), best.getResiduals(), peak[SIGMA]));
    }

    /** The typical patch's curve, moving with M10, and a break this far along its range. */
    private static double[] start(List<PatchSigmoid> sigmoids, Priors priors, double along) {
        double mBreak = priors.lowestBreak() + along * (priors.highestBreak() - priors.lowestBreak());
        double x = mBreak
                + median(sigmoids, sigmoid -> sigmoid.x() - sigmoid.patch().m10());
        double y = median(sigmoids, PatchSigmoid::y);
        double z = median(sigmoids, PatchSigmoid::z);
        return new double[] {1, x, 0.9, 0, y, -0.01, 0, z, 0.01, mBreak};
    }

    private static double median(List<PatchSigmoid> sigmoids, ToDoubleFunction<PatchSigmoid> value) {
        return new Median().evaluate(sigmoids.stream().mapToDouble(value).toArray()); // it passes over NaN
    }

    /** A descent stalls against a bound. So what ends on one is held there while the rest move, and then let go. */
    private Evaluation climb(double[] start) {
        Evaluation best = descend(start, index -> false);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double[] point = best.getPoint().toArray();
            IntPredicate isHeld = index -> priors.isOnBound(index, point);
            if (IntStream.range(0, point.length).noneMatch(isHeld)) {
                break;
            }
            Evaluation next = descend(descend(point, isHeld).getPoint().toArray(), index -> false);
            if (next.getCost() > best.getCost() * (1 - 1e-9)) {
                break;
            }
            best = next;
        }
        return best;
    }

    private Evaluation descend(double[] start, IntPredicate isHeld) {
        int[] held = IntStream.range(0, start.length).filter(isHeld).toArray();
        return Descent.from(start, observed, point -> predict(point, held), priors::confine);
    }

    private Prediction predict(double[] point, int[] held) {
        double[] values = new double[observed.length];
        double[][] slopes = new double[observed.length][point.length];
        int row = 0;
        for (Patch patch : patches) {
            double fromBreak = patch.m10() - point[BREAK];
            int side = fromBreak < 0 ? A : C;
            double[] xyz = new double[3];
            Arrays.setAll(xyz, line -> point[3 * line + LEVEL] + point[3 * line + side] * fromBreak);
            double[][] curve = predictor.predictWithSlopes(patch.g(), xyz[0], xyz[1], xyz[2]);
            for (int bin = 0; bin < patch.bins(); bin++, row++) {
                values[row] = curve[0][bin];
                for (int line = 0; line < xyz.length; line++) {
                    double slope = curve[line + 1][bin];
                    slopes[row][3 * line + LEVEL] = slope;
                    slopes[row][3 * line + side] = slope * fromBreak;
                    slopes[row][BREAK] -= slope * point[3 * line + side];
                }
                for (int index : held) {
                    slopes[row][index] = 0;
                }
            }
        }
        return new Prediction(values, slopes);
    }
}
