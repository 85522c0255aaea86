package org.gaiasel.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gaiasel.cli.InProcess;
import org.gaiasel.common.Progress;
import org.gaiasel.formats.model.ModelFile;
import org.gaiasel.testing.Gaiasel;
import org.gaiasel.testing.Run;
import org.gaiasel.testing.TestPostgres;
import org.gaiasel.udf.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalibrationTest {
    private static final String TRUTH = """
            {"name": "truth", "ax": 0.9, "bx": 2.25, "cx": 0.8, "ay": -0.02, "by": 0.71, "cy": -0.05,
             "az": 0.05, "bz": -0.65, "cz": 0.15, "m_break": 20.3, "m10_min": 19.5, "m10_max": 21.3, "max_transits": 12}
            """;

    @TempDir
    Path folder;

    @Test
    void theWholeChainRecoversAModelThatIsNotThePapersAndTheDatabaseServesIt() throws IOException {
        Gaiasel gaiasel = Gaiasel.on(TestPostgres.newDatabase(), folder);
        Path truth = Files.writeString(folder.resolve("truth.json"), TRUTH);
        Path gaia = folder.resolve("gaia.fits");
        Path deep = folder.resolve("deep.fits");
        Path ratios = folder.resolve("ratios.csv");
        Path fitted = folder.resolve("fitted.json");
        Path plots = folder.resolve("check");

        InProcess.run("simulate", "--rows", "1e6", "--model", truth, "--deep", deep, gaia)
                .output();
        InProcess.run("calibrate", "ratios", "--gaia", gaia, "--deep", deep, "--max-transits", 12, "--output", ratios)
                .output();
        InProcess.run(
                        "calibrate",
                        "fit",
                        ratios,
                        "--bin-width",
                        0.2,
                        "--holdout",
                        0.1,
                        "--name",
                        "mine",
                        "--output",
                        fitted)
                .output();

        Run hopeless = InProcess.run("calibrate", "fit", ratios, "--mcmc", "--output", folder.resolve("no/m.json"));
        assertThat(hopeless.err()).contains("there is no folder").doesNotContain("Sampling");

        ModelFile file = ModelFile.read(fitted, Progress.warningsTo(warning -> {}));
        Model model = file.model();
        assertThat(file.isSimulated()).isTrue();
        assertThat(model.maxTransits()).isEqualTo(12);
        assertThat(model.m10Max() - model.m10Min()).isGreaterThan(1.6);
        assertThat(largestError(model)).isLessThan(0.01);
        assertThat(largestError(Model.CG23)).isGreaterThan(0.2);

        assertThat(InProcess.run("calibrate", "check", ratios, "--model", fitted, "--output", plots)
                        .output())
                .matches("Model mine on 20 held-out simulated patches: the rms residual is 0.00\\d\\d.\n");
        assertThat(plots.resolve("maps.png")).isNotEmptyFile();

        Path map = Files.writeString(folder.resolve("sky.csv"), "order,cell,m10\n0,0,20.5\n");
        assertThat(gaiasel.run("map", "load", map, "--model", fitted).err()).contains("Loaded the simulated map sky");
        String answer = gaiasel.run("query", "SELECT gaiasel_completeness(45, 40, 20.5) FROM gaiasel.maps")
                .output();
        assertThat(Double.parseDouble(answer.lines().toList().get(1)))
                .isCloseTo(model.completeness(20.5, 20.5), within(1e-9));

        Files.writeString(truth, TRUTH.replace("truth", "mine"));
        Run refused = gaiasel.run("map", "load", map, "--model", truth, "--replace");
        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.err()).contains("another model named mine");
    }

    /** Over all magnitudes and the whole calibrated range, against the formula written out anew. */
    private static double largestError(Model model) {
        double largest = 0;
        for (int step = 0; step <= 100; step++) {
            double m10 = model.m10Min() + step * (model.m10Max() - model.m10Min()) / 100;
            double past = Math.max(0, m10 - 20.3);
            double x = 0.9 * m10 + 2.25 - 0.1 * past;
            double y = -0.02 * m10 + 0.71 - 0.03 * past;
            double z = 0.05 * m10 - 0.65 + 0.1 * past;
            for (int hundredths = 1500; hundredths <= 2300; hundredths++) {
                double g = hundredths / 100.0;
                double expected = 1 - Math.pow((Math.tanh((g - x) / y) + 1) / 2, z);
                largest = Math.max(largest, Math.abs(model.completeness(g, m10) - expected));
            }
        }
        return largest;
    }
}
