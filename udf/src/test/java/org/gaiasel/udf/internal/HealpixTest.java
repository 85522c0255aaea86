package org.gaiasel.udf.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class HealpixTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/org/gaiasel/udf/healpix.csv", numLinesToSkip = 1)
    void agreesWithHealpy(int order, double ra, double dec, long nested, long ring, double centreRa, double centreDec) {
        assertThat(Healpix.cell(order, ra, dec)).isEqualTo(nested);
        assertThat(Healpix.fromRing(order, ring)).isEqualTo(nested);
        assertThat(Healpix.center(order, nested).lonDeg()).isCloseTo(centreRa, within(1e-10));
        assertThat(Healpix.center(order, nested).latDeg()).isCloseTo(centreDec, within(1e-10));
    }

    @ParameterizedTest
    @CsvSource({
        "7, 310.5, -27.5, 193241", "3, -28.64788975654116, 28.64788975654116, 210", "7, 0, -90, 131072",
        "7, 0, 90, 16383", "7, 0, 70, 15083", "7, 360, 70, 15083"
    })
    void placesPositionsThatOtherLibrariesGotWrong(int order, double ra, double dec, long cell) {
        assertThat(Healpix.cell(order, ra, dec)).isEqualTo(cell);
    }

    @Test
    void everyCellHoldsItsCentre() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 30_000; i++) {
            int order = i % 30;
            long cell = random.nextLong(Healpix.cellCount(order));
            Position centre = Healpix.center(order, cell);
            assertThat(Healpix.cell(order, centre.lonDeg(), centre.latDeg())).isEqualTo(cell);
        }
    }

    @Test
    void ringNumbersRunFromNorthToSouthAndEastwardsAlongEachRing() {
        int order = 5;
        Position last = new Position(0, 90);
        for (long ring = 0; ring < Healpix.cellCount(order); ring++) {
            Position centre = Healpix.center(order, Healpix.fromRing(order, ring));
            boolean isSameRing = Math.abs(centre.latDeg() - last.latDeg()) < 1e-9;
            assertThat(isSameRing ? centre.lonDeg() - last.lonDeg() : last.latDeg() - centre.latDeg())
                    .isPositive();
            last = centre;
        }
    }

    @Test
    void theQuickMethodFindsTheSameCellEvenOnEdgesAndBesideThem() {
        SplittableRandom random = new SplittableRandom(2);
        double[] fractions = {0, 1e-12, 1e-9, 1.1e-6, 0.5, 1 - 1.1e-6, 1 - 1e-9};
        for (int i = 0; i < 300_000; i++) {
            int order = i % 2 == 0 ? 12 : random.nextInt(4);
            long cell = random.nextLong(Healpix.cellCount(order));
            Position p = Healpix.pointIn(
                    order, cell, fractions[i % 7], i % 3 == 0 ? random.nextDouble() : fractions[i / 7 % 7]);
            assertThat((long) QuickCell.of(p.lonDeg(), p.latDeg()))
                    .as("%s", p)
                    .isEqualTo(Healpix.cell(12, p.lonDeg(), p.latDeg()));
        }
    }

    @Test
    void anImpossibleOrderOrCellIsRefusedWithTheValidRange() {
        assertThatThrownBy(() -> Healpix.cell(30, 0, 0)).hasMessage("HEALPix order 30 is outside 0 to 29");
        assertThatThrownBy(() -> Healpix.center(7, 196_608))
                .hasMessage("cell 196608 is outside 0 to 196607, the cells of order 7");
    }
}
