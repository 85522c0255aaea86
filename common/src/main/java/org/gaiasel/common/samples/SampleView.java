package org.gaiasel.common.samples;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaiasel.udf.internal.Galactic;
import org.gaiasel.udf.internal.Healpix;
import org.gaiasel.udf.internal.Position;
import org.gaiasel.udf.internal.samples.BinCounts;
import org.gaiasel.udf.internal.samples.BinEdges;
import org.gaiasel.udf.internal.samples.IndexedSample;
import org.gaiasel.udf.internal.samples.SampleFootprint;
import org.gaiasel.udf.internal.samples.SampleGrid;

/**
 * A sample that is ready to be looked at, and the G, colour and position where it selects most, from which to start.
 *
 * @param colour NaN for a sample that has none
 */
public record SampleView(
        SampleOrigin origin,
        SampleGrid grid,
        SampleFootprint footprint,
        IndexedSample sample,
        double g,
        double colour,
        Position position) {
    public static SampleView of(NamedSample named) {
        BinCounts counts = named.counted().counts();
        SampleGrid grid = counts.grid();
        SampleFootprint footprint = named.counted().footprint();
        IndexedSample sample = named.indexed();
        IntUnaryOperator binOf = i -> counts.gBin(i) * grid.colours() + counts.colourBin(i);
        int bin = richest(counts, binOf);
        double g = centre(grid.g(), bin / grid.colours());
        double colour = grid.colour() == null ? Double.NaN : centre(grid.colour(), bin % grid.colours());

        int cell = IntStream.range(0, counts.size())
                .filter(i -> binOf.applyAsInt(i) == bin)
                .reduce((a, b) -> counts.k(b) > counts.k(a) ? b : a)
                .stream()
                .map(counts::cell)
                .sum();
        // The centre of a cell may lie outside a small footprint.
        Position position = Stream.concat(
                        Stream.of(Healpix.center(grid.order(), cell)),
                        footprint.cells().stream().map(part -> Healpix.center(part.order(), part.index())))
                .map(place -> grid.isGalactic() ? Galactic.toIcrs(place.lonDeg(), place.latDeg()) : place)
                .filter(place ->
                        sample.answer(place.lonDeg(), place.latDeg(), g, colour).isPresent())
                .findFirst()
                .orElse(footprint
                        .cone()
                        .map(cone -> new Position(cone[0], cone[1]))
                        .orElse(new Position(0, 0)));
        return new SampleView(named.origin(), grid, footprint, sample, g, colour, position);
    }

    /** Returns the fraction at an ICRS position, or NaN. A sample without colour ignores the one given. */
    public double fraction(double raDeg, double decDeg, double atG, double atColour) {
        return grid.colour() == null
                ? sample.fraction(raDeg, decDeg, atG)
                : sample.fraction(raDeg, decDeg, atG, atColour);
    }

    private static int richest(BinCounts counts, IntUnaryOperator binOf) {
        Map<Integer, Long> selected = new HashMap<>();
        IntStream.range(0, counts.size()).forEach(i -> selected.merge(binOf.applyAsInt(i), counts.k(i), Long::sum));
        return selected.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    private static double centre(BinEdges edges, int bin) {
        return (edges.edge(bin) + edges.edge(bin + 1)) / 2;
    }
}
