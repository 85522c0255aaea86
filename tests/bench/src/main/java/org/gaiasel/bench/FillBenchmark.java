package org.gaiasel.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.TableFile;
import org.gaiasel.testing.Gaiasel;
import org.gaiasel.udf.internal.Healpix;
import org.gaiasel.udf.internal.SourceId;

/**
 * An all-sky {@code fill} with far more cells than fit in the heap, beside a tenth of the tracers in the same heap. One
 * tracer is let make a cell, so that 2 million of them make a map of the size that DR3's 200 million would.
 */
final class FillBenchmark implements Benchmark {
    private record Built(double seconds, long cells) {}

    @Override
    public void run(Bench bench, Report report) throws Exception {
        int tracers = bench.rows(2_000_000);
        Gaiasel gaiasel = Gaiasel.in(bench.folder.resolve("home")).withJavaOptions("-Xmx256m");
        gaiasel.run("status", "--version").output(); // the launcher prepares itself on first use

        Built tenth = build(gaiasel, tracers / 10, bench.folder);
        Built all = build(gaiasel, tracers, bench.folder);
        report.beside(
                "`map build --method fill` of the whole sky in a 256 MB heap: %,d cells from %,d simulated tracers"
                        .formatted(all.cells(), tracers),
                all.seconds(),
                "%,d cells from a tenth of them".formatted(tenth.cells()),
                tenth.seconds());
    }

    private static Built build(Gaiasel gaiasel, int tracers, Path folder) throws Exception {
        Path rows = folder.resolve("fill.csv");
        Path map = folder.resolve("fill.fits");
        TracerFile.write(rows, 0, tracers, Healpix.cellCount(SourceId.ORDER));
        double seconds = Timing.once(() -> gaiasel.run(
                        "map", "build", rows, "--method=fill", "--min-tracers=1", "--output", map, "--work-dir", folder)
                .output());
        long cells = 0;
        double sum = 0;
        try (Rows written = TableFile.open(map)) {
            while (written.next()) {
                if (written.get(1) instanceof Double m10 && !m10.isNaN()) {
                    cells++;
                    sum += m10;
                }
            }
        }
        Timing.check("the mean M10", sum / cells, TracerFile.M10, 0.005);
        Files.delete(rows);
        Files.delete(map);
        return new Built(seconds, cells);
    }
}
