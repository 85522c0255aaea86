package org.gaiasel.calibration.check;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gaiasel.calibration.Patch;
import org.gaiasel.calibration.fit.PatchSigmoid;
import org.gaiasel.formats.model.ModelFile;
import org.gaiasel.udf.internal.Position;
import org.gaiasel.udf.internal.ScanCountModel;
import org.jspecify.annotations.Nullable;

/** One patch beside a model. As in the paper, a residual is predicted minus observed. */
final class Comparison {
    private static final int STEPS_IN_A_BIN = 20;

    final PatchSigmoid sigmoid;
    final Patch patch;
    final double[] predicted;

    /** By the scan-count model, at the patch's centre. NaN without that model, or for a patch with no position. */
    final double[] byScans;

    Comparison(PatchSigmoid sigmoid, ModelFile model, @Nullable ScanCountModel scans) {
        this.sigmoid = sigmoid;
        this.patch = sigmoid.patch();
        this.predicted = Arrays.stream(patch.g())
                .map(g -> predict(model, g, patch.m10()))
                .toArray();
        Position place = patch.place();
        this.byScans = Arrays.stream(patch.g())
                .map(g -> scans == null || place == null ? Double.NaN : predict(scans, place, g, model.binWidth()))
                .toArray();
    }

    private static double predict(ScanCountModel scans, Position place, double g, double binWidth) {
        return IntStream.range(0, STEPS_IN_A_BIN)
                .mapToDouble(i -> scans.completeness(
                        place.lonDeg(), place.latDeg(), g + binWidth * ((i + 0.5) / STEPS_IN_A_BIN - 0.5)))
                .average()
                .orElseThrow();
    }

    /** Takes the model as its fit did: at the bin's centre, or averaged over the bin. */
    static double predict(ModelFile file, double g, double m10) {
        return file.model().meanCompleteness(g - file.binWidth() / 2, g + file.binWidth() / 2, m10);
    }

    double residual(int bin) {
        return predicted[bin] - patch.ratio()[bin];
    }

    double squares() {
        return squares(predicted);
    }

    double squares(double[] prediction) {
        return IntStream.range(0, patch.bins())
                .mapToDouble(bin -> Math.pow(prediction[bin] - patch.ratio()[bin], 2))
                .sum();
    }

    boolean hasScans() {
        return Arrays.stream(byScans).allMatch(Double::isFinite);
    }

    double byScansAt(double g) {
        return at(g, byScans);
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
