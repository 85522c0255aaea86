package org.gaiasel.formats.map;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.SelectionFunction;
import org.gaiasel.udf.internal.Galactic;
import org.gaiasel.udf.internal.Healpix;
import org.gaiasel.udf.internal.Position;

/** Resamples a map whose grid is Galactic on the ICRS grid, keeping in each part of the sky the order that it had. */
final class GalacticMap {
    /** A cell's centre and points near its corners, as fractions along its axes. */
    private static final double[][] PROBES = {{0.5, 0.5}, {0.01, 0.01}, {0.01, 0.99}, {0.99, 0.01}, {0.99, 0.99}};

    /** Looked up by l and b in place of ra and dec. */
    private final SelectionFunction galactic;
    /** For each order, the ICRS cells that touch a finer Galactic cell. */
    private final List<BitSet> divided =
            Stream.generate(BitSet::new).limit(M10Map.MAX_ORDER + 1).toList();

    private GalacticMap(M10Map map) {
        galactic = SelectionFunction.of(map);
        map.cells().forEach(this::divideAround);
    }

    static M10Map toIcrs(M10Map map) {
        GalacticMap source = new GalacticMap(map);
        M10Map.Builder icrs = M10Map.builder(map.model());
        for (int cell = 0; cell < Healpix.cellCount(0); cell++) {
            source.resample(0, cell, icrs);
        }
        return icrs.build();
    }

    private void divideAround(M10Map.Cell cell) {
        for (double[] probe : PROBES) {
            Position point = Healpix.pointIn(cell.order(), cell.index(), probe[0], probe[1]);
            long icrs = Galactic.cell(cell.order(), point.lonDeg(), point.latDeg());
            for (int order = 0; order < cell.order(); order++) {
                divided.get(order).set((int) (icrs >> (2 * (cell.order() - order))));
            }
        }
    }

    private void resample(int order, int cell, M10Map.Builder icrs) {
        if (divided.get(order).get(cell)) {
            for (int child = 4 * cell; child < 4 * cell + 4; child++) {
                resample(order + 1, child, icrs);
            }
        } else {
            Position center = Healpix.center(order, cell);
            Position lb = Galactic.fromIcrs(center.lonDeg(), center.latDeg());
            icrs.add(order, cell, galactic.m10(lb.lonDeg(), lb.latDeg()));
        }
    }
}
