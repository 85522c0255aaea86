package org.gaiasel.loader.samples;

import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.internal.Bins;
import org.jspecify.annotations.Nullable;

/**
 * What a subsample is, and the bins in which it is counted.
 *
 * @param table the parent table, as ADQL names it
 * @param condition the ADQL that is true of a selected row
 */
public record SampleDefinition(
        String name,
        String table,
        String condition,
        int order,
        Bins gBins,
        @Nullable Colour colour) {

    /** A third axis: any number that ADQL can compute from a row. */
    public record Colour(String expression, Bins bins) {}

    public SampleDefinition {
        if (name.isBlank() || name.chars().anyMatch(Character::isISOControl)) {
            throw new GaiaselException("a sample's name cannot be empty or hold control characters");
        }
        if (order < 0 || order > M10Map.MAX_ORDER) {
            throw new GaiaselException(
                    "order " + order + " is outside 0 to " + M10Map.MAX_ORDER + ", the orders of a sample");
        }
    }

    SampleDefinition on(String otherTable) {
        return new SampleDefinition(name, otherTable, condition, order, gBins, colour);
    }
}
