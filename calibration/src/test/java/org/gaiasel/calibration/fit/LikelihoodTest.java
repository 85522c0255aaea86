package org.gaiasel.calibration.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gaiasel.calibration.Curves;
import org.gaiasel.calibration.Patch;
import org.gaiasel.udf.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LikelihoodTest {
    @Test
    void isThePapersFormulaOverMorePatchesThanOneBlock() {
        Model model = Model.CG23;
        List<Patch> patches = Curves.table(model, 600, 0, 0.02, 1).patches();
        double expected = 0;
        for (Patch patch : patches) {
            for (int bin = 0; bin < patch.bins(); bin++) {
                double residual = patch.ratio()[bin] - Curves.completeness(model, patch.g()[bin], patch.m10(), 0);
                expected -= Math.log(model.sigma()) + residual * residual / (2 * model.sigma() * model.sigma());
            }
        }

        assertThat(new Likelihood(patches, 0).of(List.of(model, model)))
                .containsExactly(new double[] {expected, expected}, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"0", "0.2"})
    void nodesGiveThePlainSumForSteepCurvesAndPatchesThatLackBins(double width) {
        SplittableRandom random = new SplittableRandom(1);
        List<Patch> patches = IntStream.range(0, 60)
                .mapToObj(i -> {
                    double[] g = Arrays.stream(Curves.BINS)
                            .filter(bin -> random.nextInt(8) > 0)
                            .toArray();
                    double[] ratios = random.doubles(g.length).toArray();
                    return new Patch(
                            "p" + i, i < 2 ? 20 + i * 0.0999 : random.nextDouble(20, 20.0999), null, g, ratios);
                })
                .toList();
        PatchGroup group = PatchGroup.of(patches, new Predictor(width)).get(0);

        int byNodes = 0;
        for (int round = 0; round < 300; round++) {
            double ax = random.nextDouble(0, 1.5);
            double y = Math.exp(random.nextDouble(-4, 0));
            double z = Math.exp(random.nextDouble(-3, 2));
            double ay = y * random.nextDouble(-4, 4);
            double az = z * random.nextDouble(-4, 4);
            double mBreak = random.nextDouble(20, 20.5);
            Model model = new Model(
                    "any", ax, 20.3 - 20 * ax, 0.5, ay, y - 20 * ay, 0, az, z - 20 * az, 0, mBreak, 1, 19, 21, 10);
            double plain = group.squaresByPatches(model);
            assertThat(group.squares(model)).isCloseTo(plain, within(60 * 40 * 1e-10));
            byNodes += group.squares(model) != plain ? 1 : 0;
        }
        assertThat(byNodes).isBetween(30, 270);
    }

    @ParameterizedTest
    @CsvSource({"0, 5e-9", "0.2, 1e-4", "1, 1e-3"})
    void shortcutsHoldForEvenAndUnevenBins(double width, double tolerance) {
        SplittableRandom random = new SplittableRandom(1);
        Predictor predictor = new Predictor(width);
        for (int round = 0; round < 100; round++) {
            double[] g = round % 2 == 0
                    ? Curves.BINS
                    : random.doubles(40, 12, 24).sorted().toArray();
            double x = random.nextDouble(14, 23);
            double y = random.nextDouble(0.07, 0.6);
            double z = Math.exp(random.nextDouble(-3, 0.5));
            Model flat = new Model("flat", 0, x, 0, 0, y, 0, 0, z, 0, 20, 0, 19, 21, 10);
            double[] predicted = new double[g.length];
            predictor.predict(g, x, y, z, predicted);
            for (int bin = 0; bin < g.length; bin++) {
                assertThat(predicted[bin]).isCloseTo(Curves.completeness(flat, g[bin], 20, width), within(tolerance));
            }
        }
    }
}
