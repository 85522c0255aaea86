package org.gaiasel.calibration.ratios;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gaiasel.common.Progress;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.udf.GaiaselException;

/** Measures Gaia's completeness against a deeper catalogue, as section 2.3 of the paper does. */
public record RatioCounter(Recipe recipe, Progress progress) {
    public CountTables count(Path gaiaFile, ReadOptions gaiaOptions, DeepCatalogue deep) {
        GaiaCatalogue gaia = new GaiaCatalogue(gaiaFile, gaiaOptions, recipe.maxTransits());

        Crossmatch crossmatch = new Crossmatch(gaia.stars(), recipe.radiusDeg(), recipe.maxDifference());
        Map<Long, Box> footprint = new HashMap<>();
        deep.forEach("Matching", star -> {
            crossmatch.offer(star);
            footprint.merge(recipe.grid().box(star.ra(), star.dec()), Box.around(star), Box::with);
        });
        List<Match> matches = crossmatch.matches();
        if (matches.isEmpty()) {
            throw new GaiaselException(("no source of %s has one of %s within %s arcsec and %s mag; do they cover the"
                            + " same sky, and is r a magnitude?")
                    .formatted(gaia.name(), deep.name(), recipe.radiusArcsec(), recipe.maxDifference()));
        }

        // A source with no colour could be binned only if it is matched. Counting those would raise the ratios.
        PatchGrid patches = new PatchGrid(footprint, gaia.stars(), recipe);
        BitSet isMatched = new BitSet();
        for (Match match : matches) {
            isMatched.set(match.deep().number());
            if (!Double.isNaN(match.deep().colour())) {
                patches.of(match.deep()).addMatch(match);
            }
        }
        deep.forEach("Counting", star -> {
            if (!isMatched.get(star.number()) && !Double.isNaN(star.colour())) {
                patches.of(star).addUnmatched(star);
            }
        });

        if (gaia.rowsWithoutPosition() > 0) {
            warn(
                    "%s: %,d rows lack a position, and count as missing from Gaia",
                    gaia.name(), gaia.rowsWithoutPosition());
        }
        if (deep.rowsLeftOut() > 0) {
            warn("%s: %,d rows lack a position, r or i, and are not counted", deep.name(), deep.rowsLeftOut());
        }
        return new CountTables(usable(patches.all()), recipe, gaia.isSimulated() || deep.isSimulated());
    }

    private List<PatchCounts> usable(List<PatchCounts> all) {
        List<PatchCounts> usable = all.stream().filter(PatchCounts::isUsable).toList();
        String needs = "%d tracers (--min-tracers) and %d matches with r and i"
                .formatted(recipe.minTracers(), Transformation.FEWEST_MATCHES);
        if (usable.isEmpty()) {
            throw new GaiaselException(
                    "none of the " + all.size() + " patches has " + needs + "; try a larger --patch-size");
        }
        if (usable.size() < all.size()) {
            warn("%,d of %,d patches are left out, for want of %s", all.size() - usable.size(), all.size(), needs);
        }
        List<PatchCounts> suspect =
                usable.stream().filter(PatchCounts::lacksBrightStars).toList();
        if (!suspect.isEmpty()) {
            warn(
                    "in %,d of the patches, such as %d, over a tenth of the bright stars have no match; does the Gaia"
                            + " file cover all of the deep one, and are the positions of one epoch?",
                    suspect.size(), suspect.get(0).id);
        }
        return usable;
    }

    @SuppressWarnings("AnnotateFormatMethod") // the annotation is not among our dependencies
    private void warn(String format, Object... values) {
        progress.warn(String.format(Locale.ROOT, format, values));
    }
}
