package org.gaiasel.calibration.ratios;

import java.util.Arrays;
import java.util.stream.Stream;
import org.gaiasel.common.sky.SkyGrid;
import org.gaiasel.formats.model.ModelFile;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.internal.Bins;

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
    private static final double MOST_RADIUS_ARCSEC = 60;
    private static final double LEAST_PATCH_ARCMIN = 0.01;
    private static final double MOST_PATCH_ARCMIN = 1800;

    public Recipe {
        if (!(radiusArcsec > 0 && radiusArcsec <= MOST_RADIUS_ARCSEC)) {
            throw new GaiaselException("--match-radius must be above 0 and at most 60 arcsec, not " + radiusArcsec);
        }
        if (!(maxDifference > 0) || splitAt < 1 || minTracers < 1) {
            throw new GaiaselException("--max-difference, --split-at and --min-tracers must be positive");
        }
        ModelFile.requireTransits(maxTransits);
    }

    /** Reads a patch's size in arcminutes: {@code 18x7.2}, or one number for a square. */
    public static SkyGrid grid(String size) {
        double[] arcmin = Stream.of(size.split("[xX×]", -1))
                .mapToDouble(side -> side.matches("\\d*\\.?\\d+") ? Double.parseDouble(side) : Double.NaN)
                .toArray();
        if (arcmin.length > 2
                || !Arrays.stream(arcmin).allMatch(side -> side >= LEAST_PATCH_ARCMIN && side <= MOST_PATCH_ARCMIN)) {
            throw new GaiaselException(
                    "'" + size + "' is not a patch's size, such as 18x7.2, from 0.01 to 1800 arcmin");
        }
        return new SkyGrid(arcmin[0] / 60, arcmin[arcmin.length - 1] / 60);
    }

    double radiusDeg() {
        return radiusArcsec / 3600;
    }
}
