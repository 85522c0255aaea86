package org.gaiasel.calibration.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.gaiasel.calibration.Patch;
import org.gaiasel.calibration.RatioTable;
import org.gaiasel.formats.model.ModelFile;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.Model;
import org.jspecify.annotations.Nullable;

/**
 * Fits the model to a table of ratios, as section 2.4 of the paper does. The same seed gives the same fit.
 *
 * @param binWidth the width in G over which the model is averaged; 0 takes its value at each bin's centre
 * @param holdout the share of the patches to leave out
 * @param maxTransits the threshold of the table's tracers; null for the one it gives, or else the paper's
 * @param sampling null to stop at the peak of the likelihood
 */
public record Fitter(
        double binWidth,
        double holdout,
        double lowestBreak,
        double highestBreak,
        @Nullable Integer maxTransits,
        @Nullable Sampling sampling,
        long seed) {
    /** A chain with fewer autocorrelation times than this cannot measure them, by emcee's rule. */
    private static final int FEWEST_TIMES = 50;

    public Fitter {
        ModelFile.requireBinWidth(binWidth);
        if (maxTransits != null) {
            ModelFile.requireTransits(maxTransits);
        }
        if (!(holdout >= 0 && holdout < 1)) {
            throw new GaiaselException("--holdout must be a fraction from 0 to below 1, not " + holdout);
        }
        if (!(lowestBreak < highestBreak)) {
            throw new GaiaselException("--break-range must rise, but runs from " + lowestBreak + " to " + highestBreak);
        }
    }

    /** The progress hears of each step of the sampler. */
    public Fit fit(RatioTable all, Consumer<String> warnings, IntConsumer progress) {
        int transits = Objects.requireNonNullElse(maxTransits, all.maxTransits().orElse(Model.CG23.maxTransits()));
        all.requireTransits(transits, "--max-transits");
        SplittableRandom random = new SplittableRandom(seed);
        List<String> heldOut = chooseHeldOut(all, random.nextDouble());
        Set<String> leftOut = new HashSet<>(heldOut);
        RatioTable table = all.with(
                all.patches().stream().filter(p -> !leftOut.contains(p.name())).toList());

        Priors priors = Priors.of(table, lowestBreak, highestBreak, transits);
        List<PatchSigmoid> sigmoids = PatchSigmoid.fitAll(table.patches(), binWidth);
        if (sigmoids.stream().noneMatch(PatchSigmoid::isKnown)) {
            throw new GaiaselException(
                    table.name() + ": no patch has 4 bins over which the ratio falls by 0.5, so there"
                            + " is no curve to fit; do the bins reach past M10?");
        }
        Peak peak = Optimiser.find(sigmoids, binWidth, priors);
        if (!peak.onBounds().isEmpty()) {
            warnings.accept("the best fit has " + String.join(", ", peak.onBounds()) + " at the edge of what the priors"
                    + " allow; see with calibrate check whether the model suits these data");
        }

        Map<String, Object> method = new LinkedHashMap<>();
        method.put("method", sampling == null ? "optimiser" : "mcmc");
        method.put("patches", table.patches().size());
        method.put("points", table.points());
        method.put("seed", seed);
        List<FittedNumber> estimates = peak.estimates();
        if (sampling != null) {
            Sampling.Posterior posterior =
                    sampling.run(peak, priors, new Likelihood(table.patches(), binWidth), random, progress);
            estimates = peak.rescaled(posterior.estimates());
            method.put("walkers", sampling.walkers());
            method.put("steps", sampling.steps());
            method.put("burn_in", sampling.burnIn());
            method.put("acceptance", posterior.acceptance());
            warnIfShort(sampling.steps() - sampling.burnIn(), estimates, warnings);
        }
        Model model =
                priors.model(estimates.stream().mapToDouble(FittedNumber::p50).toArray());
        if (!model.isUsable(model.m10Min()) || !model.isUsable(model.mBreak()) || !model.isUsable(model.m10Max())) {
            throw new GaiaselException(
                    table.name() + " leaves the model so open that the medians of its numbers give no"
                            + " curve; add patches, or fit without --mcmc");
        }
        return new Fit(new ModelFile(model, binWidth, heldOut, table.isSimulated()), estimates, sigmoids, method);
    }

    /** Takes patches at even steps along M10, but never the first or last, which set the calibrated range. */
    private List<String> chooseHeldOut(RatioTable table, double offset) {
        List<Patch> sorted = new ArrayList<>(table.patches());
        sorted.sort(Comparator.comparingDouble(Patch::m10).thenComparing(Patch::name));
        int inner = sorted.size() - 2;
        long count = holdout == 0 ? 0 : Math.min(inner, Math.max(1, Math.round(holdout * sorted.size())));
        List<String> names = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            names.add(sorted.get(1 + (int) ((i + offset) * inner / count)).name());
        }
        return names;
    }

    private static void warnIfShort(int steps, List<FittedNumber> estimates, Consumer<String> warnings) {
        double longest = estimates.stream()
                .mapToDouble(FittedNumber::autocorrelationTime)
                .max()
                .orElseThrow();
        if (!(longest >= 1 && steps >= FEWEST_TIMES * longest)) {
            warnings.accept(String.format(
                    Locale.ROOT,
                    "the %,d steps after the burn-in are fewer than %d autocorrelation times (%.0f steps or more each),"
                            + " so the percentiles are rough; raise --steps",
                    steps,
                    FEWEST_TIMES,
                    longest));
        }
    }
}
