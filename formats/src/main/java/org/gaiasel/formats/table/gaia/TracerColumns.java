package org.gaiasel.formats.table.gaia;

import org.gaiasel.udf.GaiaselException;

/** Which columns of a file or a table a build reads. One that is absent has the index -1. */
public record TracerColumns(int transits, int g, int id, int ra, int dec) {
    /** Refuses, by name, a table that cannot give tracers. Without an id, it needs ra and dec themselves. */
    public static TracerColumns of(Roles roles) {
        TracerColumns found = withAnyPlace(roles);
        if (found.id < 0 && (found.ra < 0 || found.dec < 0)) {
            throw unplaced(roles);
        }
        return found;
    }

    static TracerColumns withAnyPlace(Roles roles) {
        int transits = roles.require(Role.TRANSITS, lacking(Role.TRANSITS));
        int g = roles.require(Role.G, lacking(Role.G));
        int id = roles.isGuess(Role.SOURCE_ID)
                ? roles.chosen(Role.SOURCE_ID).orElse(-1)
                : roles.find(Role.SOURCE_ID).orElse(-1);
        return id < 0
                ? new TracerColumns(
                        transits,
                        g,
                        id,
                        roles.find(Role.RA).orElse(-1),
                        roles.find(Role.DEC).orElse(-1))
                : new TracerColumns(
                        transits,
                        g,
                        id,
                        roles.chosen(Role.RA).orElse(-1),
                        roles.chosen(Role.DEC).orElse(-1));
    }

    static GaiaselException unplaced(Roles roles) {
        return roles.refusal(
                "has neither source_id nor ra and dec, so its rows have no place on the"
                        + " sky; if they are under other names, give --column source_id=NAME, or ra=NAME and dec=NAME",
                Role.RA,
                Role.SOURCE_ID);
    }

    private static String lacking(Role role) {
        return "has no column %s, without which M10 cannot be computed; if it is under another name, give --column %s=NAME"
                .formatted(role.archiveName(), role);
    }
}
