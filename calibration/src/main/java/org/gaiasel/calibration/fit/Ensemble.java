package org.gaiasel.calibration.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;

/**
 * The affine-invariant ensemble sampler of Goodman and Weare (2010), with the stretch move. As in emcee, half of the
 * walkers move at a time, so that their densities can be worked out together.
 */
final class Ensemble {
    private static final double STRETCH = 2;

    private final Predicate<double[]> admits;
    private final Function<List<double[]>, double[]> logDensities;
    private final RandomGenerator random;
    private final double[][] walkers;
    private final double[] densities;
    private long proposed;
    private long accepted;

    private record Move(int walker, double threshold) {}

    /** The densities are asked only of points that are admitted, as those of the start must be. */
    Ensemble(
            List<double[]> start,
            Predicate<double[]> admits,
            Function<List<double[]>, double[]> logDensities,
            RandomGenerator random) {
        this.admits = admits;
        this.logDensities = logDensities;
        this.random = random;
        this.walkers = start.toArray(double[][]::new);
        this.densities = logDensities.apply(start);
    }

    /** Offers every walker one move, and returns where they all are. */
    List<double[]> step() {
        int half = walkers.length / 2;
        move(0, half, half, walkers.length);
        move(half, walkers.length, 0, half);
        return List.of(walkers);
    }

    double acceptance() {
        return (double) accepted / proposed;
    }

    private void move(int from, int to, int othersFrom, int othersTo) {
        List<Move> moves = new ArrayList<>();
        List<double[]> targets = new ArrayList<>();
        for (int walker = from; walker < to; walker++, proposed++) {
            double[] here = walkers[walker];
            double[] other = walkers[random.nextInt(othersFrom, othersTo)];
            double root = 1 + (STRETCH - 1) * random.nextDouble();
            double stretch = root * root / STRETCH;
            double[] target = new double[here.length];
            Arrays.setAll(target, i -> other[i] + stretch * (here[i] - other[i]));
            if (admits.test(target)) {
                double slack = (here.length - 1) * StrictMath.log(stretch) - StrictMath.log(random.nextDouble());
                moves.add(new Move(walker, densities[walker] - slack));
                targets.add(target);
            }
        }
        double[] found = logDensities.apply(targets);
        for (int i = 0; i < found.length; i++) {
            if (found[i] > moves.get(i).threshold) {
                walkers[moves.get(i).walker] = targets.get(i);
                densities[moves.get(i).walker] = found[i];
                accepted++;
            }
        }
    }
}
