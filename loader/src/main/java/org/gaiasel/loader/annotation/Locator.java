package org.gaiasel.loader.annotation;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.formats.table.gaia.Roles;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.SelectionFunction;
import org.gaiasel.udf.internal.Galactic;
import org.gaiasel.udf.internal.Position;

/** The ways in which a table can say where a source is, the best first. */
enum Locator {
    EQUATORIAL,
    GALACTIC,
    SOURCE_ID;

    static Locator in(Roles roles) {
        return Stream.of(values())
                .filter(place ->
                        place.roles().stream().allMatch(role -> roles.find(role).isPresent()))
                .findFirst()
                .orElseThrow(() -> new GaiaselException(roles.table() + " has no columns for "
                        + Stream.of(values()).map(Locator::toString).collect(joining(", or "))
                        + "; name them as in --column ra=NAME --column dec=NAME"));
    }

    List<Role> roles() {
        return switch (this) {
            case EQUATORIAL -> List.of(Role.RA, Role.DEC);
            case GALACTIC -> List.of(Role.L, Role.B);
            case SOURCE_ID -> List.of(Role.SOURCE_ID);
        };
    }

    /** Takes the values of its roles, in their order. */
    double m10(SelectionFunction function, Number[] values) {
        return switch (this) {
            case EQUATORIAL -> function.m10(values[0].doubleValue(), values[1].doubleValue());
            case GALACTIC -> {
                Position icrs = Galactic.toIcrs(values[0].doubleValue(), values[1].doubleValue());
                yield function.m10(icrs.lonDeg(), icrs.latDeg());
            }
            case SOURCE_ID -> function.m10ById(values[0].longValue());
        };
    }

    @Override
    public String toString() {
        return roles().stream().map(Role::toString).collect(joining(" and "));
    }
}
