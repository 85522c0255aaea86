package org.gaiasel.formats.table.gaia;

import java.util.List;
import java.util.Map;
import org.gaiasel.common.table.Column;
import org.gaiasel.udf.GaiaselException;

/** Which columns of a file or a table a build reads. One that is absent has the index -1. */
public record TracerColumns(int transits, int g, int id, int ra, int dec) {
    /** Refuses, by name, a table that cannot give tracers. */
    public static TracerColumns of(String table, List<Column> columns, Map<Role, String> named) {
        Roles roles = new Roles(table, columns, named);
        int transits = roles.find(Role.TRANSITS).orElseThrow(() -> lacking(table, Role.TRANSITS));
        int g = roles.find(Role.G).orElseThrow(() -> lacking(table, Role.G));
        int id = roles.find(Role.SOURCE_ID).orElse(-1);
        TracerColumns found = new TracerColumns(
                transits,
                g,
                id,
                roles.find(Role.RA).orElse(-1),
                roles.find(Role.DEC).orElse(-1));
        if (id < 0 && !found.hasPosition()) {
            throw new GaiaselException(table + " has neither source_id nor ra and dec, so its rows have no place on the"
                    + " sky; if they are under other names, give --column source_id=NAME, or ra=NAME and dec=NAME");
        }
        return found;
    }

    private static GaiaselException lacking(String table, Role role) {
        return new GaiaselException(
                "%s has no column %s, without which M10 cannot be computed; if it is under another name, give --column %s=NAME"
                        .formatted(table, role.archiveName(), role));
    }

    boolean hasPosition() {
        return ra >= 0 && dec >= 0;
    }
}
