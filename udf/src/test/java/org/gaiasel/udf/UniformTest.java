package org.gaiasel.udf;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UniformTest {
    /** Computed with Python's integers. Users' thinned mocks depend on these never changing. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            0, 0, 0.28176129772258496
            1, 0, 0.2818803453819423
            0, 1, 0.2668471864940366
            12345, 7, 0.28744003051155465
            -1, -1, 0.10391252628253034
            9223372036854775807, -9223372036854775808, 0.9696887896149007
            5853498713190525696, 42, 0.8899165275229866
            """)
    void theNumbersAreThoseOfTheManualsFormula(long key, long seed, double expected) {
        assertThat(Uniform.of(key, seed)).isEqualTo(expected);
    }

    @Test
    void neighbouringKeysAndSeedsFillASquareEvenly() {
        for (int[] next : new int[][] {{1, 0}, {0, 1}}) {
            int[] counts = new int[100];
            for (long key = 0; key < 200_000; key += 2) {
                counts[10 * (int) (10 * Uniform.of(key, 7)) + (int) (10 * Uniform.of(key + next[0], 7L + next[1]))]++;
            }
            // The 0.1 and 99.9 percentiles of chi-square with 99 degrees of freedom.
            assertThat(IntStream.of(counts)
                            .mapToDouble(n -> Math.pow(n - 1000, 2) / 1000)
                            .sum())
                    .isBetween(61.1, 148.2);
        }
    }
}
