package org.gaiasel.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.gaiasel.common.OutputFile;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.map.MapExport;
import org.gaiasel.formats.output.Heading;
import org.gaiasel.formats.output.OutputFormat;
import org.gaiasel.testing.Gaiasel;

/** The command {@code annotate --thin} beside {@code annotate}, on simulated stars in a 256 MB heap. */
final class ThinBenchmark implements Benchmark {
    @Override
    public void run(Bench bench, Report report) throws Exception {
        int size = bench.rows(20_000_000);
        Path mock = bench.folder.resolve("mock.fits");
        Path map = bench.folder.resolve("map.fits");
        Path copy = bench.folder.resolve("annotated.parquet");
        try (Rows rows = SourceArrays.rows(bench.sky, size)) {
            OutputFile.write(mock, out -> OutputFormat.FITS.write(rows, Heading.of("simulated"), out));
        }
        new MapExport("simulated", bench.sky.trueMap(), true, null).write(map);
        Gaiasel gaiasel = bench.gaiasel().withJavaOptions("-Xmx256m");
        // The launcher prepares itself on first use.
        gaiasel.run("annotate", "--version").output();

        double[] seconds = Timing.bests(
                2,
                () -> gaiasel.run("annotate", mock, copy, "--map", map).output(),
                () -> gaiasel.run("annotate", mock, copy, "--map", map, "--thin")
                        .output());

        report.atMost(
                1,
                String.format(Locale.ROOT, "`annotate --thin` of %,d rows, 256 MB heap", size),
                seconds[1],
                "`annotate`",
                seconds[0]);
        Files.delete(mock);
        Files.delete(copy);
    }
}
