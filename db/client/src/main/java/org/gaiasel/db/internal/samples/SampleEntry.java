package org.gaiasel.db.internal.samples;

import org.gaiasel.common.samples.SampleOrigin;
import org.gaiasel.udf.internal.samples.Estimate;
import org.gaiasel.udf.internal.samples.SampleGrid;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code gaiasel.samples}.
 *
 * @param parents the rows in all its bins
 * @param selected those of them that meet the condition
 * @param squareDegrees the area of its footprint, or null if it was counted before footprints were recorded
 */
public record SampleEntry(
        String name,
        SampleOrigin origin,
        SampleGrid grid,
        Estimate estimate,
        long parents,
        long selected,
        @Nullable Double squareDegrees) {}
