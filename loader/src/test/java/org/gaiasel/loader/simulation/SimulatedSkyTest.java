package org.gaiasel.loader.simulation;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gaiasel.common.sky.Direction;
import org.gaiasel.common.table.Rows;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.SelectionFunction;
import org.gaiasel.udf.internal.Galactic;
import org.gaiasel.udf.internal.Healpix;
import org.gaiasel.udf.internal.Position;
import org.gaiasel.udf.internal.SourceId;
import org.junit.jupiter.api.Test;

class SimulatedSkyTest {
    private static final SimulatedSky SKY = new SimulatedSky();
    private static final SelectionFunction TRUTH = SelectionFunction.of(SKY.trueMap());
    private static final List<Star> STARS = stars(1_500_000);

    private record Star(long id, double ra, double dec, float g, short transits, double m10) {
        boolean isTracer() {
            return transits <= 10;
        }
    }

    @Test
    void tracersGiveBackTheTrueM10AtEveryDepth() {
        Map<Long, List<Star>> byDepth = STARS.stream()
                .filter(Star::isTracer)
                .collect(groupingBy(star -> Math.round(4 * TRUTH.m10ById(star.id()))));
        byDepth.values().removeIf(tracers -> tracers.size() < 2000);

        assertThat(byDepth).hasSizeGreaterThan(5);
        // A median of 2,000 tracers is good to about 0.005.
        byDepth.values().forEach(tracers -> assertThat(medianOffset(tracers)).isCloseTo(0, within(0.012)));
    }

    @Test
    void tracersGiveBackTheTrueM10OfTheCellsThatBlurAClusterToo() {
        Map<Long, List<Star>> byCell =
                STARS.stream().filter(Star::isTracer).collect(groupingBy(star -> SourceId.cell(7, star.id())));
        byCell.values().removeIf(tracers -> tracers.size() < 50);

        assertThat(byCell).containsKey(Healpix.cell(7, 200, -45));
        List<Star> tracers = byCell.values().stream().flatMap(List::stream).toList();
        assertThat(medianOffset(tracers)).isCloseTo(0, within(0.08));
    }

    @Test
    void weightingByTheModelUndoesTheThinning() {
        // Either side of M10 - 0.1, where the model removes up to two thirds: a slope of 0.28 over 0.25 mag.
        assertThat(weighted(-0.1, 0.15) / weighted(-0.35, -0.1)).isCloseTo(Math.pow(10, 0.07), within(0.02));
    }

    @Test
    void magnitudesAreLikeGaias() {
        // Of DR3's 1,811 million sources 210 million are tracers.
        assertThat(share(Star::isTracer)).isBetween(0.09, 0.16);
        assertThat(share(star -> star.g() < 19.5)).isBetween(0.4, 0.6);
        assertThat(STARS).allMatch(star -> star.g() >= 3 && star.g() < 23);
    }

    @Test
    void theSkyHasADiscABulgeAndClusters() {
        double pole = countAround(Galactic.toIcrs(0, 90), 3);
        double disc = countAround(Galactic.toIcrs(90, 0), 3);
        double bulge = countAround(Galactic.toIcrs(0, 0), 3);

        assertThat(disc).isGreaterThan(10 * pole);
        assertThat(bulge).isGreaterThan(5 * disc);
        assertThat(countAround(new Position(200, -45), 0.1)).isGreaterThan(5 * countAround(Galactic.toIcrs(0, 0), 0.1));
    }

    @Test
    void idsAreUniqueAndHoldTheCellOfThePosition() {
        assertThat(STARS.stream().mapToLong(Star::id).distinct().count()).isEqualTo(STARS.size());
        assertThat(STARS).allMatch(star -> star.id() >> 35 == Healpix.cell(12, star.ra(), star.dec()));
    }

    @Test
    void rowsComeInRandomSkyOrder() {
        long rising = IntStream.range(1, STARS.size())
                .filter(i -> STARS.get(i).id() > STARS.get(i - 1).id())
                .count();

        assertThat((double) rising / STARS.size()).isCloseTo(0.5, within(0.002));
    }

    @Test
    void aSeedGivesTheSameSourcesWhateverTheCountAndColumns() {
        Rows all = SKY.rows(100, 1);
        for (Star star : STARS.subList(0, 100)) {
            assertThat(all.next()).isTrue();
            Position galactic = Galactic.fromIcrs(star.ra(), star.dec());
            assertThat(all.get(0)).isEqualTo(star.id());
            assertThat((Double) all.get(4)).isCloseTo(galactic.latDeg(), within(1e-9));
            for (int i = 0; i < all.columns().size(); i++) {
                Object value = all.get(i);
                assertThat(value == null || all.columns().get(i).type().valueClass() == value.getClass())
                        .isTrue();
            }
        }
        assertThat(all.next()).isFalse();

        Rows other = SKY.rows(1, 2);
        other.next();
        assertThat(other.get(0)).isNotEqualTo(STARS.get(0).id());
    }

    @Test
    void theFineMapCoversTheSkyAndResolvesWhatOrder7Blurs() {
        M10Map map = SKY.fineTrueMap();
        SelectionFunction fine = SelectionFunction.of(map);

        assertThat(map.cells().size()).isBetween(2_900_000, 3_100_000);
        assertThat(List.of(map.minOrder(), map.maxOrder())).containsExactly(7, 10);
        assertThat(map.skyFraction()).isEqualTo(1);
        assertThat(fine.m10(200, -45)).isLessThan(TRUTH.m10(200, -45) - 0.3);
        assertThat(share(star -> Math.abs(fine.m10ById(star.id()) - star.m10()) < 0.02))
                .isGreaterThan(0.99);
    }

    private static double medianOffset(List<Star> tracers) {
        double[] offsets = tracers.stream()
                .mapToDouble(star -> star.g() - TRUTH.m10ById(star.id()))
                .sorted()
                .toArray();
        return offsets[offsets.length / 2];
    }

    private static double weighted(double fromM10, double toM10) {
        return STARS.stream()
                .filter(star -> star.g() - star.m10() >= fromM10 && star.g() - star.m10() < toM10)
                .mapToDouble(star -> 1 / Model.CG23.completeness(star.g(), star.m10()))
                .sum();
    }

    private static double share(Predicate<Star> condition) {
        return (double) STARS.stream().filter(condition).count() / STARS.size();
    }

    private static double countAround(Position center, double radiusDeg) {
        Direction axis = Direction.of(center);
        return STARS.stream()
                .filter(star -> Math.abs(star.dec() - center.latDeg()) < radiusDeg)
                .filter(star ->
                        Direction.of(new Position(star.ra(), star.dec())).dot(axis)
                                > Math.cos(Math.toRadians(radiusDeg)))
                .count();
    }

    private static List<Star> stars(int count) {
        List<Star> stars = new ArrayList<>();
        Rows rows = SKY.rows(
                count,
                1,
                List.of("source_id", "ra", "dec", "phot_g_mean_mag", "astrometric_matched_transits", "true_m10"));
        while (rows.next()) {
            stars.add(new Star(
                    (Long) rows.get(0),
                    (Double) rows.get(1),
                    (Double) rows.get(2),
                    (Float) rows.get(3),
                    (Short) rows.get(4),
                    (Double) rows.get(5)));
        }
        return stars;
    }
}
