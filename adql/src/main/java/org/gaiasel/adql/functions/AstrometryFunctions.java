package org.gaiasel.adql.functions;

import static org.gaiasel.adql.functions.AdqlFunction.function;
import static org.gaiasel.adql.functions.AdqlFunction.sql;

import java.util.List;
import java.util.stream.Stream;
import org.gaiasel.adql.typed.Meaning;
import org.gaiasel.adql.typed.Type;

/** ESA's functions on a source's id, position and motion. */
final class AstrometryFunctions {
    private static final String VALUES = "ra DOUBLE, dec DOUBLE, parallax DOUBLE, pmra DOUBLE, pmdec DOUBLE, rv DOUBLE";
    private static final String ERRORS =
            "ra_error DOUBLE, dec_error DOUBLE, parallax_error DOUBLE, pmra_error DOUBLE, pmdec_error DOUBLE";
    private static final String CORRELATIONS = "ra_dec_corr DOUBLE, ra_parallax_corr DOUBLE, ra_pmra_corr DOUBLE,"
            + " ra_pmdec_corr DOUBLE, dec_parallax_corr DOUBLE, dec_pmra_corr DOUBLE, dec_pmdec_corr DOUBLE,"
            + " parallax_pmra_corr DOUBLE, parallax_pmdec_corr DOUBLE, pmra_pmdec_corr DOUBLE";
    private static final String EPOCHS = "from_epoch DOUBLE, to_epoch DOUBLE";

    private AstrometryFunctions() {}

    static List<AdqlFunction> all() {
        return Stream.concat(ofColumns().stream(), ofArrays().stream()).toList();
    }

    private static List<AdqlFunction> ofColumns() {
        String parameters = "(" + VALUES + ", " + EPOCHS + ")";
        return List.of(
                sql(
                        "GAIA_HEALPIX_INDEX(hpxOrder INTEGER, source_id BIGINT) -> BIGINT",
                        "The NESTED HEALPix cell, of order 0 to 12, that a Gaia source_id encodes.",
                        "gaiasel_internal.encoded_cell($1...)",
                        HealpixFunctions.CELL),
                sql(
                        "EPOCH_PROP_POS" + parameters + " -> POINT",
                        "The position at another epoch, for uniform motion in space. Units are Gaia's: deg, mas,"
                                + " mas/yr, km/s and Julian years. A NULL parallax, proper motion or rv counts as 0.",
                        "gaiasel_internal.propagated_position($1...)",
                        Meaning.of("deg", "pos.eq", "Position at the given epoch")),
                sql(
                        "EPOCH_PROP" + parameters + " -> ARRAY",
                        "As EPOCH_PROP_POS, but all of ra, dec, parallax, pmra, pmdec and the radial proper motion in mas/yr.",
                        "gaiasel_internal.propagated_astrometry($1...)"));
    }

    private static List<AdqlFunction> ofArrays() {
        String all = "(" + String.join(", ", VALUES, ERRORS, "rv_error DOUBLE", CORRELATIONS, EPOCHS) + ") -> ARRAY";
        String ofAll =
                "gaiasel_internal.propagated_covariance(gaiasel_internal.astrometric_parameters($1, $2, $3, $4, $5, $6),"
                        + " gaiasel_internal.astrometric_errors("
                        + "ARRAY[$7, $8, $9, $10, $11, $13, $14, $15, $16, $17, $18, $19, $20, $21, $22], $3, $6, $12), $23, $24)";
        String errors = "The array e at another epoch. NULL for a source that lacks a parallax or proper motion.";
        return List.of(
                sql(
                        "ASTROMETRIC_PARAMETERS(" + VALUES + ") -> ARRAY",
                        "The array p: the first five, and the radial proper motion in mas/yr. NaN stands for NULL.",
                        "gaiasel_internal.astrometric_parameters($1...)"),
                sql(
                        "ASTROMETRIC_PARAMETER_ERROR(" + ERRORS + ", " + CORRELATIONS
                                + ", parallax DOUBLE, rv DOUBLE, rv_error DOUBLE) -> ARRAY",
                        "The array e: the 6 errors of p, then its 15 correlations row by row.",
                        "gaiasel_internal.astrometric_errors("
                                + "ARRAY[$1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14, $15], $16...)"),
                sql(
                        "EPOCH_PROP(p ARRAY, " + EPOCHS + ") -> ARRAY",
                        "The array p at another epoch.",
                        "gaiasel_internal.propagated_parameters($1::float8[], $2...)"),
                sql(
                        "EPOCH_PROP_ERROR(p ARRAY, e ARRAY, " + EPOCHS + ") -> ARRAY",
                        errors,
                        "gaiasel_internal.errors_in(gaiasel_internal.propagated_covariance($1::float8[], $2::float8[], $3...))"),
                sql("EPOCH_PROP_ERROR" + all, errors, "gaiasel_internal.errors_in(" + ofAll + ")"),
                function(
                        "EPOCH_PROP_COVARIANCE" + all,
                        "The 6 by 6 covariance matrix of p at another epoch.",
                        x -> x.into(ofAll, Type.DOUBLE_ARRAY, Meaning.NONE.shaped("6x6"))),
                sql(
                        "RADIAL_VELOCITY(radial_pm DOUBLE, parallax DOUBLE) -> DOUBLE",
                        "The radial velocity in km/s, from the last element of p and the parallax.",
                        "(gaiasel_internal.au_per_year() * $1 / nullif($2, 0))",
                        Meaning.ofUnit("km.s**-1")));
    }
}
