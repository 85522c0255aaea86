package org.gaiasel.calibration.check;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gaiasel.calibration.Patch;
import org.gaiasel.calibration.fit.PatchSigmoid;
import org.gaiasel.formats.model.ModelFile;

/** One patch beside a model. As in the paper, a residual is predicted minus observed. */
final class Comparison {
    final PatchSigmoid sigmoid;
    final Patch patch;
    final double[] predicted;

    Comparison(PatchSigmoid sigmoid, ModelFile model) {
        this.sigmoid = sigmoid;
        this.patch = sigmoid.patch();
        this.predicted = Arrays.stream(patch.g())
                .map(g -> predict(model, g, patch.m10()))
                .toArray();
    }

    /** Takes the model as its fit did: at the bin's centre, or averaged over the bin. */
    static double predict(ModelFile file, double g, double m10) {
        return file.model().meanCompleteness(g - file.binWidth() / 2, g + file.binWidth() / 2, m10);
    }

    double residual(int bin) {
        return predicted[bin] - patch.ratio()[bin];
    }

    double squares() {
        return IntStream.range(0, patch.bins())
                .mapToDouble(bin -> residual(bin) * residual(bin))
                .sum();
    }

    /** Returns NaN if the patch has no such bin. */
    double observedAt(double g) {
        return at(g, patch.ratio());
    }

    double predictedAt(double g) {
        return at(g, predicted);
    }

    double residualAt(double g) {
        return predictedAt(g) - observedAt(g);
    }

    private double at(double g, double[] values) {
        int bin = Arrays.binarySearch(patch.g(), g);
        return bin < 0 ? Double.NaN : values[bin];
    }
}
