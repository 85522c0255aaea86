package org.gaiasel.adql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The motion of Barnard's star, with made-up errors, against {@code epochPropErr} of STILTS. */
class EpochErrorsTest {
    private static final String VALUES =
            "269.44850252543836, 4.739420051112412, 546.975939730948, -801.5509783684709, 10362.394206546573, -110.46822";
    private static final String ERRORS = "0.026, 0.029, 0.04, 0.031, 0.036";
    private static final String CORRELATIONS = "0.11, -0.12, 0.13, -0.14, 0.15, -0.16, 0.17, -0.18, 0.19, 0.2";

    /** Where ESA's array has the 5 errors and 10 correlations that STILTS also gives. */
    private static final int[] SHARED = {0, 1, 2, 3, 4, 6, 7, 8, 9, 11, 12, 13, 15, 16, 18};

    @ParameterizedTest
    @CsvSource({
        "1900, "
                + "3.641744145 10.79266208 0.03969344086 0.03317392593 0.174665417"
                + " -0.1101081559 0.1856670901 -0.9806890715 0.1574610368 -0.1210663954"
                + " 0.2882637956 -0.982150938 -0.1857894475 0.09012932257 -0.3437066567",
        "5016, "
                + "800.0027777 9899.538594 0.1807808094 0.6277339069 7.830818368"
                + " -0.9896658541 -0.9610563191 0.9975562458 -0.9899170887 0.9644124539"
                + " -0.9972237853 0.9999775797 -0.9648160435 0.9641390739 -0.997383978"
    })
    void everyFormGivesTheErrorsAndCorrelationsOfStilts(int epoch, String ofStilts) {
        double[] expected = Stream.of(ofStilts.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        String all = "(%s, %s, 0.13, %s, 2016, %d)".formatted(VALUES, ERRORS, CORRELATIONS, epoch);
        String arrays =
                "(ASTROMETRIC_PARAMETERS(%s), ASTROMETRIC_PARAMETER_ERROR(%s, %s, 546.975939730948, -110.46822, 0.13), 2016, %d)"
                        .formatted(VALUES, ERRORS, CORRELATIONS, epoch);

        for (String arguments : new String[] {all, arrays}) {
            double[] found = Archive.numbers("ESDC_EPOCH_PROP_ERROR" + arguments);
            assertThat(found).hasSize(21);
            // STILTS has an older astronomical unit, which differs in the ninth digit.
            for (int i = 0; i < SHARED.length; i++) {
                assertThat(found[SHARED[i]]).isCloseTo(expected[i], withinPercentage(1e-5));
            }
        }
        assertThat(Archive.numbers("ARRAY_ELEMENT(EPOCH_PROP_COVARIANCE" + all + ", 4, 2)")[0])
                .isCloseTo(expected[3] * expected[1] * expected[10], withinPercentage(1e-4));
    }
}
