package org.gaiasel.udf.internal.functions;

import static org.gaiasel.udf.internal.functions.FunctionParameter.B;
import static org.gaiasel.udf.internal.functions.FunctionParameter.COLOUR;
import static org.gaiasel.udf.internal.functions.FunctionParameter.DEC;
import static org.gaiasel.udf.internal.functions.FunctionParameter.G;
import static org.gaiasel.udf.internal.functions.FunctionParameter.G_MAX;
import static org.gaiasel.udf.internal.functions.FunctionParameter.G_MIN;
import static org.gaiasel.udf.internal.functions.FunctionParameter.KEY;
import static org.gaiasel.udf.internal.functions.FunctionParameter.L;
import static org.gaiasel.udf.internal.functions.FunctionParameter.RA;
import static org.gaiasel.udf.internal.functions.FunctionParameter.RADIUS;
import static org.gaiasel.udf.internal.functions.FunctionParameter.S;
import static org.gaiasel.udf.internal.functions.FunctionParameter.SAMPLE;
import static org.gaiasel.udf.internal.functions.FunctionParameter.SEED;
import static org.gaiasel.udf.internal.functions.FunctionParameter.SOURCE_ID;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gaiasel.udf.Uniform;
import org.jspecify.annotations.Nullable;

/** Every function of the selection function, described once. A function with two forms has an entry for each. */
@SuppressWarnings("ImmutableEnumChecker") // the lists are unmodifiable, and the implementations hold no state
public enum ListedFunction {
    COMPLETENESS(
            "completeness",
            List.of(RA, DEC, G),
            FunctionResult.PROBABILITY,
            Source.MAP,
            "The probability that a source of magnitude g at this ICRS position is in Gaia DR3.",
            "gaiasel_internal.completeness_%s(ra, \"dec\", g)",
            call -> call.map().completeness(call.real(0), call.real(1), call.real(2))),
    COMPLETENESS_BY_ID(
            "completeness_by_id",
            List.of(SOURCE_ID, G),
            FunctionResult.PROBABILITY,
            Source.MAP,
            "Completeness, with the position taken from a Gaia source_id: the fastest form.",
            "gaiasel_internal.completeness_by_id_%s(source_id, g)",
            call -> call.map().completenessById(call.integer(0), call.real(1))),
    COMPLETENESS_GALACTIC(
            "completeness_galactic",
            List.of(L, B, G),
            FunctionResult.PROBABILITY,
            Source.MAP,
            "Completeness at a Galactic position.",
            "gaiasel_internal.completeness_galactic_%s(l, b, g)",
            call -> call.map().completenessGalactic(call.real(0), call.real(1), call.real(2))),
    COMPLETENESS_FROM_M10(
            "completeness_from_m10",
            List.of(G, FunctionParameter.M10),
            FunctionResult.PROBABILITY,
            Source.MODEL,
            "Completeness from the formula alone, in the paper's model or else that of the map named.",
            "gaiasel_internal.curve_%s(g, m10)",
            call -> call.model().completeness(call.real(0), call.real(1))),
    M10(
            "m10",
            List.of(RA, DEC),
            FunctionResult.MEDIAN,
            Source.MAP,
            "M10 at an ICRS position.",
            "gaiasel_internal.m10_%s(ra, \"dec\")",
            call -> call.map().m10(call.real(0), call.real(1))),
    M10_BY_ID(
            "m10_by_id",
            List.of(SOURCE_ID),
            FunctionResult.MEDIAN,
            Source.MAP,
            "M10, with the position taken from a Gaia source_id.",
            "gaiasel_internal.m10_by_id_%s(source_id)",
            call -> call.map().m10ById(call.integer(0))),
    LIMITING_MAGNITUDE(
            "limiting_magnitude",
            List.of(RA, DEC, S),
            FunctionResult.LIMIT,
            Source.MAP,
            "The G at which completeness falls to s, for 0 < s < 1.",
            "gaiasel_internal.limiting_magnitude_%s(ra, \"dec\", s)",
            call -> call.map().limitingMagnitude(call.real(0), call.real(1), call.real(2))),
    IS_CALIBRATED(
            "is_calibrated",
            List.of(RA, DEC),
            FunctionResult.CALIBRATED,
            Source.MAP,
            "Whether M10 at this position is in the range where the model was calibrated; 1 or 0 in ADQL.",
            "gaiasel_internal.is_calibrated(gaiasel_internal.model_%1$s(), gaiasel_internal.m10_%1$s(ra, \"dec\"))",
            call -> Double.isNaN(call.map().m10(call.real(0), call.real(1)))
                    ? Double.NaN
                    : call.map().isCalibrated(call.real(0), call.real(1)) ? 1 : 0),
    COMPLETENESS_ERROR(
            "completeness_error",
            List.of(RA, DEC, G),
            FunctionResult.ERROR,
            Source.MAP,
            "The error of completeness from the sampling error of M10; null where that is unknown.",
            "gaiasel_internal.completeness_error_%s(ra, \"dec\", g)",
            call -> call.map().completenessError(call.real(0), call.real(1), call.real(2))),
    MEAN_COMPLETENESS(
            "mean_completeness",
            List.of(RA, DEC, G_MIN, G_MAX),
            FunctionResult.MEAN,
            Source.MAP,
            "Completeness averaged evenly over a bin of G.",
            "gaiasel_internal.mean_completeness_%s(ra, \"dec\", g_min, g_max)",
            call -> call.map().meanCompleteness(call.real(0), call.real(1), call.real(2), call.real(3))),
    REGION_COMPLETENESS(
            "region_completeness",
            List.of(RA, DEC, RADIUS, G),
            FunctionResult.MEAN,
            Source.MAP,
            "Completeness averaged over the area of a cone; null unless the map covers all of it.",
            "gaiasel_internal.region_completeness_%s(ra, \"dec\", radius, g)",
            call -> call.map().regionCompleteness(call.real(0), call.real(1), call.real(2), call.real(3))),
    SAMPLE_COMPLETENESS(
            "sample_completeness",
            List.of(SAMPLE, RA, DEC, G),
            FunctionResult.IN_SAMPLE,
            Source.MAP,
            "The probability that such a source is in Gaia DR3 and in a subsample of gaiasel.samples.",
            "gaiasel_internal.completeness_%s(ra, \"dec\", g)"
                    + " * gaiasel_internal.sample_value(sample, false, NULL, ra, \"dec\", g, false, NULL, false)",
            call -> call.map().sampleCompleteness(call.sample(), call.real(1), call.real(2), call.real(3))),
    SAMPLE_COMPLETENESS_BY_COLOUR(
            "sample_completeness",
            List.of(SAMPLE, RA, DEC, G, COLOUR),
            FunctionResult.IN_SAMPLE,
            Source.MAP,
            "The probability of being in Gaia DR3 and in a subsample that is counted by colour.",
            "gaiasel_internal.completeness_%s(ra, \"dec\", g)"
                    + " * gaiasel_internal.sample_value(sample, false, NULL, ra, \"dec\", g, true, colour, false)",
            call -> call.map()
                    .sampleCompleteness(call.sample(), call.real(1), call.real(2), call.real(3), call.real(4))),
    // The first factor refuses an impossible id. A check in the second would keep the planner from inlining it.
    SAMPLE_COMPLETENESS_BY_ID(
            "sample_completeness_by_id",
            List.of(SAMPLE, SOURCE_ID, G),
            FunctionResult.IN_SAMPLE,
            Source.MAP,
            "The probability of being in Gaia DR3 and in a subsample, in the cell of a source_id. Not for a sample in Galactic cells.",
            "gaiasel_internal.completeness_by_id_%s(source_id, g)"
                    + " * gaiasel_internal.sample_value(sample, true, source_id >> 35,"
                    + " NULL, NULL, g, false, NULL, false)",
            call -> call.map().sampleCompletenessById(call.sample(), call.integer(1), call.real(2))),
    SAMPLE_COMPLETENESS_BY_ID_BY_COLOUR(
            "sample_completeness_by_id",
            List.of(SAMPLE, SOURCE_ID, G, COLOUR),
            FunctionResult.IN_SAMPLE,
            Source.MAP,
            "The probability of being in Gaia DR3 and in a subsample that is counted by colour, in the cell of a source_id.",
            "gaiasel_internal.completeness_by_id_%s(source_id, g)"
                    + " * gaiasel_internal.sample_value(sample, true, source_id >> 35,"
                    + " NULL, NULL, g, true, colour, false)",
            call -> call.map().sampleCompletenessById(call.sample(), call.integer(1), call.real(2), call.real(3))),
    SAMPLE_FRACTION(
            "sample_fraction",
            List.of(SAMPLE, RA, DEC, G),
            FunctionResult.FRACTION,
            Source.NONE,
            "The share of such sources of Gaia DR3 that are in a subsample: its own selection function.",
            "gaiasel_internal.sample_value(sample, false, NULL, ra, \"dec\", g, false, NULL, false)",
            call -> call.sample().fraction(call.real(1), call.real(2), call.real(3))),
    SAMPLE_FRACTION_BY_COLOUR(
            "sample_fraction",
            List.of(SAMPLE, RA, DEC, G, COLOUR),
            FunctionResult.FRACTION,
            Source.NONE,
            "The share of such sources of Gaia DR3 that are in a subsample that is counted by colour.",
            "gaiasel_internal.sample_value(sample, false, NULL, ra, \"dec\", g, true, colour, false)",
            call -> call.sample().fraction(call.real(1), call.real(2), call.real(3), call.real(4))),
    SAMPLE_FRACTION_ERROR(
            "sample_fraction_error",
            List.of(SAMPLE, RA, DEC, G),
            FunctionResult.FRACTION_ERROR,
            Source.NONE,
            "The standard deviation of a subsample's fraction, from the Beta posterior of its counts.",
            "gaiasel_internal.sample_value(sample, false, NULL, ra, \"dec\", g, false, NULL, true)",
            call -> call.sample().fractionError(call.real(1), call.real(2), call.real(3))),
    SAMPLE_FRACTION_ERROR_BY_COLOUR(
            "sample_fraction_error",
            List.of(SAMPLE, RA, DEC, G, COLOUR),
            FunctionResult.FRACTION_ERROR,
            Source.NONE,
            "The standard deviation of the fraction of a subsample that is counted by colour.",
            "gaiasel_internal.sample_value(sample, false, NULL, ra, \"dec\", g, true, colour, true)",
            call -> call.sample().fractionError(call.real(1), call.real(2), call.real(3), call.real(4))),
    UNIFORM(
            "uniform",
            List.of(KEY, SEED),
            FunctionResult.RANDOM,
            Source.NONE,
            "A number from 0 to below 1 that depends only on two integers, for thinning a mock.",
            "gaiasel_internal.uniform(key, seed)",
            call -> Uniform.of(call.integer(0), call.integer(1)));

    /** What a function's name begins with in ADQL and Spark, which have no schemas of functions. */
    public static final String PREFIX = "gaiasel_";

    private final String sqlName;
    private final List<FunctionParameter> parameters;
    private final FunctionResult result;
    private final Source source;
    private final String description;
    private final String sql;
    private final ToDoubleFunction<FunctionCall> java;

    /** What a function takes from a map. */
    public enum Source {
        /** It reads the default map, or the one that a further argument names. */
        MAP,
        /** It uses the paper's model, in a form that a migration defines, or that of the map in a further argument. */
        MODEL,
        NONE
    }

    ListedFunction(
            String sqlName,
            List<FunctionParameter> parameters,
            FunctionResult result,
            Source source,
            String description,
            String sql,
            ToDoubleFunction<FunctionCall> java) {
        this.sqlName = sqlName;
        this.parameters = parameters;
        this.result = result;
        this.source = source;
        this.description = description;
        this.sql = sql;
        this.java = java;
    }

    /** Returns its name in the schema {@code gaiasel}. */
    public String sqlName() {
        return sqlName;
    }

    /** Returns its parameters, without the name of a map. */
    public List<FunctionParameter> parameters() {
        return parameters;
    }

    public FunctionResult result() {
        return result;
    }

    public Source source() {
        return source;
    }

    public boolean takesMap() {
        return source != Source.NONE;
    }

    /** Returns whether its first argument names a subsample. */
    public boolean takesSample() {
        return parameters.get(0) == SAMPLE;
    }

    public String description() {
        return description;
    }

    /** Returns its body in SQL, as a pattern for PostgreSQL's {@code format} that takes the version of a map. */
    public String sql() {
        return sql;
    }

    /** Computes it in Java. Returns a {@code Double} or a {@code Boolean}, or null where SQL gives NULL. */
    public @Nullable Object apply(FunctionCall call) {
        for (int place = 0; place < parameters.size(); place++) {
            // A missing real is passed on as NaN, since an impossible position is an error even beside it.
            if (call.isNull(place) && parameters.get(place).type() != ValueType.DOUBLE) {
                return null;
            }
        }
        double value = java.applyAsDouble(call);
        if (Double.isNaN(value)) {
            return null;
        }
        return result.type() == ValueType.BOOLEAN ? (Object) (value != 0) : (Object) value;
    }
}
