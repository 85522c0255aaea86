package org.gaiasel.calibration.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gaiasel.calibration.Curves.OTHER;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.DoubleStream;
import org.gaiasel.calibration.Curves;
import org.gaiasel.calibration.Patch;
import org.gaiasel.calibration.RatioTable;
import org.gaiasel.udf.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FitterTest {
    private static final double[] TRUTH = {0.9, 2.25, 0.75, -0.03, 0.8, -0.06, 0.05, -0.65, 0.3, 20.3};

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.2})
    void exactRatiosGiveBackTheModelAndEachPatchsSigmoid(double width) {
        Fit fit = fit(new Fitter(width, 0, 19, 21, null, null, 1), Curves.table(OTHER, 23, width, 0, 1));

        for (int i = 0; i < TRUTH.length; i++) {
            assertThat(fit.estimates().get(i).p50()).isCloseTo(TRUTH[i], within(2e-4));
        }
        PatchSigmoid first = fit.sigmoids().get(0);
        assertThat(new double[] {first.x(), first.y(), first.z()})
                .containsExactly(new double[] {19.35, 0.23, 0.3}, within(1e-4));
        assertThat(warnings).isEmpty();
    }

    @Test
    void theOptimisersIntervalsHoldTheTruthTwoTimesInThree() {
        int inside = 0;
        for (int seed = 0; seed < 20; seed++) {
            List<FittedNumber> estimates =
                    fit(optimiser(), Curves.table(OTHER, 30, 0, 0.01, seed)).estimates();
            for (int i = 0; i < TRUTH.length; i++) {
                inside += estimates.get(i).p16() < TRUTH[i]
                                && TRUTH[i] < estimates.get(i).p84()
                        ? 1
                        : 0;
            }
            assertThat(estimates.get(10).p50()).isCloseTo(0.01, withinPercentage(8));
        }

        assertThat(inside / 200.0).isBetween(0.56, 0.8);
    }

    /** As in counted ratios: binomial noise, and an error in M10 that moves all the bins of a patch together. */
    @Test
    void theyDoSoTooWhenTheBinsOfAPatchShareTheirErrors() {
        int inside = 0;
        for (int seed = 0; seed < 30; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            RatioTable exact = Curves.table(OTHER, 60, 0, 0, 0);
            List<Patch> patches = exact.patches().stream()
                    .map(p -> new Patch(
                            p.name(),
                            p.m10() + 0.01 * random.nextGaussian(),
                            null,
                            p.g(),
                            DoubleStream.of(p.ratio())
                                    .map(s -> s + Math.sqrt(s * (1 - s) / 2000) * random.nextGaussian())
                                    .toArray()))
                    .toList();
            List<FittedNumber> estimates = fit(optimiser(), exact.with(patches)).estimates();
            for (int i = 0; i < TRUTH.length; i++) {
                inside += estimates.get(i).p16() < TRUTH[i]
                                && TRUTH[i] < estimates.get(i).p84()
                        ? 1
                        : 0;
            }
        }
        assertThat(inside / 300.0).isBetween(0.58, 0.78);
    }

    @Test
    void theSamplerAgreesWithTheOptimiser() {
        RatioTable table = Curves.table(OTHER, 30, 0, 0.005, 1);
        List<FittedNumber> peak = fit(optimiser(), table).estimates();
        List<FittedNumber> sampled = fit(sampler(2500, 1), table).estimates();

        for (int i = 0; i < peak.size(); i++) {
            double width = peak.get(i).p84() - peak.get(i).p16();
            assertThat(sampled.get(i).p50()).isCloseTo(peak.get(i).p50(), within(width / 4));
            assertThat(sampled.get(i).p84() - sampled.get(i).p16()).isCloseTo(width, withinPercentage(25));
            assertThat(sampled.get(i).autocorrelationTime()).isBetween(50.0, 250.0);
        }
        assertThat(warnings).singleElement().asString().contains("raise --steps");
    }

    @Test
    void aSeedDecidesTheChainHoweverManyCoresThereAre() throws Exception {
        RatioTable table = Curves.table(OTHER, 12, 0, 0.01, 1);
        ForkJoinPool oneCore = new ForkJoinPool(1);
        List<FittedNumber> alone =
                oneCore.submit(() -> fit(sampler(50, 1), table).estimates()).get();
        oneCore.shutdown();

        assertThat(fit(sampler(50, 1), table).estimates()).isEqualTo(alone);
        assertThat(fit(sampler(50, 2), table).estimates()).isNotEqualTo(alone);
    }

    /** The reference is scipy's least_squares with the same bounds. */
    @Test
    void dataThatBreakThePriorsGetTheBestModelWithinThem() {
        Model wrongWay =
                new Model("wrong", 0.9, 2.25, 0.75, -0.03, 0.8, 0.06, 0.05, -0.65, -0.1, 20.3, 0, 19, 21.2, 10);
        RatioTable table = Curves.table(wrongWay, 23, 0, 0, 1);

        Model best = fit(optimiser(), table).file().model();
        assertThat(best.cy()).isNegative();
        assertThat(best.cz()).isPositive();
        assertThat(best.sigma()).isCloseTo(0.008571, withinPercentage(0.5));
        assertThat(warnings).singleElement().asString().contains("cy, cz at the edge");

        List<FittedNumber> sampled = fit(sampler(200, 1), table).estimates();
        assertThat(sampled.get(5).p84()).isNegative();
        assertThat(sampled.get(8).p16()).isPositive();
    }

    @Test
    void heldOutPatchesHaveNoSayInTheFit() {
        Fitter fitter = new Fitter(0, 0.25, 19, 21, null, null, 7);
        RatioTable table = Curves.table(OTHER, 20, 0, 0.01, 1);
        Fit fit = fit(fitter, table);
        List<String> heldOut = fit.file().heldOut();
        List<Patch> spoilt = table.patches().stream()
                .map(p -> heldOut.contains(p.name())
                        ? new Patch(p.name(), p.m10(), null, p.g(), new double[p.bins()])
                        : p)
                .toList();

        assertThat(heldOut).hasSize(5).doesNotHaveDuplicates().doesNotContain("p0", "p19");
        assertThat(fit(fitter, table.with(spoilt)).file()).isEqualTo(fit.file());
    }

    @Test
    void aBrightSubsetNeedsItsOwnRangeForTheBreak() {
        Model bright = new Model("bright", 0.9, 1.8, 0.75, 0, 0.3, -0.06, 0, 0.4, 0.3, 15.5, 0, 14.8, 16.5, 20);
        RatioTable table =
                new RatioTable("rvs.csv", Curves.table(bright, 18, 0, 0, 1).patches(), OptionalInt.of(20), false);

        assertThatThrownBy(() -> fit(optimiser(), table)).hasMessageContainingAll("14.80 to 16.50", "--break-range");
        assertThatThrownBy(() -> fit(new Fitter(0, 0, 15, 16, 10, null, 1), table))
                .hasMessageContaining("up to 20 transits");
        Model found = fit(new Fitter(0, 0, 15, 16, null, null, 1), table).file().model();
        assertThat(found.mBreak()).isCloseTo(15.5, within(1e-4));
        assertThat(found.maxTransits()).isEqualTo(20);
    }

    @Test
    void tooLittleToFitIsRefused() {
        RatioTable table = Curves.table(OTHER, 6, 0, 0, 1);
        List<Patch> complete = table.patches().stream()
                .map(p -> new Patch(p.name(), p.m10(), null, new double[] {15, 16, 17, 18}, new double[] {1, 1, 1, 1}))
                .toList();

        assertThatThrownBy(() -> fit(optimiser(), table.with(table.patches().subList(0, 3))))
                .hasMessageContaining("at least 4 different M10");
        assertThatThrownBy(() -> fit(optimiser(), table.with(complete)))
                .hasMessageContaining("do the bins reach past M10?");
    }

    private static Fitter optimiser() {
        return new Fitter(0, 0, 19, 21, null, null, 1);
    }

    private static Fitter sampler(int steps, long seed) {
        return new Fitter(0, 0, 19, 21, null, new Sampling(32, steps, steps / 5), seed);
    }

    private Fit fit(Fitter fitter, RatioTable table) {
        return fitter.fit(table, warnings::add, step -> {});
    }
}
