package org.gaiasel.formats.table.gaia;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gaiasel.common.table.Rows;
import org.gaiasel.udf.internal.Galactic;
import org.gaiasel.udf.internal.Position;
import org.jspecify.annotations.Nullable;

/** Reads the current row's position in ICRS, from ra and dec or else from l and b. */
public final class RowPositions {
    private final Rows checked;
    private final int lon;
    private final int lat;
    private final boolean isGalactic;

    private RowPositions(Rows rows, Roles roles, Role lonRole, Role latRole) {
        this.checked = new SourceRows(rows, roles, Set.of(lonRole, latRole));
        this.lon = roles.find(lonRole).orElseThrow();
        this.lat = roles.find(latRole).orElseThrow();
        this.isGalactic = lonRole == Role.L;
    }

    /** Returns nothing for rows that have neither pair. */
    public static Optional<RowPositions> of(Rows rows, Roles roles) {
        if (roles.find(Role.RA).isPresent()) {
            return Optional.of(new RowPositions(rows, roles, Role.RA, Role.DEC));
        }
        return roles.find(Role.L).isPresent()
                ? Optional.of(new RowPositions(rows, roles, Role.L, Role.B))
                : Optional.empty();
    }

    /** The indexes of the columns that it reads. */
    public List<Integer> columns() {
        return List.of(lon, lat);
    }

    /** Returns null if the row has no position. */
    public @Nullable Position read() {
        if (checked.get(lon) instanceof Number x && checked.get(lat) instanceof Number y) {
            return isGalactic
                    ? Galactic.toIcrs(x.doubleValue(), y.doubleValue())
                    : new Position(x.doubleValue(), y.doubleValue());
        }
        return null;
    }
}
