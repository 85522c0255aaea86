package org.gaiasel.loader.simulation;

import static org.gaiasel.udf.internal.table.DataType.BOOLEAN;
import static org.gaiasel.udf.internal.table.DataType.DOUBLE;
import static org.gaiasel.udf.internal.table.DataType.FLOAT;
import static org.gaiasel.udf.internal.table.DataType.LONG;
import static org.gaiasel.udf.internal.table.DataType.SHORT;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.gaiasel.udf.internal.Galactic;
import org.gaiasel.udf.internal.Position;
import org.gaiasel.udf.internal.table.Column;
import org.gaiasel.udf.internal.table.DataType;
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
    static final List<Field> FIELDS = List.of(
            field("source_id", LONG, null, "meta.id;meta.main", "Identifier of a simulated source", Source::id),
            field("ra", DOUBLE, "deg", "pos.eq.ra;meta.main", "Right ascension", s -> s.position.lonDeg()),
            field("dec", DOUBLE, "deg", "pos.eq.dec;meta.main", "Declination", s -> s.position.latDeg()),
            field("l", DOUBLE, "deg", "pos.galactic.lon", "Galactic longitude", Source::l),
            field("b", DOUBLE, "deg", "pos.galactic.lat", "Galactic latitude", Source::b),
            field("parallax", DOUBLE, "mas", "pos.parallax.trig", "Parallax", Source::parallax),
            field("pmra", DOUBLE, "mas/yr", "pos.pm;pos.eq.ra", "Proper motion in ra, times cos dec", Source::pmra),
            field("pmdec", DOUBLE, "mas/yr", "pos.pm;pos.eq.dec", "Proper motion in dec", Source::pmdec),
            field("phot_g_mean_mag", FLOAT, "mag", "phot.mag;em.opt", "G magnitude", s -> (float) s.g),
            field("bp_rp", FLOAT, "mag", "phot.color;em.opt.B;em.opt.R", "BP - RP colour", Source::colour),
            field("ruwe", FLOAT, null, "stat.error", "Renormalised unit weight error", Source::ruwe),
            field(
                    "astrometric_matched_transits",
                    SHORT,
                    null,
                    "meta.number",
                    "Transits used for astrometry; few for a tracer of M10",
                    s -> (short) s.transits),
            field("true_m10", DOUBLE, "mag", "phot.mag;stat.median", "M10 of the simulated sky here", Source::m10),
            field("is_simulated", BOOLEAN, null, "meta.code", "Always true: this is no Gaia source", s -> true));

    /** A column and how a source fills it. */
    record Field(Column column, Function<Source, @Nullable Object> value) {}

    private enum Scatter {
        DISTANCE,
        PARALLAX,
        PMRA,
        PMDEC,
        COLOUR,
        RUWE
    }

    private static Field field(
            String name,
            DataType type,
            @Nullable String unit,
            String ucd,
            String description,
            Function<Source, @Nullable Object> value) {
        return new Field(Column.of(name, type).described(unit, ucd, description), value);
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
