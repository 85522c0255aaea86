package org.gaiasel.adql.portable;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.gaiasel.adql.functions.Family;

/**
 * The ADQL that an archive takes beyond that of version 2.0.
 *
 * @param features the names of the optional features and functions that it declares, in upper case
 * @param isEsa whether it is ESA's, which has more functions than it declares, and indexes a crossmatch by its circle
 */
public record ArchiveDialect(Set<String> features, boolean hasGeometry, boolean isEsa) {
    private static final Set<String> STANDARD = Set.of("""
            ABS ACOS ASIN ATAN ATAN2 CEILING COS COT DEGREES EXP FLOOR LOG LOG10 MOD PI POWER RADIANS RAND ROUND SIN SQRT
            TAN TRUNCATE AVG COUNT MAX MIN SUM""".split("\\s+"));
    private static final Set<String> GEOMETRY = Set.of(
            "AREA BOX CENTROID CIRCLE CONTAINS COORD1 COORD2 DISTANCE INTERSECTS POINT POLYGON REGION".split(" "));
    private static final Set<String> OF_ESA = Family.ESA.functions().stream()
            .map(function -> function.signature().name().toUpperCase(Locale.ROOT))
            .collect(Collectors.toUnmodifiableSet());

    /** Takes the name of a function or a keyword. Our own functions are never an archive's: its maps are not ours. */
    public boolean has(String name) {
        if (GEOMETRY.contains(name)) {
            return hasGeometry;
        }
        return !name.startsWith("GAIASEL_")
                && (STANDARD.contains(name)
                        || features.contains(name)
                        || features.contains("ESDC_" + name)
                        || (name.equals("CASE") && features.contains("GAIASEL_COMPLETENESS"))
                        || (isEsa && (OF_ESA.contains(name) || name.equals("COALESCE") || name.equals("OFFSET"))));
    }

    /** AIP's parser takes a logarithm inside another function to base 10. It is known by having nothing of ADQL 2.1. */
    boolean nestsLogarithms() {
        return isEsa || has("WITH") || has("CAST");
    }

    public static boolean isGeometry(String function) {
        return GEOMETRY.contains(function);
    }

    /** Whether a function gives NULL if any argument is NULL. */
    public static boolean isStrict(String function) {
        return (STANDARD.contains(function) && !function.equals("RAND"))
                || GEOMETRY.contains(function)
                || function.startsWith("GAIASEL_")
                || function.endsWith("_HEALPIX_INDEX");
    }
}
