package org.gaiasel.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gaiasel.common.Progress;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.map.MapFile;
import org.gaiasel.formats.map.MapOptions;
import org.gaiasel.formats.output.Heading;
import org.gaiasel.formats.output.OutputFormat;
import org.gaiasel.formats.table.TableFile;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.Run;
import org.gaiasel.udf.M10Map.Cell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar, started by the class behind {@code spark-submit}, with none of our libraries on Spark's path. */
class SparkSubmitIT {
    @Test
    void theJarRunsAsItIs(@TempDir Path folder) throws IOException {
        Path csv = Files.writeString(
                folder.resolve("a.csv"), "source_id,g,n\n4295806720,20.75,5\n34361129088,21.5,6\n38655544960,12,40\n");
        Path fits = folder.resolve("b.fits");
        try (Rows rows = TableFile.open(csv);
                OutputStream out = Files.newOutputStream(fits)) {
            OutputFormat.FITS.write(rows, Heading.of("b"), out);
        }
        Path map = folder.resolve("map.hdf5");

        Run run = submit(csv, fits, "--column", "transits=n", "--order", 3, "--min-tracers", 2, "--output", map);
        run.output();
        assertThat(run.err()).contains("for repeating a source", "Found 2 tracers in 6 rows");
        assertThat(MapFile.read(map, "map", MapOptions.NONE, Progress.warningsTo(warning -> {}))
                        .map()
                        .cells())
                .containsExactly(new Cell(3, 0, 21.125));
    }

    private static Run submit(Object... arguments) {
        List<String> command = SparkProcesses.java("org.apache.spark.deploy.SparkSubmit");
        LocalSpark.SETTINGS.forEach((name, value) -> command.addAll(List.of("--conf", name + "=" + value)));
        command.add(Outside.checkout().resolve("spark/target/gaiasel-spark.jar").toString());
        Stream.of(arguments).map(String::valueOf).forEach(command::add);
        return Run.of(command);
    }
}
