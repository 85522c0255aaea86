package org.gaiasel.calibration.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaiasel.calibration.Percentiles;
import org.gaiasel.udf.GaiaselException;
import org.hipparchus.stat.descriptive.rank.Percentile;

/**
 * A run of the ensemble sampler.
 *
 * @param burnIn how many of the first steps are dropped
 */
public record Sampling(int walkers, int steps, int burnIn) {
    private static final int FEWEST_WALKERS = 2 * Priors.NAMES.size();
    /** They are all kept in memory, at 88 bytes each. */
    private static final long MOST_SAMPLES = 5_000_000;

    /** The acceptance is the share of the moves that were taken. */
    record Posterior(List<FittedNumber> estimates, double acceptance) {}

    public Sampling {
        if (walkers < FEWEST_WALKERS) {
            throw new GaiaselException(
                    "eleven parameters need at least " + FEWEST_WALKERS + " walkers, not " + walkers);
        }
        if (burnIn < 0 || steps <= burnIn) {
            throw new GaiaselException("the burn-in must be from 0 to below the " + steps + " steps, not " + burnIn);
        }
        if ((long) walkers * (steps - burnIn) > MOST_SAMPLES) {
            throw new GaiaselException("walkers times steps after the burn-in may be at most " + MOST_SAMPLES);
        }
    }

    /** Starts near the peak, and reports the number of steps done after each. */
    Posterior run(Peak peak, Priors priors, Likelihood likelihood, RandomGenerator random, IntConsumer progress) {
        Ensemble ensemble = new Ensemble(
                Stream.generate(() -> peak.drawNearby(random)).limit(walkers).toList(),
                priors::admits,
                points -> likelihood.of(points.stream()
                        .map(Priors::toNumbers)
                        .map(priors::model)
                        .toList()),
                random);
        double[][][] chains = new double[Priors.NAMES.size()][walkers][steps - burnIn];
        for (int step = 0; step < steps; step++) {
            List<double[]> points = ensemble.step();
            for (int walker = 0; walker < walkers && step >= burnIn; walker++) {
                double[] numbers = Priors.toNumbers(points.get(walker));
                for (int i = 0; i < numbers.length; i++) {
                    chains[i][walker][step - burnIn] = numbers[i];
                }
            }
            progress.accept(step + 1);
        }
        List<FittedNumber> estimates = IntStream.range(0, chains.length)
                .parallel()
                .mapToObj(i -> estimate(Priors.NAMES.get(i), chains[i]))
                .toList();
        return new Posterior(estimates, ensemble.acceptance());
    }

    private static FittedNumber estimate(String name, double[][] walkers) {
        Percentile samples = Percentiles.of(
                Arrays.stream(walkers).flatMapToDouble(Arrays::stream).toArray());
        return new FittedNumber(
                name, samples.evaluate(16), samples.evaluate(50), samples.evaluate(84), Autocorrelation.time(walkers));
    }
}
