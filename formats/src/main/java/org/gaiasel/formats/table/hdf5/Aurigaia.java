package org.gaiasel.formats.table.hdf5;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.formats.table.input.Input;
import org.jspecify.annotations.Nullable;

/**
 * The Aurigaia mocks, which keep a star's position in one array, in radians and arcseconds. They get the archive's
 * columns beside their own, from the values with noise where a file has those.
 */
final class Aurigaia {
    private static final double MAS_IN_ARCSEC = 1000;

    private Aurigaia() {}

    /** Returns the columns of any other table as they are. */
    static List<Hdf5Column> completed(List<Hdf5Column> stored, Input input) {
        Optional<Hdf5Column> place = observed(stored, "HCoordinates")
                .filter(column -> "3".equals(column.column().arraysize()));
        Optional<Hdf5Column> g = observed(stored, "Gmagnitude");
        if (place.isEmpty()
                || g.isEmpty()
                || stored.stream().anyMatch(column -> column.name().matches("ra|dec"))) {
            return stored;
        }
        if (input.name().matches("(?s).*noex[^/]*")) {
            input.warn(
                    "by its name this mock has no dust, so its stars are too bright and their completeness too high");
        }
        Optional<Hdf5Column> bp = observed(stored, "GBmagnitude");
        Optional<Hdf5Column> rp = observed(stored, "GRmagnitude");
        List<Hdf5Column> columns = new ArrayList<>(List.of(
                part(place.get(), 0, Math.toDegrees(1), "ra", "deg", "pos.eq.ra;meta.main"),
                part(place.get(), 1, Math.toDegrees(1), "dec", "deg", "pos.eq.dec;meta.main"),
                part(place.get(), 2, MAS_IN_ARCSEC, "parallax", "mas", "pos.parallax"),
                magnitude(g.get(), "phot_g_mean_mag")));
        bp.ifPresent(band -> columns.add(magnitude(band, "phot_bp_mean_mag")));
        rp.ifPresent(band -> columns.add(magnitude(band, "phot_rp_mean_mag")));
        rp.ifPresent(red -> bp.ifPresent(blue -> columns.add(colour(blue, red, "bp_rp"))));
        rp.ifPresent(red -> columns.add(colour(g.get(), red, "g_rp")));
        columns.addAll(stored);
        return columns;
    }

    private static Optional<Hdf5Column> observed(List<Hdf5Column> columns, String name) {
        return Stream.of(name + "Obs", name)
                .flatMap(wanted ->
                        columns.stream().filter(column -> column.name().equals(wanted)))
                .findFirst();
    }

    private static Hdf5Column part(Hdf5Column array, int index, double factor, String name, String unit, String ucd) {
        return new Hdf5Column(
                Column.of(name, DataType.DOUBLE).described(unit, ucd, "Simulated, from " + array.name()),
                row -> unlessNaN(factor * Array.getDouble(array.at(row), index)));
    }

    private static Hdf5Column magnitude(Hdf5Column band, String name) {
        return new Hdf5Column(
                band.column().named(name).described("mag", "phot.mag;em.opt", "Simulated, from " + band.name()),
                band.value());
    }

    private static Hdf5Column colour(Hdf5Column blue, Hdf5Column red, String name) {
        return new Hdf5Column(
                Column.of(name, DataType.DOUBLE)
                        .described("mag", "phot.color", "Simulated, " + blue.name() + " - " + red.name()),
                row -> blue.at(row) instanceof Number first && red.at(row) instanceof Number second
                        ? unlessNaN(first.doubleValue() - second.doubleValue())
                        : null);
    }

    private static @Nullable Double unlessNaN(double value) {
        return Double.isNaN(value) ? null : value;
    }
}
