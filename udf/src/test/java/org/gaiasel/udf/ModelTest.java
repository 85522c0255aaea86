package org.gaiasel.udf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gaiasel.udf.Model.CG23;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelTest {
    @ParameterizedTest
    @CsvFileSource(resources = "completeness.csv", numLinesToSkip = 1)
    void agreesWithTheFormulaAt400Digits(double g, double m10, double exact) {
        assertThat(CG23.completeness(g, m10)).isCloseTo(exact, within(2e-10));
    }

    /** From gaiaunlimited's documentation. M10 is known to four decimals, and S changes twice as fast. */
    @ParameterizedTest
    @CsvSource({
        "20.9985, 0.72350425", "20.9956, 0.71772665", "20.9864, 0.69901098",
        "20.9821, 0.69006834", "21.0054, 0.73700795", "20.9739, 0.67268723"
    })
    void givesThePublishedValuesAtMagnitude21(double m10, double published) {
        assertThat(CG23.completeness(21, m10)).isCloseTo(published, within(1.1e-4));
    }

    /** For M10 = 21 the paper's lines give these x, y and z. */
    @Test
    void staysCloseToThePlainFormulaAllAlongTheCurve() {
        Model fixed = new Model("fixed", 0, 21.189386, 0, 0, 0.09745, 0, 0, 0.331787, 0, 20, 0, 19, 21, 10);
        for (double g = 18; g < 24; g += 1e-4) {
            double plain = -Math.expm1(-0.331787 * Math.log1p(Math.exp(2 * (21.189386 - g) / 0.09745)));
            assertThat(fixed.completeness(g, 21)).isCloseTo(plain, within(1e-10));
        }
    }

    @Test
    void isHalfCompleteWhereTheCurveForM10Of21Says() {
        assertThat(CG23.limitingMagnitude(0.5, 21)).isCloseTo(21.094032, within(1e-6));
    }

    @Test
    void theLimitingMagnitudeInvertsTheCurve() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 10_000; i++) {
            double s = random.nextDouble();
            double m10 = random.nextDouble(10, 22.04);
            assertThat(CG23.completeness(CG23.limitingMagnitude(s, m10), m10)).isCloseTo(s, within(1e-9));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {9.999, 22.04, 0.5, Double.NaN, Double.POSITIVE_INFINITY})
    void anUnusableM10GivesNaN(double m10) {
        assertThat(CG23.completeness(20, m10)).isNaN();
        assertThat(CG23.limitingMagnitude(0.5, m10)).isNaN();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1, -0.1, 1.1, Double.NaN})
    void aCompletenessThatTheCurveNeverReachesHasNoLimit(double s) {
        assertThat(CG23.limitingMagnitude(s, 21)).isNaN();
    }

    @ParameterizedTest
    @CsvSource({"-1.7e308, 1", "1.7e308, 0", "Infinity, NaN", "NaN, NaN"})
    void extremeMagnitudesSaturateAndOthersGiveNaN(double g, Double expected) {
        assertThat((Double) CG23.completeness(g, 21)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"19.10, false", "19.11, true", "21.23, true", "21.24, false"})
    void theCalibratedRangeIncludesItsEnds(double m10, boolean expected) {
        assertThat(CG23.isCalibrated(m10)).isEqualTo(expected);
    }
}
