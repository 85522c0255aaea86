package org.gaiasel.bench;

import java.nio.file.Path;
import java.util.List;
import org.gaiasel.common.table.Rows;
import org.gaiasel.common.tracers.Tiling;
import org.gaiasel.formats.table.TableFile;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.loader.build.BuiltMap;
import org.gaiasel.loader.build.MapBuilder;
import org.gaiasel.loader.build.WorkFolder;
import org.gaiasel.udf.Model;

/** A patch by {@code fill}, from file to map on one thread, beside one pass over the file's values by the same reader. */
final class PatchBenchmark implements Benchmark {
    private static final int TRACERS = 100_000;
    /** Cells of order 12 in 2.5 square degrees, which is a patch about 1.5 degrees across. */
    private static final int CELLS = 3 << 12;

    private static final Tiling FILL = Tiling.of(null, null, Tiling.Method.FILL, Tiling.DEFAULT_MIN_TRACERS);

    @Override
    public void run(Bench bench, Report report) throws Exception {
        Path file = bench.folder.resolve("patch.csv");
        TracerFile.write(file, 0, TRACERS, CELLS);
        double[] times = Timing.medians(10, 21, () -> build(file, bench.folder), () -> read(file));
        report.atMost(
                2, "A `fill` patch from 100,000 simulated tracers in CSV", times[0], "reading the file", times[1]);
    }

    private static void build(Path file, Path folder) {
        try (WorkFolder work = WorkFolder.claim(folder, "patch")) {
            BuiltMap built = new MapBuilder(Model.CG23, FILL, work, 1).fromFiles(List.of(file), ReadOptions.DEFAULT);
            Timing.check("the count of tracers", (double) built.tracers(), TRACERS, 0);
        }
    }

    private static void read(Path file) {
        long values = 0;
        TableFile table = TableFile.of(new Input(file, "patch", ReadOptions.DEFAULT));
        try (Rows rows = table.parts(Long.MAX_VALUE).get(0).open()) {
            while (rows.next()) {
                for (int column = 0; column < 3; column++) {
                    values += rows.get(column) == null ? 0 : 1;
                }
            }
        }
        Timing.check("the count of values", (double) values, 3 * TRACERS, 0);
    }
}
