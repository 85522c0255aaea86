package org.gaiasel.calibration.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gaiasel.calibration.Patch;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.internal.ModelNumbers;
import org.gaiasel.udf.internal.Sigmoid;

/**
 * Patches of nearly one M10, and their sum of squared residuals. Safe to share.
 *
 * <p>At one G a squared residual is a smooth function of M10, so a polynomial through a few Chebyshev nodes stands for
 * it. The sum of that polynomial over the patches is a weighted sum over the nodes, with weights that no model changes.
 * So the curve is needed only at the nodes, unless the model breaks or changes quickly within the group.
 */
final class PatchGroup {
    private static final double WIDEST_MAG = 0.1;
    private static final int NODES = 16;
    private static final double[] CHEBYSHEV = IntStream.range(0, NODES)
            .mapToDouble(node -> Math.cos(Math.PI * (node + 0.5) / NODES))
            .toArray();

    // Within these changes across the group, the polynomial is good to 1e-9.
    private static final double MOST_SHIFT_IN_WIDTHS = 1;
    private static final double MOST_RELATIVE_CHANGE = 0.25;
    private static final double MOST_Z = 2;

    private final List<Patch> patches;
    private final Predictor predictor;
    private final double lowest;
    private final double highest;
    private final int mostBins;

    /** The bins that any patch has. */
    private final double[] g;

    /** Empty where the nodes would be more work than the patches. */
    private final double[] nodes;

    // By node and bin: the sum of the node's Lagrange polynomial over the patches, and the same weighted by their
    // ratios.
    private final double[][] counts;
    private final double[][] ratios;
    private final double squaredRatios;

    private PatchGroup(List<Patch> patches, Predictor predictor) {
        this.patches = patches;
        this.predictor = predictor;
        this.lowest = patches.get(0).m10();
        this.highest = patches.get(patches.size() - 1).m10();
        this.mostBins = patches.stream().mapToInt(Patch::bins).max().orElse(0);
        this.g = patches.stream()
                .flatMapToDouble(patch -> Arrays.stream(patch.g()))
                .distinct()
                .sorted()
                .toArray();
        boolean isWorthwhile = patches.stream().mapToLong(Patch::bins).sum() > (long) NODES * g.length;
        this.nodes = new double[isWorthwhile ? NODES : 0];
        Arrays.setAll(nodes, node -> lowest + (highest - lowest) * (1 + CHEBYSHEV[node]) / 2);
        this.counts = new double[nodes.length][g.length];
        this.ratios = new double[nodes.length][g.length];
        this.squaredRatios = patches.stream()
                .flatMapToDouble(patch -> Arrays.stream(patch.ratio()))
                .map(ratio -> ratio * ratio)
                .sum();
        patches.forEach(this::weigh);
    }

    static List<PatchGroup> of(List<Patch> patches, Predictor predictor) {
        List<Patch> sorted =
                patches.stream().sorted(Comparator.comparingDouble(Patch::m10)).toList();
        List<PatchGroup> groups = new ArrayList<>();
        for (int from = 0, to = 1; from < sorted.size(); to++) {
            if (to == sorted.size() || sorted.get(to).m10() > sorted.get(from).m10() + WIDEST_MAG) {
                groups.add(new PatchGroup(sorted.subList(from, to), predictor));
                from = to;
            }
        }
        return groups;
    }

    private void weigh(Patch patch) {
        double place = highest > lowest ? 2 * (patch.m10() - lowest) / (highest - lowest) - 1 : 0;
        for (int node = 0; node < nodes.length; node++) {
            double weight = 1;
            for (int other = 0; other < NODES; other++) {
                weight *= other == node ? 1 : (place - CHEBYSHEV[other]) / (CHEBYSHEV[node] - CHEBYSHEV[other]);
            }
            for (int bin = 0; bin < patch.bins(); bin++) {
                int shared = Arrays.binarySearch(g, patch.g()[bin]);
                counts[node][shared] += weight;
                ratios[node][shared] += weight * patch.ratio()[bin];
            }
        }
    }

    double squares(Model model) {
        return nodes.length > 0 && isSmooth(model) ? squaresByNodes(model) : squaresByPatches(model);
    }

    private boolean isSmooth(Model model) {
        Sigmoid low = ModelNumbers.sigmoid(model, lowest);
        Sigmoid high = ModelNumbers.sigmoid(model, highest);
        double y = Math.min(low.y(), high.y());
        return (model.mBreak() <= lowest || model.mBreak() >= highest)
                && Math.abs(high.x() - low.x()) <= MOST_SHIFT_IN_WIDTHS * y
                && Math.abs(high.y() - low.y()) <= MOST_RELATIVE_CHANGE * y
                && Math.abs(high.z() - low.z()) <= MOST_RELATIVE_CHANGE * Math.min(low.z(), high.z())
                && Math.max(low.z(), high.z()) <= MOST_Z;
    }

    private double squaresByNodes(Model model) {
        double[] predicted = new double[g.length];
        double sum = squaredRatios;
        for (int node = 0; node < NODES; node++) {
            predict(model, nodes[node], g, predicted);
            double atNode = 0;
            for (int bin = 0; bin < g.length; bin++) {
                atNode += predicted[bin] * (counts[node][bin] * predicted[bin] - 2 * ratios[node][bin]);
            }
            sum += atNode;
        }
        return sum;
    }

    /** The plain sum, against which the other is tested. */
    double squaresByPatches(Model model) {
        double[] predicted = new double[mostBins];
        double sum = 0;
        for (Patch patch : patches) {
            predict(model, patch.m10(), patch.g(), predicted);
            double[] observed = patch.ratio();
            double inPatch = 0;
            for (int bin = 0; bin < observed.length; bin++) {
                double residual = observed[bin] - predicted[bin];
                inPatch += residual * residual;
            }
            sum += inPatch;
        }
        return sum;
    }

    private void predict(Model model, double m10, double[] bins, double[] result) {
        Sigmoid curve = ModelNumbers.sigmoid(model, m10);
        predictor.predict(bins, curve.x(), curve.y(), curve.z(), result);
    }
}
