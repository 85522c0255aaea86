package org.gaiasel.calibration.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gaiasel.calibration.Curves.OTHER;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.gaiasel.calibration.Curves;
import org.gaiasel.calibration.Patch;
import org.gaiasel.calibration.RatioTable;
import org.gaiasel.formats.model.ModelFile;
import org.gaiasel.udf.internal.Healpix;
import org.gaiasel.udf.internal.ScanCountModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckTest {
    private final List<String> warnings = new ArrayList<>();

    /** Patch n is observed n hundredths below the model, averaged over its bins. */
    private final RatioTable table = lowered(Curves.table(OTHER, 12, 0.2, 0, 1));

    @Test
    void residualsArePredictedMinusObservedOnTheHeldOutPatchesByRangeOfM10(@TempDir Path folder) throws IOException {
        ModelFile model = new ModelFile(OTHER, 0.2, List.of("p1", "p2", "p3", "p4", "p6", "p10"), false);
        Check check = new Check(table, model, warnings::add);
        check.write(folder, List.of(20.3, 25.0), 21);

        List<String> lines = Files.readAllLines(folder.resolve("residuals.csv"));
        assertThat(lines).hasSize(81).startsWith("m10_min,m10_max,g,n_patches,mean,p5,p16,p84,p95");
        // numpy.percentile([1, 2, 3, 4, 6], [5, 16, 84, 95]) is 1.2, 1.64, 4.72 and 5.6
        assertThat(numbers(lines.get(26)))
                .containsExactly(new double[] {19.2, 20.3, 20.1, 5, 0.032, 0.012, 0.0164, 0.0472, 0.056}, within(1e-5));
        assertThat(numbers(lines.get(71)))
                .containsExactly(new double[] {20.3, 21, 21.1, 1, 0.1, 0.1, 0.1, 0.1, 0.1}, within(1e-5));
        assertThat(check.summary()).isEqualTo("Model other on 6 held-out patches: the rms residual is 0.0526.");
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder(
                        "residuals.csv", "patches.csv", "residuals.png", "curves.png", "sigmoids.png");
        assertThat(warnings).containsExactly("ratios.csv has no ra and dec, so there are no maps");
    }

    @Test
    void theScanCountModelStandsBesideItWherePatchesHaveAPosition(@TempDir Path folder) throws IOException {
        // With nine scans and a uniform chance of detection, five or more succeed half the time.
        ScanCountModel scans = new ScanCountModel(
                new ScanCountModel.Detection(
                        new double[] {20}, new double[] {3}, new double[][] {{1}}, new double[][] {{1}}),
                new short[] {9},
                new byte[1]);
        Patch patch = table.patches().get(0);
        double rms = Math.sqrt(Arrays.stream(patch.ratio())
                .map(ratio -> (ratio - 0.5) * (ratio - 0.5))
                .average()
                .orElseThrow());
        RatioTable placed = table.with(List.of(
                new Patch("a", patch.m10(), Healpix.center(10, 0), patch.g(), patch.ratio()),
                table.patches().get(1)));
        Check check = new Check(placed, ModelFile.of(OTHER), scans, warnings::add);
        check.write(folder, List.of(), 21);

        List<String> lines = Files.readAllLines(folder.resolve("patches.csv"));
        assertThat(lines.get(0)).endsWith(",scan_count,scan_count_rms");
        assertThat(numbers(lines.get(1).replaceFirst(".*,([^,]+,[^,]+)$", "$1")))
                .containsExactly(new double[] {0.5, rms}, within(1e-5));
        assertThat(check.summary())
                .endsWith(String.format(Locale.ROOT, "scan-count model is %.4f, on the 1 with a position.", rms));
        assertThatThrownBy(() -> new Check(table, ModelFile.of(OTHER), scans, warnings::add))
                .hasMessageContaining("has no ra and dec");
    }

    @Test
    void aModelThatHeldNothingOutIsCheckedOnAllPatchesWithAWarning() {
        assertThat(new Check(table, ModelFile.of(OTHER), warnings::add).summary())
                .contains("on 12 patches");
        assertThat(warnings).singleElement().asString().contains("--holdout");
    }

    @Test
    void aModelForOtherTracersIsRefused() {
        RatioTable other = new RatioTable("dr4.csv", table.patches(), OptionalInt.of(20), false);

        assertThatThrownBy(() -> new Check(other, ModelFile.of(OTHER), warnings::add))
                .hasMessage("the tracers of dr4.csv have up to 20 transits, but the model other is for 10");
    }

    private static RatioTable lowered(RatioTable exact) {
        return exact.with(IntStream.range(0, exact.patches().size())
                .mapToObj(n -> {
                    Patch p = exact.patches().get(n);
                    return new Patch(
                            p.name(),
                            p.m10(),
                            null,
                            p.g(),
                            Arrays.stream(p.ratio()).map(r -> r - n / 100.0).toArray());
                })
                .toList());
    }

    private static double[] numbers(String line) {
        return Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray();
    }
}
