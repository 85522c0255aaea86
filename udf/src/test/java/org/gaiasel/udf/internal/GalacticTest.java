package org.gaiasel.udf.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GalacticTest {
    @Test
    void theQuickGalacticCellIsThatOfTheExactMethod() {
        SplittableRandom random = new SplittableRandom(5);
        for (int i = 0; i < 300_000; i++) {
            // A third lie around the north Galactic pole, down to the pole itself.
            double reach = Math.pow(10, -random.nextDouble(16));
            double ra = i % 3 == 0 ? 192.85948 + reach * random.nextDouble(-1, 1) : random.nextDouble(-5, 365);
            double dec = i % 3 == 0 ? 27.12825 + reach * random.nextDouble(-1, 1) : random.nextDouble(-90, 90);
            Position exact = Galactic.fromIcrs(ra, dec);

            assertThat(QuickGalacticCell.of(ra, dec)).isEqualTo((int) Healpix.cell(12, exact.lonDeg(), exact.latDeg()));
        }
    }

    /** From astropy, whose Galactic frame is 25 mas from Gaia's. The last two define Gaia's frame. */
    @ParameterizedTest
    @CsvSource({
        "0, 0, 266.404988, -28.936178",
        "180, 60, 159.883307, 39.554440",
        "280.4652, -32.8884, 80.894181, -69.756094",
        "122.93192, 89.99999999, 192.85948, 27.12825",
        "32.93192, 0, 282.85948, 0"
    })
    void convertsBothWays(double l, double b, double ra, double dec) {
        assertThat(Galactic.toIcrs(l, b).lonDeg()).isCloseTo(ra, within(3e-5));
        assertThat(Galactic.toIcrs(l, b).latDeg()).isCloseTo(dec, within(3e-5));
        assertThat(Galactic.fromIcrs(ra, dec).latDeg()).isCloseTo(b, within(3e-5));
        double east = Math.IEEEremainder(Galactic.fromIcrs(ra, dec).lonDeg() - l, 360) * Math.cos(Math.toRadians(b));
        assertThat(east).isCloseTo(0, within(3e-5));
    }

    @Test
    void manyCellsAtOnceAreThoseOfSinglePositions() {
        SplittableRandom random = new SplittableRandom(1);
        double[] ra = random.doubles(2000, -20, 380).toArray();
        double[] dec = random.doubles(2000, -90, 90).toArray();
        ra[105] = Double.NaN;
        dec[106] = 90;
        int[] cells = new int[1900];

        new QuickGalacticCell.Many(cells.length).find(ra, dec, 100, cells.length, cells);

        assertThat(cells)
                .isEqualTo(IntStream.range(100, 2000)
                        .map(i -> QuickGalacticCell.of(ra[i], dec[i]))
                        .toArray());
    }
}
