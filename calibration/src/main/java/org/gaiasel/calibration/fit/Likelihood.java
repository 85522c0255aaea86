package org.gaiasel.calibration.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gaiasel.calibration.Patch;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.internal.ModelNumbers;

/** The paper's log-likelihood, {@code -n ln(sigma) - sum((observed - predicted)^2) / (2 sigma^2)}. Safe to share. */
public final class Likelihood {
    /** The unit of work. It does not depend on the number of cores, so neither does the rounding of the sum. */
    private static final int PATCHES_PER_BLOCK = 256;

    private final Patch[] patches;
    private final Predictor predictor;
    private final int blocks;
    private final int mostBins;
    private final int points;

    /** A bin width of 0 takes the model at each bin's centre. */
    public Likelihood(List<Patch> patches, double binWidth) {
        // Neighbours in M10 take the same branches. Copies lie in memory in the order in which they are read.
        this.patches = patches.stream()
                .sorted(Comparator.comparingDouble(Patch::m10))
                .map(p -> new Patch(
                        p.name(), p.m10(), null, p.g().clone(), p.ratio().clone()))
                .toArray(Patch[]::new);
        this.predictor = new Predictor(binWidth);
        this.blocks = (patches.size() + PATCHES_PER_BLOCK - 1) / PATCHES_PER_BLOCK;
        this.mostBins = patches.stream().mapToInt(Patch::bins).max().orElse(0);
        this.points = patches.stream().mapToInt(Patch::bins).sum();
    }

    /** Returns the value for each model, using every core. Each must give a curve at the M10 of every patch. */
    public double[] of(List<Model> models) {
        double[] squares = IntStream.range(0, models.size() * blocks)
                .parallel()
                .mapToDouble(task -> squares(models.get(task / blocks), task % blocks))
                .toArray();
        double[] values = new double[models.size()];
        Arrays.setAll(values, i -> {
            double sigma = models.get(i).sigma();
            double sum = Arrays.stream(squares, i * blocks, (i + 1) * blocks).sum();
            return -points * Math.log(sigma) - sum / (2 * sigma * sigma);
        });
        return values;
    }

    private double squares(Model model, int block) {
        double[] predicted = new double[mostBins];
        double sum = 0;
        for (int i = block * PATCHES_PER_BLOCK; i < Math.min(patches.length, (block + 1) * PATCHES_PER_BLOCK); i++) {
            double m10 = patches[i].m10();
            double[] observed = patches[i].ratio();
            predictor.predict(
                    patches[i].g(),
                    ModelNumbers.sigmoid(model, m10).x(),
                    ModelNumbers.sigmoid(model, m10).y(),
                    ModelNumbers.sigmoid(model, m10).z(),
                    predicted);
            double inPatch = 0;
            for (int bin = 0; bin < observed.length; bin++) {
                double residual = observed[bin] - predicted[bin];
                inPatch += residual * residual;
            }
            sum += inPatch;
        }
        return sum;
    }
}
