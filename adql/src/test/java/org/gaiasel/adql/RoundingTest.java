package org.gaiasel.adql;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RoundingTest {
    /** Many of these are ties or whole numbers in decimal, and lie just to one side of that in binary. */
    @Test
    void numbersAreRoundedAndTruncatedAsTheyAreWritten() {
        Random random = new Random(6);
        for (int i = 0; i < 1_000; i++) {
            int decimals = random.nextInt(13);
            long digits = 5 * (random.nextLong() >> (18 + random.nextInt(45)));
            BigDecimal x = BigDecimal.valueOf(digits, decimals);
            int places = decimals - random.nextInt(4);
            String arguments = "(" + x.toPlainString() + ", " + places + ")";

            assertThat(Archive.numbers("ROUND" + arguments + ", TRUNCATE" + arguments))
                    .as(arguments)
                    .containsExactly(
                            x.setScale(places, RoundingMode.HALF_UP).doubleValue(),
                            x.setScale(places, RoundingMode.DOWN).doubleValue());
        }
    }
}
