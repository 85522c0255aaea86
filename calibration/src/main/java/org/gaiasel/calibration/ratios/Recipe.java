package org.gaiasel.calibration.ratios;

import org.gaiasel.udf.internal.SkyGrid;

/**
 * How ratios are counted.
 *
 * @param splitAt a patch with so many Gaia sources is halved, and so are its halves, into at most eight parts
 * @param maxDifference the most that r and G of a match may differ by
 * @param maxTransits the most transits that a tracer of M10 has
 * @param minTracers a patch with fewer is left out
 */
public record Recipe(
        SkyGrid grid,
        int splitAt,
        double radiusArcsec,
        double maxDifference,
        Bins bins,
        int maxTransits,
        int minTracers) {
    double radiusDeg() {
        return radiusArcsec / 3600;
    }
}
