package org.gaiasel.calibration.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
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
