package org.gaiasel.calibration.ratios;

import static java.util.stream.Collectors.groupingBy;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaiasel.udf.GaiaselException;

/**
 * The sky that the deep catalogue covers, cut into patches. A patch reaches only as far as its deep sources do, so that
 * the M10 of a small field is not that of its surroundings.
 */
final class PatchGrid {
    /** A whole box is part 1, and the halves of part n are 2n and 2n + 1. Those from 8 on are eighths. */
    private static final int FIRST_EIGHTH = 8;

    private final Recipe recipe;
    private final Map<Long, List<PatchCounts>> byBox = new HashMap<>();

    /** The footprint gives, for boxes of the recipe's grid, the extent of their deep sources. */
    PatchGrid(Map<Long, Box> footprint, List<GaiaStar> gaia, Recipe recipe) {
        this.recipe = recipe;
        Map<Long, List<GaiaStar>> stars =
                gaia.stream().collect(groupingBy(star -> recipe.grid().box(star.ra(), star.dec())));
        footprint.forEach((box, extent) -> byBox.put(
                box,
                divide(box, 1, extent.grownBy(recipe.radiusDeg()), stars.getOrDefault(box, List.of()))
                        .toList()));
    }

    PatchCounts of(DeepStar star) {
        for (PatchCounts patch : Objects.requireNonNullElse(
                byBox.get(recipe.grid().box(star.ra(), star.dec())), List.<PatchCounts>of())) {
            if (patch.box.contains(star.ra(), star.dec())) {
                return patch;
            }
        }
        throw new GaiaselException("the deep catalogue changed while it was being read");
    }

    List<PatchCounts> all() {
        return byBox.values().stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingLong(patch -> patch.id))
                .toList();
    }

    private Stream<PatchCounts> divide(long box, int part, Box extent, List<GaiaStar> around) {
        List<GaiaStar> stars =
                around.stream().filter(s -> extent.contains(s.ra(), s.dec())).toList();
        if (stars.size() < recipe.splitAt() || part >= FIRST_EIGHTH) {
            return Stream.of(new PatchCounts(2 * FIRST_EIGHTH * box + part, extent, stars, recipe));
        }
        return IntStream.of(0, 1)
                .boxed()
                .flatMap(half -> divide(box, 2 * part + half, extent.halves().get(half), stars));
    }
}
