package org.gaiasel.calibration.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gaiasel.calibration.Patch;
import org.gaiasel.udf.Model;

/** The paper's log-likelihood, {@code -n ln(sigma) - sum((observed - predicted)^2) / (2 sigma^2)}. Safe to share. */
public final class Likelihood {
    /** The units of work. They do not depend on the number of cores, so neither does the rounding of the sum. */
    private final List<PatchGroup> groups;

    private final int points;

    /** A bin width of 0 takes the model at each bin's centre. */
    public Likelihood(List<Patch> patches, double binWidth) {
        this.groups = PatchGroup.of(patches, new Predictor(binWidth));
        this.points = patches.stream().mapToInt(Patch::bins).sum();
    }

    /** Returns the value for each model, using every core. Each must give a curve at the M10 of every patch. */
    public double[] of(List<Model> models) {
        int blocks = groups.size();
        double[] squares = IntStream.range(0, models.size() * blocks)
                .parallel()
                .mapToDouble(task -> groups.get(task % blocks).squares(models.get(task / blocks)))
                .toArray();
        double[] values = new double[models.size()];
        Arrays.setAll(values, i -> {
            double sigma = models.get(i).sigma();
            double sum = Arrays.stream(squares, i * blocks, (i + 1) * blocks).sum();
            return -points * Math.log(sigma) - sum / (2 * sigma * sigma);
        });
        return values;
    }
}
