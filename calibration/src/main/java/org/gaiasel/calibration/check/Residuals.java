package org.gaiasel.calibration.check;

import static org.gaiasel.calibration.ResultTable.count;
import static org.gaiasel.calibration.ResultTable.magnitude;
import static org.gaiasel.calibration.ResultTable.number;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.gaiasel.calibration.Percentiles;
import org.gaiasel.calibration.ResultTable;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.descriptive.rank.Percentile;

/** The residuals at one G of the patches in one range of M10. */
record Residuals(
        double m10Min,
        double m10Max,
        double g,
        int patches,
        double mean,
        double p5,
        double p16,
        double p84,
        double p95) {
    static final ResultTable<Residuals> TABLE = new ResultTable<>(
            "residuals",
            List.of(
                    magnitude("m10_min", "Start of the range of M10", Residuals::m10Min),
                    magnitude("m10_max", "Its end", Residuals::m10Max),
                    magnitude("g", "Centre of the bin", Residuals::g),
                    count("n_patches", "Patches that have the bin", Residuals::patches),
                    number("mean", "Of predicted minus observed completeness", Residuals::mean),
                    number("p5", "Its 5th percentile", Residuals::p5),
                    number("p16", "Its 16th percentile", Residuals::p16),
                    number("p84", "Its 84th percentile", Residuals::p84),
                    number("p95", "Its 95th percentile", Residuals::p95)));

    /** Cuts the patches' M10 at these values, and returns the bins of each range that has any. */
    static List<List<Residuals>> byRange(List<Comparison> byM10, List<Double> cuts) {
        double lowest = byM10.get(0).patch.m10();
        double highest = byM10.get(byM10.size() - 1).patch.m10();
        double[] starts = DoubleStream.concat(
                        DoubleStream.of(lowest),
                        cuts.stream().mapToDouble(cut -> cut).filter(cut -> cut > lowest && cut <= highest))
                .sorted()
                .toArray();
        List<List<Residuals>> ranges = new ArrayList<>();
        for (int i = 0; i < starts.length; i++) {
            double from = starts[i];
            double to = i + 1 < starts.length ? starts[i + 1] : Double.POSITIVE_INFINITY;
            List<Comparison> inRange = byM10.stream()
                    .filter(each -> each.patch.m10() >= from && each.patch.m10() < to)
                    .toList();
            if (!inRange.isEmpty()) {
                ranges.add(byBin(inRange, from, Math.min(to, highest)));
            }
        }
        return ranges;
    }

    private static List<Residuals> byBin(List<Comparison> patches, double m10Min, double m10Max) {
        SortedMap<Double, DoubleStream.Builder> bins = new TreeMap<>();
        for (Comparison each : patches) {
            for (int bin = 0; bin < each.patch.bins(); bin++) {
                bins.computeIfAbsent(each.patch.g()[bin], g -> DoubleStream.builder())
                        .add(each.residual(bin));
            }
        }
        return bins.entrySet().stream()
                .map(bin ->
                        of(m10Min, m10Max, bin.getKey(), bin.getValue().build().toArray()))
                .toList();
    }

    private static Residuals of(double m10Min, double m10Max, double g, double[] values) {
        Percentile p = Percentiles.of(values);
        return new Residuals(
                m10Min,
                m10Max,
                g,
                values.length,
                StatUtils.mean(values),
                p.evaluate(5),
                p.evaluate(16),
                p.evaluate(84),
                p.evaluate(95));
    }
}
