package org.gaiasel.db.internal.maps;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.internal.Healpix;
import org.gaiasel.udf.internal.Position;
import org.gaiasel.udf.internal.SourceId;
import org.jdbi.v3.core.Handle;

/** Seeded arguments: the whole sphere, round positions that lie on edges, and every kind of odd number. */
final class Stars {
    private static final double NAN = Double.NaN;
    private static final double INF = Double.POSITIVE_INFINITY;
    private static final double TINY = Double.MIN_VALUE;
    private static final double HUGE = Double.MAX_VALUE;
    private static final double BELT_EDGE = Math.toDegrees(Math.asin(2.0 / 3));

    private static final double[] ODD_RAS = {
        0, -0.0, 360, Math.nextDown(360.0), -1e-14, 1e-99, TINY, -TINY, 720.5, -90, 1e18, HUGE, -HUGE, NAN, INF, 90, 45
    };
    private static final double[] ODD_DECS = {
        0,
        TINY,
        -TINY,
        90,
        -90,
        Math.nextDown(90.0),
        BELT_EDGE,
        -BELT_EDGE,
        41.81,
        41.8105,
        81.89,
        81.8905,
        70,
        NAN,
        -INF
    };
    private static final double[] ODD_GS = {-1.5, 99.999, 0, 5, 25, 25.001, TINY, HUGE, -HUGE, NAN, INF, -INF};
    private static final double[] ODD_SS = {0, 1, -1, 2, TINY, 1e-200, 1e-17, Math.nextDown(1.0), 0.5, NAN, INF};

    record Star(long id, double ra, double dec, double g, double s, double m10) {}

    final List<Star> all = new ArrayList<>();
    private final SplittableRandom random = new SplittableRandom(2023);

    Stars(M10Map ragged) {
        for (int i = 0; i < 8000; i++) {
            add(random.nextDouble(360), Math.toDegrees(Math.asin(random.nextDouble(-1, 1))));
        }
        for (int i = 0; i < 3000; i++) {
            M10Map.Cell cell = ragged.cells().get(random.nextInt(ragged.cells().size()));
            Position inside = Healpix.pointIn(cell.order(), cell.index(), random.nextDouble(), random.nextDouble());
            add(inside.lonDeg(), inside.latDeg());
        }
        for (int ra = 0; ra <= 64; ra++) {
            for (int dec = -90; dec <= 90; dec += 5) {
                add(ra * 5.625, dec);
            }
        }
        for (double ra : ODD_RAS) {
            for (double dec : ODD_DECS) {
                add(ra, dec);
            }
        }
        all.add(new Star(0, 1, 1, 20, 0.5, 10));
        all.add(new Star((12L << 59) - 1, 1, 1, 20, 0.5, 22.04));
    }

    void createTable(Handle handle) {
        handle.createUpdate(
                        "CREATE TABLE stars AS SELECT * FROM unnest(?, ?, ?, ?, ?, ?) WITH ORDINALITY AS t(id, ra, de, g, s, m, n)")
                .bind(0, all.stream().mapToLong(Star::id).toArray())
                .bind(1, all.stream().mapToDouble(Star::ra).toArray())
                .bind(2, all.stream().mapToDouble(Star::dec).toArray())
                .bind(3, all.stream().mapToDouble(Star::g).toArray())
                .bind(4, all.stream().mapToDouble(Star::s).toArray())
                .bind(5, all.stream().mapToDouble(Star::m10).toArray())
                .execute();
    }

    private void add(double ra, double dec) {
        long cell = Double.isFinite(ra) && Double.isFinite(dec) ? Healpix.cell(12, ra, dec) : 0;
        long id = SourceId.first(12, cell) + random.nextLong(1L << 35);
        double g = oddOr(ODD_GS, random.nextBoolean() ? random.nextDouble(19, 22) : random.nextDouble(2, 27));
        all.add(new Star(id, ra, dec, g, oddOr(ODD_SS, random.nextDouble()), oddOr(ODD_GS, random.nextDouble(9, 23))));
    }

    private double oddOr(double[] odd, double plain) {
        return random.nextInt(10) == 0 ? odd[random.nextInt(odd.length)] : plain;
    }
}
