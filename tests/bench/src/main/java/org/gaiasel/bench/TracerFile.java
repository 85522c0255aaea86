package org.gaiasel.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.gaiasel.udf.internal.SourceId;

/** A CSV file of simulated tracers and nothing else, in random order. Far quicker to write than the simulator's. */
final class TracerFile {
    /** The median of the magnitudes that are drawn. */
    static final double M10 = 20.8;

    private TracerFile() {}

    /** Scatters tracers, numbered from the first given, over the cells of order 12 that lie below a limit. */
    static void write(Path file, long first, int count, long cells) {
        SplittableRandom random = new SplittableRandom(first);
        StringBuilder lines =
                new StringBuilder("source_id,phot_g_mean_mag,astrometric_matched_transits,is_simulated\n");
        try (Writer out = Files.newBufferedWriter(file)) {
            for (long number = first; number < first + count; number++) {
                long microMag = Math.round((M10 + 0.35 * random.nextGaussian()) * 1e6);
                lines.append(SourceId.first(SourceId.ORDER, random.nextLong(cells)) + (number << 7))
                        .append(',');
                lines.append(microMag).insert(lines.length() - 6, '.').append(",8,true\n");
                if (lines.length() > 1 << 16) {
                    out.append(lines);
                    lines.setLength(0);
                }
            }
            out.append(lines);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
