package org.gaiasel.calibration.ratios;

import java.util.List;
import org.gaiasel.udf.Model;
import org.hipparchus.stat.descriptive.rank.Median;
import org.jspecify.annotations.Nullable;

/** One patch while it is counted: first it is given all of its matches, and then its other deep sources. */
final class PatchCounts {
    /** In the paper's model Gaia has 99% of the sources that are this much brighter than M10. */
    private static final double SURELY_SEEN = 2;
    /** As a 32-bit float, 20.4 is 20.3999996, and would fall short of its bin. */
    private static final double ROUNDING = 1e-6;

    final long id;
    final Box box;
    final int gaiaSources;
    final int tracers;
    final double m10;
    final int[] deep;
    final int[] matched;

    private final Recipe recipe;
    private final Transformation.Fit fit = new Transformation.Fit();
    private @Nullable Transformation transformation;

    PatchCounts(long id, Box box, List<GaiaStar> stars, Recipe recipe) {
        double[] magnitudes = stars.stream()
                .filter(GaiaStar::isTracer)
                .mapToDouble(GaiaStar::g)
                .toArray();
        this.id = id;
        this.box = box;
        this.gaiaSources = stars.size();
        this.tracers = magnitudes.length;
        this.m10 = new Median().evaluate(magnitudes);
        this.recipe = recipe;
        this.deep = new int[recipe.bins().count()];
        this.matched = new int[deep.length];
    }

    void addMatch(Match match) {
        fit.add(match);
        count(deep, match.gaia().g());
        count(matched, match.gaia().g());
    }

    void addUnmatched(DeepStar star) {
        if (isUsable()) {
            count(deep, transformation().g(star));
        }
    }

    boolean isUsable() {
        return tracers >= recipe.minTracers() && matches() >= Transformation.FEWEST_MATCHES && Model.CG23.isUsable(m10);
    }

    long matches() {
        return fit.matches();
    }

    Transformation transformation() {
        if (transformation == null) {
            transformation = fit.solve();
        }
        return transformation;
    }

    /** Whether so many bright stars are unmatched that the cause cannot be Gaia's selection. */
    boolean lacksBrightStars() {
        int all = 0;
        int missing = 0;
        for (int bin = 0; bin < deep.length && recipe.bins().center(bin) < m10 - SURELY_SEEN; bin++) {
            all += deep[bin];
            missing += deep[bin] - matched[bin];
        }
        return missing >= 10 && missing > 0.1 * all;
    }

    private void count(int[] counts, double g) {
        int bin = recipe.bins().of(g + ROUNDING);
        if (bin >= 0) {
            counts[bin]++;
        }
    }
}
