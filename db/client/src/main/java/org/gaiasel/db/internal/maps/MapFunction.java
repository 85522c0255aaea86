package org.gaiasel.db.internal.maps;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.stream.Stream;
import org.gaiasel.common.sql.Sql;

/** The public functions that read a map. Each only picks a version, and calls the functions of that version. */
enum MapFunction {
    COMPLETENESS(
            "ra double precision, \"dec\" double precision, g double precision",
            "gaiasel_internal.completeness_%s(ra, \"dec\", g)",
            "The probability that a source of magnitude G at an ICRS position, in degrees, is in Gaia DR3."),
    COMPLETENESS_BY_ID(
            "source_id bigint, g double precision",
            "gaiasel_internal.completeness_by_id_%s(source_id, g)",
            "The probability that a source of magnitude G is in Gaia DR3, in the cell that a source_id names."),
    COMPLETENESS_GALACTIC(
            "l double precision, b double precision, g double precision",
            "gaiasel_internal.completeness_galactic_%s(l, b, g)",
            "The probability that a source of magnitude G at a Galactic position, in degrees, is in Gaia DR3."),
    COMPLETENESS_FROM_M10(
            "g double precision, m10 double precision",
            "gaiasel_internal.curve_%s(g, m10)",
            "The probability that a source of magnitude G is in Gaia DR3, where M10 has this value."),
    M10(
            "ra double precision, \"dec\" double precision",
            "gaiasel_internal.m10_%s(ra, \"dec\")",
            "M10 at an ICRS position, in degrees."),
    M10_BY_ID(
            "source_id bigint", "gaiasel_internal.m10_by_id_%s(source_id)", "M10 in the cell that a source_id names."),
    LIMITING_MAGNITUDE(
            "ra double precision, \"dec\" double precision, s double precision",
            "gaiasel_internal.inverse_curve(gaiasel_internal.model_%1$s(), s, gaiasel_internal.m10_%1$s(ra, \"dec\"))",
            "The G at which completeness falls to s, for 0 < s < 1, at an ICRS position in degrees."),
    IS_CALIBRATED(
            "ra double precision, \"dec\" double precision",
            "gaiasel_internal.is_calibrated(gaiasel_internal.model_%1$s(), gaiasel_internal.m10_%1$s(ra, \"dec\"))",
            "Whether M10 at an ICRS position, in degrees, is in the range that the model was calibrated on."),
    COMPLETENESS_ERROR(
            "ra double precision, \"dec\" double precision, g double precision",
            "gaiasel_internal.error_%1$s(g, gaiasel_internal.m10_%1$s(ra, \"dec\"),"
                    + " gaiasel.healpix_index(12, ra, \"dec\")::integer)",
            "The error of completeness that follows from the sampling error of M10; NULL where that is unknown."),
    MEAN_COMPLETENESS(
            "ra double precision, \"dec\" double precision, g_min double precision, g_max double precision",
            "gaiasel_internal.mean_curve(gaiasel_internal.model_%1$s(), g_min, g_max,"
                    + " gaiasel_internal.m10_%1$s(ra, \"dec\"))",
            "Completeness at an ICRS position, in degrees, averaged evenly over a bin of G."),
    REGION_COMPLETENESS(
            "ra double precision, \"dec\" double precision, radius double precision, g double precision",
            "gaiasel_internal.cone_mean_%s(gaiasel_internal.cone(ra, \"dec\", radius), g)",
            "Completeness averaged over the area of a cone, in degrees; NULL unless the map covers all of it."),
    SAMPLE_COMPLETENESS(
            "sample text, ra double precision, \"dec\" double precision, g double precision",
            "gaiasel_internal.completeness_%s(ra, \"dec\", g)"
                    + " * gaiasel_internal.sample_share(sample, gaiasel.healpix_index(12, ra, \"dec\"), g, false, NULL)",
            "The probability that a source of magnitude G at an ICRS position is in Gaia DR3 and in a subsample."),
    SAMPLE_COMPLETENESS_BY_COLOUR(
            "sample text, ra double precision, \"dec\" double precision, g double precision, colour double precision",
            "gaiasel_internal.completeness_%s(ra, \"dec\", g)"
                    + " * gaiasel_internal.sample_share(sample, gaiasel.healpix_index(12, ra, \"dec\"), g, true, colour)",
            "The probability that a source of this G and colour at an ICRS position is in Gaia DR3 and in a subsample.");

    private final String parameters;
    private final String call;
    private final String comment;

    MapFunction(String parameters, String call, String comment) {
        this.parameters = parameters;
        this.call = call;
        this.comment = comment;
    }

    /** Returns the function as a row for {@code public_functions.sql}, which defines it with and without a map's name. */
    String row() {
        String type = this == IS_CALIBRATED ? "boolean" : "double precision";
        // Without a name this one means the paper's model, and a migration defines it.
        boolean hasDefault = this != COMPLETENESS_FROM_M10;
        return Stream.of(name().replace("_BY_COLOUR", "").toLowerCase(Locale.ROOT), parameters, type, call, comment)
                .map(Sql::literal)
                .collect(joining(", ", "(", ", " + hasDefault + ")"));
    }
}
