package org.gaiasel.loader.samples;

import java.util.Optional;
import org.gaiasel.common.samples.NamedSample;
import org.gaiasel.remote.Cone;
import org.gaiasel.udf.internal.Bins;
import org.gaiasel.udf.internal.samples.BinEdges;
import org.gaiasel.udf.internal.samples.Estimate;
import org.gaiasel.udf.internal.samples.SampleFootprint;
import org.gaiasel.udf.internal.samples.SampleGrid;
import org.jspecify.annotations.Nullable;

/**
 * What a subsample is, and the bins in which it is to be counted.
 *
 * @param table the parent table, as ADQL names it
 * @param condition the ADQL that is true of a selected row
 * @param cone the only sky to count, if any
 */
public record SampleDefinition(
        String name,
        String table,
        String condition,
        int order,
        Bins gBins,
        @Nullable Colour colour,
        Estimate estimate,
        @Nullable Cone cone) {

    /** A third axis: any number that ADQL can compute from a row. */
    public record Colour(String expression, Bins bins) {}

    public SampleDefinition {
        NamedSample.requireName(name);
        SampleGrid.requireOrder(order);
    }

    /** A sample of the whole table, with the Beta estimate. */
    public SampleDefinition(
            String name, String table, String condition, int order, Bins gBins, @Nullable Colour colour) {
        this(name, table, condition, order, gBins, colour, Estimate.BETA, null);
    }

    SampleGrid grid() {
        return new SampleGrid(
                order,
                false,
                BinEdges.of("G", gBins.edges()),
                colour == null
                        ? null
                        : BinEdges.of(colour.expression(), colour.bins().edges()));
    }

    Optional<SampleFootprint> coneFootprint() {
        return Optional.ofNullable(cone).map(c -> SampleFootprint.ofCone(c.raDeg(), c.decDeg(), c.radiusDeg()));
    }

    /** Returns the advice for a count that found nothing. */
    String whatToCheck() {
        return "check --g-bins" + (colour == null ? "" : " and --colour-bins") + (cone == null ? "" : " and --cone");
    }
}
