package org.gaiasel.bench;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.Run;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.SelectionFunction;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Positions to completeness in process: {@link JavaLoops} under JMH, beside numpy and healpy on the same arrays. */
final class JavaBenchmark implements Benchmark {
    @Override
    public void run(Bench bench, Report report) throws Exception {
        int rows = bench.rows(10_000_000);
        SourceArrays sample = new SourceArrays(bench.sky, rows);
        M10Map map = bench.sky.trueMap();
        Path stars = write(bench.folder.resolve("stars.f8"), sample.ras, sample.decs, sample.gs);
        Path m10s = write(
                bench.folder.resolve("m10.f8"),
                map.cells().stream().mapToDouble(M10Map.Cell::m10).toArray());

        Path script = Outside.checkout().resolve("tests/bench/numpy_completeness.py");
        List<String> secondsAndSum = Run.of(
                        Outside.python("healpy"), script.toString(), stars.toString(), m10s.toString())
                .output()
                .lines()
                .toList();
        double[] result = new double[rows];
        SelectionFunction.of(map).completeness(sample.ras, sample.decs, sample.gs, result);
        Timing.check("Java", Arrays.stream(result).sum(), Double.parseDouble(secondsAndSum.get(1)), rows * 1e-9);

        OptionsBuilder options = new OptionsBuilder();
        options.include(JavaLoops.class.getName()).param("rows", String.valueOf(rows));
        options.addProfiler(GCProfiler.class).verbosity(VerboseMode.SILENT).shouldFailOnError(true);
        for (RunResult run : new Runner(options.build()).run()) {
            double bytes = Objects.requireNonNull(run.getSecondaryResults().get("gc.alloc.rate.norm"))
                            .getScore()
                    / rows;
            boolean isArrays = run.getParams().getBenchmark().endsWith("arrays");
            String work = isArrays ? "Java, arrays" : "Java, single calls";
            report.fasterBy(
                    isArrays ? 6 : 3,
                    "%s (%.2f bytes allocated a row)".formatted(work, bytes),
                    run.getPrimaryResult().getScore() / rows,
                    "numpy and healpy",
                    Double.parseDouble(secondsAndSum.get(0)) / rows);
        }
    }

    /** Writes big-endian doubles, for numpy to read. */
    static Path write(Path file, double[]... arrays) throws IOException {
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            for (double[] array : arrays) {
                for (double value : array) {
                    out.writeDouble(value);
                }
            }
        }
        return file;
    }
}
