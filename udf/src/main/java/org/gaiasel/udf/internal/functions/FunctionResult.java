package org.gaiasel.udf.internal.functions;

import org.jspecify.annotations.Nullable;

/** What a function returns, as the metadata of a column describes it. */
public enum FunctionResult {
    PROBABILITY(null, "stat.probability", "Probability that such a source is in Gaia DR3"),
    MEDIAN("mag", "phot.mag;stat.median", "M10: median G of nearby sources with at most 10 matched transits"),
    LIMIT("mag", "phot.mag;em.opt", "G at which Gaia DR3 falls to the given completeness"),
    CALIBRATED(ValueType.BOOLEAN, null, "meta.code.qual", "1 if M10 is in the calibrated range, else 0"),
    ERROR(null, "stat.error;stat.probability", "Error of completeness from the sampling error of M10"),
    MEAN(null, "stat.probability;stat.mean", "Mean probability that such a source is in Gaia DR3"),
    IN_SAMPLE(null, "stat.probability", "Probability that such a source is in Gaia DR3 and in the subsample"),
    FRACTION(null, "stat.probability", "Probability that such a source of Gaia DR3 is in the subsample"),
    FRACTION_ERROR(null, "stat.error;stat.probability", "Standard deviation of the subsample's fraction"),
    RANDOM(null, "stat.value", "Reproducible random number, uniform from 0 to below 1");

    private final ValueType type;
    private final @Nullable String unit;
    private final String ucd;
    private final String description;

    FunctionResult(@Nullable String unit, String ucd, String description) {
        this(ValueType.DOUBLE, unit, ucd, description);
    }

    FunctionResult(ValueType type, @Nullable String unit, String ucd, String description) {
        this.type = type;
        this.unit = unit;
        this.ucd = ucd;
        this.description = description;
    }

    public ValueType type() {
        return type;
    }

    public @Nullable String unit() {
        return unit;
    }

    public String ucd() {
        return ucd;
    }

    public String description() {
        return description;
    }
}
