package org.gaiasel.loader.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gaiasel.common.table.Rows;
import org.gaiasel.udf.Model;
import org.junit.jupiter.api.Test;

class SimulatedSurveyTest {
    /** Its curves end so soon after M10 that tracers must set in more sharply than for the paper's. */
    private static final Model EARLY =
            new Model("early", 0.95, 1.25, 0.8, 0.01, -0.02, -0.12, 0.03, -0.35, 0.5, 20.2, 0, 19, 21.3, 15);

    private static final int PER_FIELD = 10_000;
    private static final SimulatedSurvey SURVEY = new SimulatedSky(EARLY).survey(5, 5 * PER_FIELD, 1);
    private static final List<double[]> GAIA =
            read(SURVEY.gaiaRows(), "ra", "dec", "phot_g_mean_mag", "astrometric_matched_transits", "true_m10");
    private static final List<double[]> DEEP = read(SURVEY.deepRows(), "ra", "dec", "true_g", "in_gaia", "r", "i");

    @Test
    void theDeepCatalogueHasEveryGaiaSourceATenthOfAnArcsecondAwayInEachCoordinate() {
        List<double[]> seen = DEEP.stream().filter(star -> star[3] == 1).toList();

        assertThat(seen.stream().map(star -> star[2]).toList())
                .isEqualTo(GAIA.stream().map(star -> star[2]).toList());
        assertThat(IntStream.range(0, GAIA.size())
                        .mapToDouble(i -> Math.pow(arcsec(GAIA.get(i), seen.get(i)), 2))
                        .average()
                        .orElseThrow())
                .isCloseTo(2 * 0.1 * 0.1, within(0.001));
    }

    @Test
    void theMedianOfEachFieldsTracersIsItsM10() {
        for (int field = 0; field < 5; field++) {
            List<double[]> sources = GAIA.subList(field * PER_FIELD, (field + 1) * PER_FIELD);
            double[] tracers = sources.stream()
                    .filter(s -> s[3] <= 15)
                    .mapToDouble(s -> s[2])
                    .sorted()
                    .toArray();
            assertThat(tracers[tracers.length / 2]).isCloseTo(sources.get(0)[4], within(0.025));
        }
    }

    @Test
    void someStarsHaveCloseNeighboursAndThoseNearTheBulgeAreReddened() {
        long pairs = IntStream.range(1, DEEP.size())
                .filter(i -> arcsec(DEEP.get(i - 1), DEEP.get(i)) < 1)
                .count();

        assertThat((double) pairs / DEEP.size()).isBetween(0.01, 0.03);
        assertThat(colour(DEEP.subList(0, 1000)))
                .isGreaterThan(colour(DEEP.subList(DEEP.size() - 1000, DEEP.size())) + 0.05);
    }

    @Test
    void aModelWithNoCurveInPartOfTheSkyIsRefused() {
        Model narrow = new Model("narrow", 1, 0.3, 0.8, 0, 0.1, -0.1, 0, 0.3, 0.4, 20, 0, 19, 20.9, 10);

        assertThatThrownBy(() -> new SimulatedSky(narrow)).hasMessageContainingAll("the model narrow", "no curve");
    }

    private static double colour(List<double[]> stars) {
        return stars.stream().mapToDouble(star -> star[4] - star[5]).average().orElseThrow();
    }

    private static double arcsec(double[] a, double[] b) {
        return 3600 * Math.hypot((a[0] - b[0]) * Math.cos(Math.toRadians(a[1])), a[1] - b[1]);
    }

    private static List<double[]> read(Rows rows, String... names) {
        List<String> all = rows.columns().stream().map(column -> column.name()).toList();
        List<double[]> table = new ArrayList<>();
        while (rows.next()) {
            table.add(List.of(names).stream()
                    .map(name -> rows.get(all.indexOf(name)))
                    .mapToDouble(
                            value -> value instanceof Boolean truth ? (truth ? 1 : 0) : ((Number) value).doubleValue())
                    .toArray());
        }
        return table;
    }
}
