package org.gaiasel.calibration.fit;

import static org.gaiasel.calibration.fit.Priors.A;
import static org.gaiasel.calibration.fit.Priors.BREAK;
import static org.gaiasel.calibration.fit.Priors.LEVEL;
import static org.gaiasel.calibration.fit.Priors.NAMES;
import static org.gaiasel.calibration.fit.Priors.SIGMA;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** The most likely point, the likelihood's curvature there, and how much the point depends on the patches. */
final class Peak {
    private final Priors priors;
    private final double[] point;
    private final Jackknife jackknife;
    private final RealMatrix curvature = MatrixUtils.createRealMatrix(SIGMA + 1, SIGMA + 1);

    /** The Jacobian has a row for each ratio, and a column for each number but sigma. */
    Peak(Priors priors, double[] point, RealMatrix jacobian, Jackknife jackknife) {
        this.jackknife = jackknife;
        this.priors = priors;
        this.point = point;
        double precision = 1 / (point[SIGMA] * point[SIGMA]);
        curvature.setSubMatrix(
                jacobian.transposeMultiply(jacobian).scalarMultiply(precision).getData(), 0, 0);
        curvature.setEntry(SIGMA, SIGMA, 2 * precision * jacobian.getRowDimension());
        // What the data leave open is to get a very wide interval, and not to make the matrix singular.
        for (int i = 0; i <= SIGMA; i++) {
            curvature.addToEntry(i, i, 1e-12 * curvature.getEntry(i, i) + 1e-6);
        }
    }

    /** Each interval is one standard deviation either way, as far as the priors allow. */
    List<FittedNumber> estimates() {
        double[] numbers = Priors.toNumbers(point);
        return IntStream.rangeClosed(0, SIGMA)
                .mapToObj(i -> {
                    double error = jackknife.error(gradient(i));
                    return confined(
                            i,
                            new FittedNumber(
                                    NAMES.get(i), numbers[i] - error, numbers[i], numbers[i] + error, Double.NaN));
                })
                .toList();
    }

    /** Stretches the percentiles of a posterior about their medians, by as much as the likelihood misjudges the errors. */
    List<FittedNumber> rescaled(List<FittedNumber> sampled) {
        DecompositionSolver covariance = new QRDecomposition(curvature).getSolver();
        return IntStream.rangeClosed(0, SIGMA)
                .mapToObj(i -> {
                    RealVector gradient = gradient(i);
                    double scale =
                            jackknife.error(gradient) / Math.sqrt(gradient.dotProduct(covariance.solve(gradient)));
                    FittedNumber own = sampled.get(i);
                    return confined(
                            i,
                            new FittedNumber(
                                    own.name(),
                                    own.p50() + scale * (own.p16() - own.p50()),
                                    own.p50(),
                                    own.p50() + scale * (own.p84() - own.p50()),
                                    own.autocorrelationTime()));
                })
                .toList();
    }

    /** Some bounds move with the point, so a median can lie beyond those at the peak. */
    private FittedNumber confined(int index, FittedNumber estimate) {
        double least = isIntercept(index) ? Double.NEGATIVE_INFINITY : priors.least(index, point);
        return new FittedNumber(
                estimate.name(),
                Math.min(estimate.p50(), Math.max(least, estimate.p16())),
                estimate.p50(),
                Math.max(estimate.p50(), Math.min(priors.most(index, point), estimate.p84())),
                estimate.autocorrelationTime());
    }

    /** Returns the names of the numbers that the data push against a bound. */
    List<String> onBounds() {
        return IntStream.range(0, SIGMA)
                .filter(i -> priors.isOnBound(i, point))
                .mapToObj(NAMES::get)
                .toList();
    }

    /** Returns a point that the priors admit, within the bulk of the posterior. */
    double[] drawNearby(RandomGenerator random) {
        for (double scale = 1; ; scale *= 0.99) {
            double[] nearby = point.clone();
            for (int i = 0; i <= SIGMA; i++) {
                nearby[i] += scale * random.nextGaussian() / Math.sqrt(curvature.getEntry(i, i));
            }
            if (priors.admits(nearby)) {
                return nearby;
            }
        }
    }

    /** How one of the paper's numbers changes with the point. */
    private RealVector gradient(int index) {
        RealVector gradient = new ArrayRealVector(SIGMA + 1);
        gradient.setEntry(index, 1);
        if (isIntercept(index)) {
            gradient.setEntry(index - LEVEL + A, -point[BREAK]);
            gradient.setEntry(BREAK, -point[index - LEVEL + A]);
        }
        return gradient;
    }

    private static boolean isIntercept(int index) {
        return index < BREAK && index % 3 == LEVEL;
    }
}
