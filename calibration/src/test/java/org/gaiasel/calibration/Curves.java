package org.gaiasel.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gaiasel.udf.Model;

/** Ratios from the formula itself, worked out here in the plainest way. */
public final class Curves {
    public static final Model OTHER =
            new Model("other", 0.9, 2.25, 0.75, -0.03, 0.8, -0.06, 0.05, -0.65, 0.3, 20.3, 0, 19, 21.2, 10);
    public static final double[] BINS =
            IntStream.range(0, 40).mapToDouble(bin -> (151 + 2 * bin) / 10.0).toArray();

    private Curves() {}

    /** With a width, averages over the bin by the midpoint rule. */
    public static double completeness(Model m, double g, double m10, double width) {
        double past = Math.max(0, m10 - m.mBreak());
        double x = m.ax() * m10 + m.bx() + (m.cx() - m.ax()) * past;
        double y = m.ay() * m10 + m.by() + (m.cy() - m.ay()) * past;
        double z = m.az() * m10 + m.bz() + (m.cz() - m.az()) * past;
        int points = width == 0 ? 1 : 50;
        return IntStream.range(0, points)
                .mapToDouble(i -> g + width * ((i + 0.5) / points - 0.5))
                .map(at -> 1 - Math.pow(1 + Math.exp(2 * (x - at) / y), -z))
                .average()
                .orElseThrow();
    }

    /** Patches p0, p1 and so on, at even steps over the model's calibrated range. */
    public static RatioTable table(Model model, int count, double width, double noise, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Patch> patches = IntStream.range(0, count)
                .mapToObj(i -> {
                    double m10 = model.m10Min() + i * (model.m10Max() - model.m10Min()) / (count - 1);
                    double[] ratios = Arrays.stream(BINS)
                            .map(g -> completeness(model, g, m10, width) + noise * random.nextGaussian())
                            .toArray();
                    return new Patch("p" + i, m10, null, BINS, ratios);
                })
                .toList();
        return new RatioTable("ratios.csv", patches, OptionalInt.empty(), false);
    }
}
