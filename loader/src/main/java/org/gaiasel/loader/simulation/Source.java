package org.gaiasel.loader.simulation;

import static org.gaiasel.common.table.DataType.BOOLEAN;
import static org.gaiasel.common.table.DataType.DOUBLE;
import static org.gaiasel.common.table.DataType.FLOAT;
import static org.gaiasel.common.table.DataType.LONG;
import static org.gaiasel.common.table.DataType.SHORT;

import java.util.List;
import java.util.SplittableRandom;
import org.gaiasel.common.table.FieldRows.Field;
import org.gaiasel.udf.internal.Galactic;
import org.gaiasel.udf.internal.Position;
import org.jspecify.annotations.Nullable;

/**
 * One simulated source. Its astrometry and colour are only plausible, for queries to select on, and are worked out
 * when they are asked for.
 *
 * @param height the sine of the Galactic latitude
 * @param seed for whatever else is random about the source
 */
record Source(
        long id, Position position, double height, double g, int transits, boolean isTracer, double m10, long seed) {
    /** The columns of the simulated catalogue, with the names and types of the Gaia archive's. */
    static final List<Field<Source>> FIELDS = List.of(
            Field.of("source_id", LONG, null, "meta.id;meta.main", "Identifier of a simulated source", Source::id),
            Field.of("ra", DOUBLE, "deg", "pos.eq.ra;meta.main", "Right ascension", s -> s.position.lonDeg()),
            Field.of("dec", DOUBLE, "deg", "pos.eq.dec;meta.main", "Declination", s -> s.position.latDeg()),
            Field.of("l", DOUBLE, "deg", "pos.galactic.lon", "Galactic longitude", Source::l),
            Field.of("b", DOUBLE, "deg", "pos.galactic.lat", "Galactic latitude", Source::b),
            Field.of("parallax", DOUBLE, "mas", "pos.parallax.trig", "Parallax", Source::parallax),
            Field.of("pmra", DOUBLE, "mas/yr", "pos.pm;pos.eq.ra", "Proper motion in ra, times cos dec", Source::pmra),
            Field.of("pmdec", DOUBLE, "mas/yr", "pos.pm;pos.eq.dec", "Proper motion in dec", Source::pmdec),
            Field.of("phot_g_mean_mag", FLOAT, "mag", "phot.mag;em.opt", "G magnitude", s -> (float) s.g),
            Field.of("bp_rp", FLOAT, "mag", "phot.color;em.opt.B;em.opt.R", "BP - RP colour", Source::colour),
            Field.of("ruwe", FLOAT, null, "stat.error", "Renormalised unit weight error", Source::ruwe),
            Field.of(
                    "astrometric_matched_transits",
                    SHORT,
                    null,
                    "meta.number",
                    "Transits used for astrometry; few for a tracer of M10",
                    s -> (short) s.transits),
            Field.of("true_m10", DOUBLE, "mag", "phot.mag;stat.median", "M10 of the simulated sky here", Source::m10),
            Field.of("is_simulated", BOOLEAN, null, "meta.code", "Always true: this is no Gaia source", s -> true));

    private enum Scatter {
        DISTANCE,
        PARALLAX,
        PMRA,
        PMDEC,
        COLOUR,
        RUWE
    }

    private double l() {
        return Galactic.fromIcrs(position.lonDeg(), position.latDeg()).lonDeg();
    }

    private double b() {
        return Math.toDegrees(Math.asin(height));
    }

    // As in Gaia, a source with few transits has a position and no more.

    private @Nullable Double parallax() {
        return isTracer ? null : trueParallax() + error() * gaussian(Scatter.PARALLAX);
    }

    private @Nullable Double pmra() {
        return isTracer ? null : (8 * trueParallax() + error()) * gaussian(Scatter.PMRA);
    }

    private @Nullable Double pmdec() {
        return isTracer ? null : (8 * trueParallax() + error()) * gaussian(Scatter.PMDEC);
    }

    private @Nullable Float ruwe() {
        return isTracer ? null : (float) (0.9 + 0.12 * Math.exp(0.8 * gaussian(Scatter.RUWE)));
    }

    private float colour() {
        double reddening = 0.8 * Math.exp(-Math.abs(height) / 0.08);
        return (float) (0.3 + reddening + 0.045 * g * Math.exp(0.4 * gaussian(Scatter.COLOUR)));
    }

    private double trueParallax() {
        return 0.4 * Math.exp(0.15 * (19 - g) + 0.7 * gaussian(Scatter.DISTANCE));
    }

    private double error() {
        return 0.015 + 0.5 * Math.exp(0.7 * (g - 20));
    }

    @SuppressWarnings("EnumOrdinal") // any numbers that differ will do
    private double gaussian(Scatter of) {
        return new SplittableRandom(seed + of.ordinal()).nextGaussian();
    }
}
