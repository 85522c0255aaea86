package org.gaiasel.udf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.gaiasel.udf.internal.Healpix;
import org.gaiasel.udf.internal.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegionCompletenessTest {
    private static final double G = 20.8;
    /** Orders 2 to 12, and at G = 20.8 neighbours differ by anything from 0 to 1: far rougher than the sky. */
    private static final M10Map ROUGH = rough();

    private static final SelectionFunction FUNCTION = SelectionFunction.of(ROUGH);

    @ParameterizedTest
    @CsvSource({"0, 90", "123, -90", "10, 89.9", "0, 0", "359.999, 12", "-720, 60", "45, 0", "90, 41.8103149"})
    void agreesWithBruteForceAtThePolesTheSeamAndTheCornersOfFaces(double ra, double dec) {
        for (double radius : new double[] {2e-6, 1e-3, 0.2, 3, 40, 179.5}) {
            assertAgrees(ra, dec, radius);
        }
    }

    @Test
    void agreesWithBruteForceOnConesThatCrossTheCornersOfCells() {
        SplittableRandom random = new SplittableRandom(2);
        for (int i = 0; i < 40; i++) {
            M10Map.Cell cell = ROUGH.cells().get(random.nextInt(ROUGH.cells().size()));
            double size = Math.pow(10, random.nextDouble(-3, 1));
            Position centre = Healpix.pointIn(
                    cell.order(),
                    cell.index(),
                    Math.min(size, 1) * random.nextDouble(),
                    Math.min(size, 1) * random.nextDouble());
            assertAgrees(centre.lonDeg(), centre.latDeg(), size * 58.6 / (1 << cell.order()));
        }
    }

    @Test
    void aRadiusOfZeroIsThePointAndOf180TheWholeSky() {
        double sky = ROUGH.cells().stream()
                .mapToDouble(cell -> Model.CG23.completeness(G, cell.m10()) / Healpix.cellCount(cell.order()))
                .sum();
        assertThat(FUNCTION.regionCompleteness(5, 6, 180, G)).isCloseTo(sky, within(1e-12));
        assertThat(FUNCTION.regionCompleteness(5, 6, 1e300, G)).isCloseTo(sky, within(1e-12));
        assertThat(FUNCTION.regionCompleteness(5, 6, 0, G)).isEqualTo(FUNCTION.completeness(5, 6, G));
    }

    /** The hole is an order-12 cell whose southern corner is at (45, 0). */
    @ParameterizedTest
    @CsvSource({"1e-4", "0.01", "1", "30", "89"})
    void aConeGivesNaNAsSoonAsItReachesTheSmallestHole(double distance) {
        M10Map.Builder map = M10Map.builder(Model.CG23);
        LongStream.range(1, 12).forEach(face -> map.add(0, face, 21));
        for (int order = 1; order <= 12; order++) {
            map.add(order, 1, 21).add(order, 2, 21).add(order, 3, 21);
        }
        SelectionFunction holed = SelectionFunction.of(map.build());
        double step = Math.min(distance / 1000, 0.002);

        assertThat(holed.regionCompleteness(45, -distance, distance * (1 - 1e-9), 21.094032))
                .isCloseTo(0.5, within(1e-5));
        assertThat(holed.regionCompleteness(45, -distance, distance + step, 21)).isNaN();
        assertThat(holed.regionCompleteness(45, -distance, 2 * distance + 1, 21))
                .isNaN();
    }

    @Test
    void whatIsMissingGivesNaNAndWhatIsImpossibleIsRefused() {
        assertThat(FUNCTION.regionCompleteness(Double.NaN, 0, 1, G)).isNaN();
        assertThat(FUNCTION.regionCompleteness(0, 0, Double.POSITIVE_INFINITY, G))
                .isNaN();
        assertThat(FUNCTION.regionCompleteness(0, 0, 1, Double.NaN)).isNaN();
        assertThatThrownBy(() -> FUNCTION.regionCompleteness(0, 0, -0.5, G)).hasMessage("the radius -0.5 is negative");
        assertThatThrownBy(() -> FUNCTION.regionCompleteness(0, 91, 1, G)).hasMessageContaining("declination 91");
    }

    private static void assertAgrees(double ra, double dec, double radius) {
        // The spiral itself is good to only 0.002 where the cone holds more cells than it has points.
        assertThat(FUNCTION.regionCompleteness(ra, dec, radius, G))
                .as("%s, %s, %s", ra, dec, radius)
                .isCloseTo(bruteForce(ra, dec, radius), within(radius < 10 ? 3e-4 : 2e-3));
    }

    /** Averages over a sunflower spiral, whose points each stand for the same area. */
    private static double bruteForce(double ra, double dec, double radius) {
        int points = 100_000;
        double sinDec = Math.sin(Math.toRadians(dec));
        double cosDec = Math.cos(Math.toRadians(dec));
        double sum = 0;
        for (int i = 0; i < points; i++) {
            double halfChord = Math.sin(Math.toRadians(radius) / 2) * Math.sqrt((i + 0.5) / points);
            double outward = 1 - 2 * halfChord * halfChord;
            double aside = 2 * halfChord * Math.sqrt(1 - halfChord * halfChord);
            double bearing = i * Math.PI * (3 - Math.sqrt(5));
            double east = aside * Math.sin(bearing);
            double north = aside * Math.cos(bearing);
            double x = outward * cosDec - north * sinDec;
            double z = outward * sinDec + north * cosDec;
            sum += FUNCTION.completeness(
                    ra + Math.toDegrees(Math.atan2(east, x)),
                    Math.toDegrees(Math.atan2(z, Math.sqrt(x * x + east * east))),
                    G);
        }
        return sum / points;
    }

    private static M10Map rough() {
        M10Map.Builder map = M10Map.builder(Model.CG23);
        SplittableRandom random = new SplittableRandom(7);
        LongStream.range(0, 192).forEach(cell -> divide(map, 2, cell, random));
        return map.build();
    }

    private static void divide(M10Map.Builder map, int order, long cell, SplittableRandom random) {
        if (order < 12 && random.nextDouble() < (order < 5 ? 0.7 : 0.3)) {
            LongStream.range(0, 4).forEach(child -> divide(map, order + 1, 4 * cell + child, random));
        } else {
            map.add(order, cell, random.nextDouble(20.2, 21.3));
        }
    }
}
