package org.gaiasel.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.gaiasel.common.Progress;
import org.gaiasel.db.internal.Statements;
import org.gaiasel.db.internal.maps.Tiers.Choice;
import org.gaiasel.formats.sample.SampleFile;
import org.gaiasel.testing.Gaiasel;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.Run;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.SelectionFunction;
import org.gaiasel.udf.Subsample;
import org.jdbi.v3.core.Handle;

/** Loading a subsample and looking it up, in Java and on each tier: one with the default bins, and one like {@code rvs}. */
final class SamplesBenchmark implements Benchmark {
    private static final int ROUNDS = 5;
    private static final String STAR = "ra, dec, phot_g_mean_mag";

    /** A file that the peer has written, with the peer's time and the sum of its answers. */
    private record Case(String name, String label, Path file, double peerSeconds, double sum) {}

    @Override
    public void run(Bench bench, Report report) throws Exception {
        int rows = bench.rows(2_000_000);
        SourceArrays stars = new SourceArrays(bench.sky, rows);
        M10Map map = bench.sky.trueMap();
        Path positions = JavaBenchmark.write(bench.folder.resolve("stars.f8"), stars.ras, stars.decs, stars.gs);
        Path m10s = JavaBenchmark.write(
                bench.folder.resolve("m10.f8"),
                map.cells().stream().mapToDouble(M10Map.Cell::m10).toArray());
        Path script = Outside.checkout().resolve("tests/bench/numpy_samples.py");
        double[] peer = Run.of(
                        Outside.python("healpy", "h5py"),
                        "-B",
                        "" + script,
                        "" + positions,
                        "" + m10s,
                        "" + bench.folder)
                .output()
                .lines()
                .mapToDouble(Double::parseDouble)
                .toArray();
        List<Case> cases = List.of(
                new Case("usual", "default bins", bench.folder.resolve("usual.csv"), peer[0], peer[1]),
                new Case("published", "like `rvs`", bench.folder.resolve("published.h5"), peer[2], peer[3]));

        for (Case sample : cases) {
            inJava(sample, SelectionFunction.of(map), stars, report);
        }
        Gaiasel gaiasel = bench.gaiasel().withJavaOptions("-Xmx256m");
        gaiasel.run("sample", "load", cases.get(0).file()).output();
        Path large = cases.get(1).file();
        report.figure(
                "`sample load` of %d MB like `rvs`, in a 256 MB heap".formatted(Files.size(large) / 1_000_000),
                Report.time(
                        Timing.once(() -> gaiasel.run("sample", "load", large).output())));
        for (Choice tier : List.of(Choice.NATIVE, Choice.SQL)) {
            bench.useTier(tier);
            try (Handle handle = bench.database().jdbi().open()) {
                inSql(cases, handle, bench.stars(rows), rows, tier == Choice.NATIVE ? "native" : "SQL", report);
            }
        }
        for (Case sample : cases) {
            gaiasel.run("sample", "drop", sample.name()).output();
        }
    }

    private static void inJava(Case file, SelectionFunction map, SourceArrays stars, Report report) throws Exception {
        Subsample sample = SampleFile.read(file.file(), file.name(), Progress.warningsTo(System.err::println))
                .indexed();
        int rows = stars.gs.length;
        double[] colours = Arrays.stream(stars.gs).map(g -> g / 16).toArray();
        double[] result = new double[rows];
        Timing.Work work = sample.colour().isPresent()
                ? () -> map.sampleCompleteness(sample, stars.ras, stars.decs, stars.gs, colours, result)
                : () -> map.sampleCompleteness(sample, stars.ras, stars.decs, stars.gs, result);
        double seconds = Timing.medians(3, ROUNDS, work)[0];
        Timing.check("Java", Arrays.stream(result).filter(Double::isFinite).sum(), file.sum(), rows * 1e-9);
        report.fasterBy(
                3, "Java, arrays, " + file.label(), seconds / rows, "numpy and healpy", file.peerSeconds() / rows);
    }

    private static void inSql(List<Case> cases, Handle handle, String table, int rows, String tier, Report report)
            throws Exception {
        String sum = "SELECT sum(gaiasel.%s) FROM " + table;
        for (Case sample : cases) {
            String colour = sample.name().equals("usual") ? "" : ", phot_g_mean_mag / 16";
            String sql = sum.formatted("sample_completeness('" + sample.name() + "', " + STAR + colour + ")");
            double[] times = Timing.bests(
                    ROUNDS,
                    () -> Timing.check(
                            sql, handle.select(sql).mapTo(double.class).one(), sample.sum(), rows * 1e-9),
                    () -> Statements.run(handle, sum.formatted("completeness(" + STAR + ")")));
            String work = "`sample_completeness`, " + tier + ", " + sample.label();
            report.atMost(3, work, times[0] / rows, "`completeness`", times[1] / rows);
        }
    }
}
