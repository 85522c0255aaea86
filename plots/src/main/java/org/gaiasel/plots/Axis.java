package org.gaiasel.plots;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** A labelled range of values. With {@code from} above {@code to} it runs backwards. */
public record Axis(String label, double from, double to) {
    /** A round value, and how it is written. */
    record Tick(double value, String text) {}

    public Axis {
        if (!Double.isFinite(to - from) || from == to) {
            throw new IllegalArgumentException("the axis " + label + " cannot run from " + from + " to " + to);
        }
    }

    /** Returns an axis that holds all the finite values with a small margin, even if they are none or all equal. */
    public static Axis around(String label, double[]... values) {
        DoubleSummaryStatistics all = Arrays.stream(values)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        if (all.getCount() == 0) {
            return new Axis(label, 0, 1);
        }
        double span = all.getMax() - all.getMin();
        double margin = span > 0 ? span / 25 : Math.max(0.05, Math.abs(all.getMax()) / 200);
        return new Axis(label, all.getMin() - margin, all.getMax() + margin);
    }

    /** Returns an axis that leaves out the lowest and the highest 0.2% of the finite values, which would waste its room. */
    public static Axis bulkOf(String label, double[] values) {
        double[] sorted =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        int low = sorted.length / 500;
        int high = sorted.length - 1 - low;
        return low < high && sorted[low] < sorted[high]
                ? new Axis(label, sorted[low], sorted[high])
                : around(label, sorted);
    }

    /** Returns 0 at the start and 1 at the end. */
    double fraction(double value) {
        return (value - from) / (to - from);
    }

    /** Returns the multiples of 1, 2 or 5 times a power of ten that cut the axis into at most so many steps. */
    List<Tick> ticks(int mostSteps) {
        BigDecimal step = roundStep(Math.abs(to - from) / mostSteps);
        BigDecimal last = BigDecimal.valueOf(Math.max(from, to));
        BigDecimal first = BigDecimal.valueOf(Math.min(from, to))
                .divide(step, 0, RoundingMode.CEILING)
                .multiply(step);
        List<Tick> ticks = new ArrayList<>();
        for (BigDecimal value = first; value.compareTo(last) <= 0; value = value.add(step)) {
            ticks.add(new Tick(value.doubleValue(), value.toPlainString().replace('-', '−')));
        }
        return ticks;
    }

    private static BigDecimal roundStep(double least) {
        int power = (int) Math.floor(Math.log10(least));
        for (int digit : new int[] {1, 2, 5}) {
            BigDecimal step = BigDecimal.valueOf(digit, -power);
            if (step.doubleValue() >= least * (1 - 1e-9)) {
                return step;
            }
        }
        return BigDecimal.valueOf(1, -power - 1);
    }
}
