package org.gaiasel.calibration.check;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gaiasel.calibration.Percentiles;
import org.gaiasel.calibration.fit.PatchSigmoid;
import org.gaiasel.formats.model.ModelFile;
import org.gaiasel.plots.Axis;
import org.gaiasel.plots.Chart;
import org.gaiasel.plots.Figure;
import org.gaiasel.udf.internal.ModelNumbers;
import org.gaiasel.udf.internal.Sigmoid;

/** The paper's figures, for patches in the order of their M10. */
record Plots(List<Comparison> patches, ModelFile model, String subject, boolean isSimulated) {
    private static final Axis COMPLETENESS = new Axis("Completeness", -0.04, 1.04);
    private static final int CURVES = 5;
    private static final int POINTS_ON_A_LINE = 200;

    Figure residuals(List<List<Residuals>> ranges) {
        List<Residuals> all = ranges.stream().flatMap(List::stream).toList();
        double limit =
                1.1 * all.stream().mapToDouble(r -> Math.max(-r.p5(), r.p95())).reduce(0.01, Math::max);
        Axis across = Axis.around("G", values(all, Residuals::g));
        Axis up = new Axis("Predicted minus observed", -limit, limit);
        return figure(
                2, ranges.stream().map(range -> residuals(range, across, up)).toList());
    }

    /** Completeness against G for some patches, and against M10 in some bins around one. */
    Figure curves(double g) {
        double[] bins = patches.stream()
                .flatMapToDouble(each -> Arrays.stream(each.patch.g()))
                .distinct()
                .sorted()
                .toArray();
        Axis magnitudes = Axis.around("G", bins);
        Chart byG = new Chart(
                patches.stream().anyMatch(Comparison::hasScans)
                        ? "Observed (points), M10 (lines), scan counts (dashes)"
                        : "Observed (points) and predicted (lines)",
                magnitudes,
                COMPLETENESS);
        int shown = Math.min(CURVES, patches.size());
        for (int i = 0; i < shown; i++) {
            Comparison each = patches.get(i * (patches.size() - 1) / Math.max(1, shown - 1));
            double m10 = each.patch.m10();
            double[] line = along(magnitudes);
            byG.line(
                            label("M10 = %.2f", m10),
                            i,
                            line,
                            Arrays.stream(line)
                                    .map(x -> Comparison.predict(model, x, m10))
                                    .toArray())
                    .points("", i, each.patch.g(), each.patch.ratio())
                    .dashes(i, each.patch.g(), each.byScans);
        }

        Chart byM10 = new Chart("Every patch, in some bins", m10Axis(), COMPLETENESS);
        double[] line = along(m10Axis());
        int chosen = Arrays.binarySearch(bins, g);
        for (int i = 0; i < CURVES && chosen - 2 * i >= 0; i++) {
            double bin = bins[chosen - 2 * i];
            byM10.points("", i, m10s(), values(patches, each -> each.observedAt(bin)))
                    .line(
                            label("G = %.2f", bin),
                            i,
                            line,
                            Arrays.stream(line)
                                    .map(x -> Comparison.predict(model, bin, x))
                                    .toArray());
        }
        return figure(2, List.of(byG, byM10));
    }

    Figure sigmoids() {
        return figure(
                3,
                List.of(
                        sigmoids("Place", "x", PatchSigmoid::x, Sigmoid::x),
                        sigmoids("Width", "y", PatchSigmoid::y, Sigmoid::y),
                        sigmoids("Skew", "z", PatchSigmoid::z, Sigmoid::z)));
    }

    Figure maps(double g) {
        return figure(2, new PatchMaps(patches).at(g));
    }

    static <T> double[] values(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).toArray();
    }

    static String label(String format, double value) {
        return String.format(Locale.ROOT, format, value);
    }

    private static Chart residuals(List<Residuals> range, Axis across, Axis up) {
        double[] g = values(range, Residuals::g);
        String title = label("M10 from %.2f", range.get(0).m10Min())
                + label(" to %.2f", range.get(0).m10Max());
        return new Chart(title, across, up)
                .rule(0)
                .band("5% to 95%", 5, g, values(range, Residuals::p5), values(range, Residuals::p95))
                .band("16% to 84%", 0, g, values(range, Residuals::p16), values(range, Residuals::p84))
                .line("Mean", 0, g, values(range, Residuals::mean));
    }

    private Chart sigmoids(
            String title, String name, ToDoubleFunction<PatchSigmoid> own, ToDoubleFunction<Sigmoid> modelled) {
        double[] points = values(patches, each -> own.applyAsDouble(each.sigmoid));
        double[] m10s = along(m10Axis());
        double[] line = Arrays.stream(m10s)
                .map(m10 -> modelled.applyAsDouble(ModelNumbers.sigmoid(model.model(), m10)))
                .toArray();
        // A patch with few stars can have any y and z, and would flatten the rest.
        double[] known = Arrays.stream(points).filter(Double::isFinite).toArray();
        double low = Percentiles.of(known).evaluate(10);
        double high = Percentiles.of(known).evaluate(90);
        double[] typical = Arrays.stream(known)
                .filter(value -> value >= 2 * low - high && value <= 2 * high - low)
                .toArray();
        int strays = known.length - typical.length;
        return new Chart(
                        strays > 0 ? title + " (" + strays + " far off, not shown)" : title,
                        m10Axis(),
                        Axis.around(name, typical, line))
                .points("Patches", 0, m10s(), points)
                .line("Model", 1, m10s, line);
    }

    private double[] m10s() {
        return values(patches, each -> each.patch.m10());
    }

    private Axis m10Axis() {
        return Axis.around("M10", m10s());
    }

    private static double[] along(Axis axis) {
        return IntStream.rangeClosed(0, POINTS_ON_A_LINE)
                .mapToDouble(i -> axis.from() + i * (axis.to() - axis.from()) / POINTS_ON_A_LINE)
                .toArray();
    }

    private Figure figure(int columns, List<Chart> charts) {
        return new Figure(subject, isSimulated ? "Simulated data: not Gaia" : "", columns, charts);
    }
}
