package org.gaiasel.bench;

import java.util.List;
import java.util.Objects;
import org.gaiasel.common.table.Rows;
import org.gaiasel.loader.simulation.SimulatedSky;

/** The simulated sources that the benchmarks share, as arrays. A smaller sample is the start of a larger one. */
final class SourceArrays {
    final long[] ids;
    final double[] ras;
    final double[] decs;
    final double[] gs;

    SourceArrays(SimulatedSky sky, int size) {
        this.ids = new long[size];
        this.ras = new double[size];
        this.decs = new double[size];
        this.gs = new double[size];
        try (Rows rows = rows(sky, size)) {
            for (int i = 0; rows.next(); i++) {
                ids[i] = number(rows, 0).longValue();
                ras[i] = number(rows, 1).doubleValue();
                decs[i] = number(rows, 2).doubleValue();
                gs[i] = number(rows, 3).doubleValue();
            }
        }
    }

    static Rows rows(SimulatedSky sky, long size) {
        return sky.rows(size, 1, List.of("source_id", "ra", "dec", "phot_g_mean_mag"));
    }

    private static Number number(Rows rows, int column) {
        return (Number) Objects.requireNonNull(rows.get(column));
    }
}
