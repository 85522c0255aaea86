package org.gaiasel.formats.table.gaia;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tests positions against the ids in the same rows.
 *
 * @param columns those that may hold Gaia ids
 */
record IdCheck(IdColumns ids, List<Integer> columns) {
    private static final double DEGREES_PER_RADIAN = Math.toDegrees(1);

    /** Whether there are ids, and none of their columns points to the positions. */
    boolean contradict(SampledPositions positions) {
        return !confirm(positions)
                && columns.stream().anyMatch(column -> ids.offsetDeg(column, positions::icrs) > IdColumns.FAR_DEG);
    }

    /** Says how the positions are wrong, if the ids agree with them once they are read in another way. */
    @Nullable
    String misreading(SampledPositions positions) {
        if (!contradict(positions)) {
            return null;
        }
        return Stream.of(
                        entry("in radians", positions.scaled(DEGREES_PER_RADIAN, DEGREES_PER_RADIAN)),
                        entry("in hours", positions.scaled(15, 1)),
                        entry("swapped", positions.swapped()),
                        entry("in the other of ICRS and Galactic", positions.inOtherFrame()))
                .filter(reading -> confirm(reading.getValue()))
                .map(Map.Entry::getKey)
                .findFirst()
                .map(how -> "the ids show that the coordinates are " + how + ", which the file does not say")
                .orElse(null);
    }

    private boolean confirm(SampledPositions positions) {
        return columns.stream().anyMatch(column -> ids.offsetDeg(column, positions::icrs) <= IdColumns.FAR_DEG);
    }
}
