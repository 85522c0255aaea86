package org.gaiasel.loader.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.gaiasel.common.Progress;
import org.gaiasel.common.tracers.Tiling;
import org.gaiasel.common.tracers.Tiling.Method;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.udf.Model;
import org.junit.jupiter.api.io.TempDir;

/** Short ways to write rows and build from them. */
abstract class Scene {
    static final String NAMES = "source_id,ra,dec,phot_g_mean_mag,astrometric_matched_transits";
    static final Tiling ORDER_7 = new Tiling(Method.SPLIT, 7, 7, 20);

    final List<String> warnings = new CopyOnWriteArrayList<>();
    final ReadOptions options = ReadOptions.DEFAULT.reportingTo(Progress.warningsTo(warnings::add));

    @TempDir
    Path folder;

    /** Invented rows, of which a third are tracers, crowded towards cell 0 at (45, 0). */
    static List<String> rows(int count, long seed) {
        Random random = new Random(seed);
        return IntStream.range(0, count)
                .mapToObj(i -> "%d,,,%s,%d"
                        .formatted(
                                (long) (Math.pow(random.nextDouble(), 4) * 8192) << 35 | (seed << 20 | i) << 7,
                                (float) (20.8 + 0.3 * random.nextGaussian()),
                                1 + random.nextInt(30)))
                .toList();
    }

    Path file(String name, List<String> rows) throws IOException {
        return Files.writeString(folder.resolve(name), NAMES + "\n" + String.join("\n", rows) + "\n");
    }

    BuiltMap build(Tiling tiling, Path... files) {
        try (WorkFolder work = WorkFolder.claim(folder.resolve("work"), "test")) {
            BuiltMap built = new MapBuilder(Model.CG23, tiling, work, 2).fromFiles(List.of(files), options);
            work.finish();
            return built;
        }
    }
}
