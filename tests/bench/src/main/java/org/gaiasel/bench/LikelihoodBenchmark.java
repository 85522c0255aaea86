package org.gaiasel.bench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.gaiasel.calibration.Patch;
import org.gaiasel.calibration.RatioTable;
import org.gaiasel.calibration.fit.Fitter;
import org.gaiasel.calibration.fit.Likelihood;
import org.gaiasel.calibration.fit.Sampling;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.Run;
import org.gaiasel.udf.Model;
import org.jspecify.annotations.Nullable;

/** The calibration at the paper's size, on the paper's curves with its scatter added. The scale shortens the chain. */
final class LikelihoodBenchmark implements Benchmark {
    private static final Model PAPER = Model.CG23;
    private static final int PATCHES = 2906;
    private static final int WALKERS = 32;
    private static final double[] BINS =
            IntStream.range(0, 40).mapToDouble(bin -> (151 + 2 * bin) / 10.0).toArray();

    @Override
    public void run(Bench bench, Report report) throws Exception {
        RatioTable table = ratios();
        List<String> secondsAndValue = numpy(bench, table.patches());
        Likelihood likelihood = new Likelihood(table.patches(), 0);
        List<Model> half = Collections.nCopies(WALKERS / 2, PAPER);
        Timing.check("the likelihood", likelihood.of(half)[0], Double.parseDouble(secondsAndValue.get(1)), 0.01);

        ForkJoinPool one = new ForkJoinPool(1);
        ForkJoinPool two = new ForkJoinPool(2);
        double[] times = Timing.bests(
                200,
                () -> one.submit(() -> likelihood.of(half)).get(),
                () -> two.submit(() -> likelihood.of(half)).get());
        // One value at a time, as numpy is timed: a longer piece of work is less likely ever to run undisturbed.
        double single = one.submit(() -> Timing.bests(500, () -> likelihood.of(List.of(PAPER)))[0])
                .get();
        one.shutdown();
        two.shutdown();
        double numpy = Double.parseDouble(secondsAndValue.get(0));
        String work =
                String.format(Locale.ROOT, "Likelihood, one core (%.1f ns a point)", 1e9 * single / table.points());
        String peer = String.format(Locale.ROOT, "numpy (%.1f ns a point)", 1e9 * numpy / table.points());
        report.fasterBy(10, work, single, peer, numpy);
        report.fasterBy(1.7, "Likelihood, two cores", times[1] / half.size(), "one core", times[0] / half.size());

        report.figure("Fit of 2,906 patches by the optimiser", Report.time(fit(table, null)));
        int steps = Math.max(100, bench.rows(10_000));
        report.figure(
                String.format(Locale.ROOT, "The same with 32 walkers and %,d steps, on every core", steps),
                Report.time(fit(table, new Sampling(WALKERS, steps, steps / 10))));
    }

    private static double fit(RatioTable table, @Nullable Sampling sampling) throws Exception {
        return Timing.once(() -> {
            Model found = new Fitter(0, 0, 19, 21, null, sampling, 1)
                    .fit(table, warning -> {}, step -> {})
                    .file()
                    .model();
            Timing.check("the fitted break", found.mBreak(), PAPER.mBreak(), 0.01);
            Timing.check("the fitted curve", found.completeness(21, 21), PAPER.completeness(21, 21), 0.003);
        });
    }

    private static RatioTable ratios() {
        SplittableRandom random = new SplittableRandom(1);
        List<Patch> patches = IntStream.range(0, PATCHES)
                .mapToObj(number -> {
                    double m10 = random.nextDouble(PAPER.m10Min(), PAPER.m10Max());
                    double[] ratios = Arrays.stream(BINS)
                            .map(g -> random.nextGaussian(PAPER.completeness(g, m10), PAPER.sigma()))
                            .toArray();
                    return new Patch(String.valueOf(number), m10, null, BINS, ratios);
                })
                .toList();
        return new RatioTable("simulated", patches, OptionalInt.empty(), true);
    }

    private static List<String> numpy(Bench bench, List<Patch> patches) throws Exception {
        Model m = PAPER;
        Path numbers = JavaBenchmark.write(
                bench.folder.resolve("ratios.f8"),
                new double[] {
                    m.ax(), m.bx(), m.cx(), m.ay(), m.by(), m.cy(), m.az(), m.bz(), m.cz(), m.mBreak(), m.sigma()
                },
                BINS,
                patches.stream().mapToDouble(Patch::m10).toArray(),
                patches.stream()
                        .map(Patch::ratio)
                        .flatMapToDouble(Arrays::stream)
                        .toArray());
        Path script = Outside.checkout().resolve("tests/bench/numpy_likelihood.py");
        List<String> command = List.of(Outside.python("numpy"), script.toString(), numbers.toString());
        return Run.of(command, Map.of("OPENBLAS_NUM_THREADS", "1"))
                .output()
                .lines()
                .toList();
    }
}
