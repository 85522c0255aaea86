package org.gaiasel.loader.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PosteriorTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            1, 0, 0.083484861008832, 0.6
            5, 3, 0.385680822351016, 0.756036618664398
            40, 40, 0.956287088846307, 0.995756507529019
            1000, 937, 0.9284649479283, 0.943796444336442
            1000000, 3, 2.09280748684014e-06, 5.90375293510401e-06
            1800000000, 1300000000, 0.722211723305329, 0.722232720647108
            1800000000, 0, 9.68629927997059e-11, 1.01810081210963e-09
            """)
    void percentilesAreThoseOfScipy(long n, long k, double p16, double p84) {
        assertThat(new Posterior(n, k).percentile(16)).isCloseTo(p16, within((p84 - p16) * 1e-4));
        assertThat(new Posterior(n, k).percentile(84)).isCloseTo(p84, within((p84 - p16) * 1e-4));
    }
}
