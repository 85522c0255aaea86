package org.gaiasel.loader.simulation;

import static org.gaiasel.common.table.DataType.BOOLEAN;
import static org.gaiasel.common.table.DataType.DOUBLE;
import static org.gaiasel.common.table.DataType.FLOAT;

import java.util.List;
import java.util.random.RandomGenerator;
import org.gaiasel.common.table.FieldRows.Field;
import org.gaiasel.udf.internal.Position;
import org.jspecify.annotations.Nullable;

/**
 * A star as a deep survey measures it, in two bands like DECam's.
 *
 * @param inGaia what the simulated Gaia has of it, if anything
 */
record MeasuredStar(
        Position position,
        double r,
        double i,
        double g,
        @Nullable Source inGaia) {
    static final List<Field<MeasuredStar>> FIELDS = List.of(
            Field.of("ra", DOUBLE, "deg", "pos.eq.ra;meta.main", "Right ascension", s -> s.position.lonDeg()),
            Field.of("dec", DOUBLE, "deg", "pos.eq.dec;meta.main", "Declination", s -> s.position.latDeg()),
            Field.of("r", FLOAT, "mag", "phot.mag;em.opt.R", "r magnitude", s -> (float) s.r),
            Field.of("i", FLOAT, "mag", "phot.mag;em.opt.I", "i magnitude", s -> (float) s.i),
            Field.of("true_g", FLOAT, "mag", "phot.mag;em.opt", "G, seen by Gaia or not", s -> (float) s.g),
            Field.of("in_gaia", BOOLEAN, null, "meta.code", "Whether the simulated Gaia has it", s -> s.inGaia != null),
            Field.of("is_simulated", BOOLEAN, null, "meta.code", "Always true: this is no real star", s -> true));

    private static final double SCATTER_ARCSEC = 0.1;

    /**
     * Dust reddens a star, and dims it less in the broad G band than in r. So the relation between the bands differs
     * from field to field.
     *
     * @param extinction of the star's field, in r
     */
    static MeasuredStar observe(
            Position position, double g, double extinction, @Nullable Source inGaia, RandomGenerator random) {
        double dust = extinction * random.nextDouble(0.8, 1.2);
        double ownColour = 0.4 * Math.exp(0.4 * random.nextGaussian());
        double r = g + 0.3 * (ownColour - 0.4) + 0.03 * ownColour * ownColour + 0.11 * dust;
        double i = r - ownColour - 0.26 * dust;
        double error = 0.005 + 0.01 * Math.exp(0.5 * (r - 21));
        return new MeasuredStar(
                offset(position, SCATTER_ARCSEC * random.nextGaussian(), SCATTER_ARCSEC * random.nextGaussian()),
                r + error * random.nextGaussian(),
                i + error * random.nextGaussian(),
                g,
                inGaia);
    }

    static Position offset(Position from, double eastArcsec, double northArcsec) {
        return new Position(
                from.lonDeg() + eastArcsec / 3600 / Math.cos(Math.toRadians(from.latDeg())),
                from.latDeg() + northArcsec / 3600);
    }
}
