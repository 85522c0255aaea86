package org.gaiasel.bench;

import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.gaiasel.udf.Subsample;
import org.gaiasel.udf.internal.Bins;
import org.gaiasel.udf.internal.Healpix;
import org.gaiasel.udf.internal.Position;

/** How far each estimate of a subsample's fraction is from a simulated truth, for sparse and for rich bins. */
final class EstimatesBenchmark implements Benchmark {
    private static final int ORDER = 4;
    private static final int CELLS = (int) Healpix.cellCount(ORDER);
    private static final Bins G = Bins.parse("13:17:0.5");
    private static final int[] MIN_COUNTS = {1, 5, 20, 100};

    @Override
    public void run(Bench bench, Report report) {
        for (double scatter : new double[] {0, 0.5}) {
            for (double rows : new double[] {0.3, 3, 30, 300}) {
                report.figure(
                        "%s sky, %s rows a bin".formatted(scatter == 0 ? "Smooth" : "Patchy", rows),
                        errors(scatter, rows));
            }
        }
    }

    /** The fraction falls through one half near G = 15, which moves by 0.7 across the sky and by a scatter from cell to cell. */
    private static String errors(double scatter, double rows) {
        SplittableRandom random = new SplittableRandom(1);
        double[][] truth = new double[CELLS][G.count()];
        Subsample.Builder counts =
                Subsample.builder("simulated", ORDER, G.edges()).cone(0, 0, 180);
        for (int cell = 0; cell < CELLS; cell++) {
            Position centre = Healpix.center(ORDER, cell);
            double wave = Math.sin(Math.toRadians(3 * centre.lonDeg())) * Math.sin(Math.toRadians(4 * centre.latDeg()));
            double limit = 15 + 0.7 * wave + scatter * random.nextGaussian();
            for (int bin = 0; bin < G.count(); bin++) {
                double chance = 0.95 / (1 + Math.exp(3 * (G.center(bin) - limit)));
                int n = poisson(rows, random);
                truth[cell][bin] = chance;
                counts.add(
                        cell,
                        bin,
                        0,
                        n,
                        random.doubles(n).filter(u -> u < chance).count());
            }
        }
        StringJoiner errors = new StringJoiner("; ").add("beta " + error(counts.build(), truth));
        for (int minCount : MIN_COUNTS) {
            errors.add(minCount + ": " + error(counts.hierarchical(minCount).build(), truth));
        }
        return errors.toString();
    }

    /** Returns the root of the mean squared error in the bins that have an answer, and the share of those that have none. */
    private static String error(Subsample sample, double[][] truth) {
        double[] squares = IntStream.range(0, CELLS * G.count())
                .mapToDouble(i -> {
                    Position centre = Healpix.center(ORDER, i / G.count());
                    double found = sample.fraction(centre.lonDeg(), centre.latDeg(), G.center(i % G.count()));
                    return Math.pow(found - truth[i / G.count()][i % G.count()], 2);
                })
                .filter(Double::isFinite)
                .toArray();
        long lacking = Math.round(100 - 100.0 * squares.length / (CELLS * G.count()));
        return String.format(
                        Locale.ROOT,
                        "%.3f",
                        Math.sqrt(Arrays.stream(squares).average().orElseThrow()))
                + (lacking == 0 ? "" : " (" + lacking + "% NULL)");
    }

    private static int poisson(double mean, SplittableRandom random) {
        int count = 0;
        for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
            count++;
        }
        return count;
    }
}
