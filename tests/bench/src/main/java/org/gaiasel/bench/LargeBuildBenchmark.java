package org.gaiasel.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.gaiasel.common.Folders;
import org.gaiasel.common.Progress;
import org.gaiasel.formats.map.MapFile;
import org.gaiasel.formats.map.MapOptions;
import org.gaiasel.testing.Gaiasel;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.internal.Healpix;
import org.gaiasel.udf.internal.SourceId;

/** The command {@code map build} on as many tracers as DR3 has, in random order, beside a tenth as many. Needs 11 GB of disk. */
final class LargeBuildBenchmark implements Benchmark {
    private static final int FILES = 10;

    @Override
    public void run(Bench bench, Report report) throws Exception {
        int each = bench.rows(20_000_000);
        Path folder = Files.createDirectory(bench.folder.resolve("tracers"));
        IntStream.range(0, FILES)
                .parallel()
                .forEach(i -> TracerFile.write(
                        folder.resolve(i + ".csv"), (long) i * each, each, Healpix.cellCount(SourceId.ORDER)));
        Gaiasel gaiasel = Gaiasel.in(bench.folder.resolve("home")).withJavaOptions("-Xmx1g");
        gaiasel.run("status", "--version").output(); // the launcher prepares itself on first use

        double tenth = seconds(gaiasel, folder.resolve("0.csv"), each, bench);
        double all = seconds(gaiasel, folder, (long) FILES * each, bench);
        Folders.delete(folder);
        report.atMost(
                12,
                "`map build --orders 4:10` of %,d simulated tracers in a 1 GB heap".formatted((long) FILES * each),
                all,
                "%,d tracers".formatted(each),
                tenth);
    }

    private static double seconds(Gaiasel gaiasel, Path rows, long tracers, Bench bench) throws Exception {
        Path file = bench.folder.resolve("large.fits");
        double seconds = Timing.once(
                () -> gaiasel.run("map", "build", rows, "--orders=4:10", "--output", file, "--work-dir", bench.folder)
                        .output());
        M10Map map = MapFile.read(file, "large", MapOptions.NONE, Progress.warningsTo(System.err::println))
                .map();
        Timing.check(
                "the count of tracers",
                map.cells().stream().mapToDouble(M10Map.Cell::tracers).sum(),
                (double) tracers,
                0);
        Timing.check(
                "the mean M10",
                map.cells().stream().mapToDouble(M10Map.Cell::m10).average().orElseThrow(),
                TracerFile.M10,
                0.005);
        return seconds;
    }
}
