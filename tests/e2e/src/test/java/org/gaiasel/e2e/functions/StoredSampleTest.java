package org.gaiasel.e2e.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gaiasel.cli.InProcess;
import org.gaiasel.testing.Run;
import org.gaiasel.testing.TestPostgres;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredSampleTest {
    /** Of the three bright stars two are good, and of the two faint ones neither. */
    private static final String STARS = """
            ra,dec,phot_g_mean_mag,bp_rp,ruwe
            45,20,17.5,1.2,1.0
            45,21,17.6,1.3,1.1
            45,22,17.7,1.4,2.0
            46,20,20.5,0.5,3.0
            46,21,20.6,0.6,3.0
            """;

    private final String url = TestPostgres.newDatabase();

    @Test
    void annotateTakesASampleOfTheDatabaseByItsName(@TempDir Path folder) throws IOException {
        Path stars = Files.writeString(folder.resolve("stars.csv"), STARS);
        Path map = Files.writeString(folder.resolve("sky.csv"), "hpx_order,hpx,m10\n0,0,20.5\n");
        Path out = folder.resolve("out.csv");
        run("install").output();
        run("map", "load", map, "--ordering", "nested").output();
        run("catalog", "load", stars, "--table", "mine.stars").output();
        run(
                        "sample",
                        "define",
                        "good",
                        "--table",
                        "mine.stars",
                        "--where",
                        "ruwe < 1.4",
                        "--order",
                        0,
                        "--g-bins",
                        "17:21:1",
                        "--colour",
                        "bp_rp",
                        "--colour-bins",
                        "0:2:1")
                .output();

        Run run = run("annotate", stars, out, "--sample", "good");
        run.output();
        assertThat(run.err()).contains("the sample good");
        List<String> lines = Files.readAllLines(out);
        assertThat(lines.get(0)).endsWith(",completeness,sample_completeness");
        assertThat(lines.stream()
                        .skip(1)
                        .mapToDouble(StoredSampleTest::fraction)
                        .toArray())
                .containsExactly(new double[] {0.6, 0.6, 0.6, 0.25, 0.25}, within(1e-9));

        Run slip = run("annotate", stars, folder.resolve("other.csv"), "--sample", "god");
        assertThat(slip.status()).isEqualTo(1);
        assertThat(slip.err()).contains("god", "good");
    }

    @Test
    void sparseBinsAreWarnedOfUnlessTheEstimateAllowsForThem(@TempDir Path folder) throws IOException {
        Path stars = Files.writeString(folder.resolve("stars.csv"), STARS + "45,20,17.5,1.2,1.0\n".repeat(15));
        run("catalog", "load", stars, "--table", "mine.stars").output();
        String define = "sample define good --replace --table mine.stars --where ruwe<1.4 --order 0 --g-bins ";

        assertThat(run((Object[]) (define + "17:21:1").split(" ", -1)).err())
                .contains("10% of the rows lie in bins of fewer than 10 rows", "--estimate hierarchical");
        for (String better : List.of("17:21:4", "17:21:1 --estimate hierarchical")) {
            assertThat(run((Object[]) (define + better).split(" ", -1)).err())
                    .contains("Defined the sample")
                    .doesNotContain("fewer than");
        }
    }

    private static double fraction(String line) {
        String[] values = line.split(",", -1);
        return Double.parseDouble(values[values.length - 1]) / Double.parseDouble(values[values.length - 2]);
    }

    private Run run(Object... words) {
        return InProcess.run(
                Stream.concat(Stream.of(words), Stream.of("--db", url)).toArray());
    }
}
