package org.gaiasel.e2e.maps;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.gaiasel.testing.Gaiasel;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.Run;
import org.gaiasel.testing.TestPostgres;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapBuildTest {
    @TempDir
    Path folder;

    @Test
    void healpyReadsTheMapOfARealCone() {
        Path map = folder.resolve("cone.fits");
        Gaiasel gaiasel = Gaiasel.on(TestPostgres.newDatabase(), folder);
        gaiasel.run("map", "build", Outside.shared("data/dr3_cone.parquet"), "--name", "cone", "--work-dir", folder)
                .output();
        gaiasel.run("map", "export", "cone", map).output();

        String script = "import sys, healpy; m = healpy.read_map(sys.argv[1], nest=True);"
                + " print(*['%d %.6f' % (i, m[i]) for i in (m > 0).nonzero()[0]])";
        assertThat(Run.of(Outside.python("healpy"), "-c", script, map.toString())
                        .output()
                        .strip())
                .isEqualTo("0 21.032627 70997 20.906460 92842 20.972926 147455 20.888451");
    }

    @Test
    void theMapNeverOverwritesRowsInAFolderThatItReads() throws IOException {
        Path rows = Files.write(Files.createDirectory(folder.resolve("rows")).resolve("stars.csv"), tracers(0));
        assertThat(Gaiasel.in(folder)
                        .run("map", "build", rows.getParent(), "--output", rows)
                        .err())
                .contains("would overwrite");
        assertThat(rows).hasBinaryContent(tracers(0));
    }

    @Test
    void aMapTooLargeForTheHeapEndsInAdvice() throws IOException {
        Path rows = Files.write(folder.resolve("stars.csv"), tracers(0));
        Gaiasel cramped = Gaiasel.in(folder).withJavaOptions("-Xmx20m");
        // Each lone tracer is followed down to order 12, leaving three cells at every order on the way.
        Run run = cramped.run(
                "map",
                "build",
                rows,
                "--orders=0:12",
                "--method=fill",
                "--min-tracers=1",
                "--output",
                folder.resolve("m.fits"),
                "--work-dir",
                folder);
        assertThat(run.err())
                .contains("Taking medians", "out of memory; give Java more")
                .doesNotContain("\tat ");
    }

    @Test
    void aBuildThatIsKilledResumes() throws Exception {
        Path rows = Files.createDirectory(folder.resolve("rows"));
        for (int i = 0; i < 30; i++) {
            Files.write(rows.resolve(i + ".csv"), tracers(i));
        }
        Path work = Files.createDirectory(folder.resolve("work"));
        Path map = folder.resolve("map.csv");
        List<String> command = Stream.of(
                        Outside.checkout().resolve("gaiasel"),
                        "map",
                        "build",
                        rows,
                        "--order=0",
                        "--threads=1",
                        "--output",
                        map,
                        "--work-dir",
                        work)
                .map(String::valueOf)
                .toList();

        Process killed = new ProcessBuilder(command).start();
        while (killed.isAlive() && filesIn(work) < 5) {
            Thread.sleep(5);
        }
        assertThat(killed.destroyForcibly().waitFor())
                .as("the status after SIGKILL")
                .isEqualTo(137);
        assertThat(map).doesNotExist();

        assertThat(Run.of(command).err()).contains("Resuming after", "Found 900,000 tracers in 900,000 rows");
        assertThat(Files.readAllLines(map).get(1)).startsWith("0,0,21.0,900000,");
        assertThat(work).isEmptyDirectory();
    }

    /** Invented tracers in base cell 0, in pairs around G = 21. */
    private static byte[] tracers(int file) {
        Random random = new Random(file);
        StringBuilder text = new StringBuilder("source_id,phot_g_mean_mag,astrometric_matched_transits\n");
        for (long number = file * 30_000L; number < (file + 1) * 30_000L; number++) {
            double g = 21 + (number % 2 == 0 ? 1 : -1) * (random.nextInt(512) / 1024.0);
            text.append((long) random.nextInt(1 << 24) << 35 | number << 7)
                    .append(',')
                    .append(g)
                    .append(",7\n");
        }
        return text.toString().getBytes(UTF_8);
    }

    private static long filesIn(Path work) throws IOException {
        // Not Files.walk, which fails if a file is renamed while it looks.
        try (Stream<Path> builds = Files.list(work)) {
            return builds.flatMap(build -> Stream.ofNullable(build.toFile().list()))
                    .mapToLong(names -> names.length)
                    .sum();
        }
    }
}
