package org.gaiasel.bench;

import java.nio.file.Path;
import org.gaiasel.formats.map.MapExport;
import org.gaiasel.testing.Gaiasel;
import org.gaiasel.testing.Run;
import org.gaiasel.udf.SelectionFunction;

/** Short commands through the launcher, beside an empty Java program. The query starts and stops the embedded server. */
final class StartBenchmark implements Benchmark {
    private static final String QUERY = "SELECT TOP 1 gaiasel_completeness(10, 20, 20.9) AS p FROM gaiasel.m10_hpx7";

    @Override
    public void run(Bench bench, Report report) throws Exception {
        Path map = bench.folder.resolve("start.fits");
        new MapExport("simulated", bench.sky.trueMap(), true, null).write(map);
        Gaiasel gaiasel = Gaiasel.in(bench.folder.resolve("start"));
        gaiasel.run("map", "load", map).output();
        double expected = SelectionFunction.of(bench.sky.trueMap()).completeness(10, 20, 20.9);
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classes = Path.of(EmptyProgram.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toString();

        double[] seconds = Timing.medians(
                1,
                Math.max(3, bench.rows(15)),
                () -> Run.of(java, "-cp", classes, EmptyProgram.class.getName()).output(),
                () -> {
                    if (!gaiasel.run("--version").output().matches("gaiasel \\d+\\.\\d+\\S*\n")) {
                        throw new AssertionError("--version gave no version");
                    }
                },
                () -> {
                    String found = gaiasel.run("query", QUERY).output().substring("p\n".length());
                    Timing.check("the query", Double.parseDouble(found), expected, 1e-9);
                });

        report.atMost(3, "`--version`", seconds[1], "an empty Java program", seconds[0]);
        report.beside("A one-row `query` on the embedded server", seconds[2], "an empty Java program", seconds[0]);
    }
}
