package org.gaiasel.spark;

import java.util.List;
import java.util.Locale;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.SelectionFunction;
import org.gaiasel.udf.internal.Healpix;
import org.jspecify.annotations.Nullable;

/** The functions, under their names in ADQL, with NULL where Java has NaN. */
enum SqlFunction {
    COMPLETENESS("ra", "dec", "g"),
    COMPLETENESS_BY_ID("source_id", "g"),
    COMPLETENESS_GALACTIC("l", "b", "g"),
    COMPLETENESS_FROM_M10("g", "m10"),
    COMPLETENESS_ERROR("ra", "dec", "g"),
    MEAN_COMPLETENESS("ra", "dec", "g_min", "g_max"),
    REGION_COMPLETENESS("ra", "dec", "radius", "g"),
    M10("ra", "dec"),
    M10_BY_ID("source_id"),
    LIMITING_MAGNITUDE("ra", "dec", "s"),
    IS_CALIBRATED("ra", "dec"),
    HEALPIX_INDEX("order", "ra", "dec");

    private final String parameters;

    SqlFunction(String... parameters) {
        this.parameters = String.join(", ", parameters);
    }

    String sqlName() {
        return (takesMap() ? "gaiasel_" : "ivo_") + name().toLowerCase(Locale.ROOT);
    }

    String signature() {
        return sqlName() + "(" + parameters + (takesMap() ? " [, map])" : ")");
    }

    List<String> parameters() {
        return List.of(parameters.split(", "));
    }

    boolean takesMap() {
        return this != HEALPIX_INDEX;
    }

    DataType resultType() {
        return switch (this) {
            case IS_CALIBRATED -> DataTypes.BooleanType;
            case HEALPIX_INDEX -> DataTypes.LongType;
            default -> DataTypes.DoubleType;
        };
    }

    /** The arguments beyond the function's own are null. */
    @Nullable
    Object apply(
            SelectionFunction map,
            Model model,
            @Nullable Number first,
            @Nullable Number second,
            @Nullable Number third,
            @Nullable Number fourth) {
        double a = real(first);
        double b = real(second);
        double c = real(third);
        double d = real(fourth);
        return switch (this) {
            case COMPLETENESS -> orNull(map.completeness(a, b, c));
            case COMPLETENESS_BY_ID -> first == null ? null : orNull(map.completenessById(first.longValue(), b));
            case COMPLETENESS_GALACTIC -> orNull(map.completenessGalactic(a, b, c));
            case COMPLETENESS_FROM_M10 -> orNull(model.completeness(a, b));
            case COMPLETENESS_ERROR -> orNull(map.completenessError(a, b, c));
            case MEAN_COMPLETENESS -> orNull(map.meanCompleteness(a, b, c, d));
            case REGION_COMPLETENESS -> orNull(map.regionCompleteness(a, b, c, d));
            case M10 -> orNull(map.m10(a, b));
            case M10_BY_ID -> first == null ? null : orNull(map.m10ById(first.longValue()));
            case LIMITING_MAGNITUDE -> orNull(map.limitingMagnitude(a, b, c));
            case IS_CALIBRATED -> Double.isNaN(map.m10(a, b)) ? null : map.isCalibrated(a, b);
            // A cast from double saturates, so an order beyond 32 bits is still out of range.
            case HEALPIX_INDEX ->
                first != null && Double.isFinite(b) && Double.isFinite(c) ? Healpix.cell((int) a, b, c) : null;
        };
    }

    private static double real(@Nullable Number number) {
        return number == null ? Double.NaN : number.doubleValue();
    }

    private static @Nullable Double orNull(double value) {
        return Double.isNaN(value) ? null : value;
    }
}
