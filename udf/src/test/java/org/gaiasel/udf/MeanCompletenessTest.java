package org.gaiasel.udf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.gaiasel.udf.internal.ModelNumbers;
import org.junit.jupiter.api.Test;

class MeanCompletenessTest {
    private static final Model STEEP =
            new Model("steep", 1, 0.2, 0.8, 0, 0.05, -0.01, 0.05, 0.3, 0.4, 20, 0.02, 19, 21, 10);

    @Test
    void agreesWithSimpsonsRuleOnTheFormulaForBinsOfAnyWidth() {
        SplittableRandom random = new SplittableRandom(1);
        for (Model model : List.of(Model.CG23, STEEP)) {
            for (int i = 0; i < 150; i++) {
                double m10 = random.nextDouble(i % 5 == 0 ? 10 : 19, 21.7);
                double width = Math.pow(10, i % 3 == 0 ? random.nextDouble(-9, -2) : random.nextDouble(-2, 1.3));
                double gMin = m10 + random.nextDouble(-3, 1) - width * random.nextDouble();
                assertThat(model.meanCompleteness(gMin, gMin + width, m10))
                        .as("%s from %s over %s at %s", model.name(), gMin, width, m10)
                        .isCloseTo(simpson(model, gMin, width, m10), within(1e-9));
            }
        }
    }

    @Test
    void aBinOfNoWidthIsItsMagnitudeAndFarBinsAreOneOrZero() {
        assertThat(Model.CG23.meanCompleteness(21.094032, 21.094032, 21)).isCloseTo(0.5, within(1e-5));
        assertThat(Model.CG23.meanCompleteness(-Double.MAX_VALUE, -1.5, 21)).isEqualTo(1);
        assertThat(Model.CG23.meanCompleteness(99.999, Double.MAX_VALUE, 21)).isZero();
    }

    @Test
    void whatIsMissingGivesNaNAndSwappedEdgesAreRefused() {
        assertThat(Model.CG23.meanCompleteness(Double.NEGATIVE_INFINITY, 20, 21))
                .isNaN();
        assertThat(Model.CG23.meanCompleteness(20, Double.NaN, 21)).isNaN();
        assertThat(Model.CG23.meanCompleteness(20, 21, 23)).isNaN();
        assertThatThrownBy(() -> Model.CG23.meanCompleteness(21.5, 20.5, 21))
                .hasMessage("g_min 21.5 is above g_max 20.5; are they swapped?");
    }

    private static double simpson(Model model, double gMin, double width, double m10) {
        int steps = 2 * (int) (10 + 1000 * width);
        double sum = 0;
        for (int i = 0; i <= steps; i++) {
            double u = 2
                    * (ModelNumbers.sigmoid(model, m10).x() - gMin - width * i / steps)
                    / ModelNumbers.sigmoid(model, m10).y();
            double softplus = u > 40 ? u : Math.log1p(Math.exp(u));
            sum += (i == 0 || i == steps ? 1 : 2 + 2 * (i % 2))
                    * -Math.expm1(-ModelNumbers.sigmoid(model, m10).z() * softplus);
        }
        return sum / (3 * steps);
    }
}
