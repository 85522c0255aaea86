package org.gaiasel.adql.functions;

import static org.gaiasel.adql.functions.AdqlFunction.function;
import static org.gaiasel.adql.functions.AdqlFunction.sql;

import java.util.List;
import org.gaiasel.adql.typed.Coordinates;
import org.gaiasel.adql.typed.Meaning;

/** The HEALPix functions of the IVOA's catalogue of user-defined functions. */
final class HealpixFunctions {
    static final Meaning CELL = Meaning.of(null, "pos.healpix", "HEALPix cell, NESTED");

    private HealpixFunctions() {}

    static List<AdqlFunction> all() {
        String ofPosition = "The NESTED HEALPix cell, of order 0 to 29, that holds a position.";
        AdqlFunction index = sql(
                "ivo_healpix_index(hpxOrder INTEGER, ra DOUBLE, dec DOUBLE) -> BIGINT",
                ofPosition,
                "gaiasel.healpix_index($1...)",
                CELL);
        return List.of(
                index,
                function("ivo_healpix_index(hpxOrder INTEGER, p POINT) -> BIGINT", ofPosition, arguments -> {
                    Coordinates point = Coordinates.of(arguments.get(1));
                    return index.bind(arguments.with(List.of(arguments.get(0), point.ra(), point.dec())));
                }),
                sql(
                        "ivo_healpix_center(hpxOrder INTEGER, hpxIndex BIGINT) -> POINT",
                        "The centre of a NESTED HEALPix cell.",
                        "gaiasel_internal.healpix_center($1...)",
                        Meaning.of("deg", "pos", "Centre of a HEALPix cell")));
    }
}
