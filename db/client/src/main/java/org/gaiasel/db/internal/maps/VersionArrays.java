package org.gaiasel.db.internal.maps;

import java.sql.SQLException;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.gaiasel.db.internal.Sql;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.internal.Healpix;
import org.gaiasel.udf.internal.Runs;
import org.gaiasel.udf.internal.Sigmoid;
import org.jdbi.v3.core.Handle;

/** The table of named arrays that the SQL and native tiers read for one version. */
final class VersionArrays {
    /** A row of a COPY holds at most 1 GB, and an element takes 12 bytes there. */
    private static final int MOST_RUNS = 80_000_000;
    /** The native tier reads a map in tiles of this order. */
    private static final int TILE_ORDER = 2;

    private final Model model;
    private final Runs runs;

    private VersionArrays(M10Map map) {
        this.model = map.model();
        this.runs = Runs.of(map);
    }

    static void create(Handle handle, Version version, M10Map map) {
        VersionArrays arrays = new VersionArrays(map);
        if (arrays.runs.size() > MOST_RUNS) {
            throw new GaiaselException("the map has %,d cells and holes, and the most is %,d; use a coarser order"
                    .formatted(arrays.runs.size(), MOST_RUNS));
        }
        Sql.run(handle, Sql.file(VersionArrays.class, "create_arrays.sql").formatted(version.table()));
        // New function bodies reach a REPEATABLE READ transaction at once. FREEZE lets its old snapshot see their data.
        BinaryCopy.run(handle, "COPY " + version.table() + " FROM STDIN (FORMAT binary, FREEZE)", copy -> {
            arrays.writeRuns(copy);
            if (version.isDirect()) {
                arrays.writeDirect(copy);
            }
        });
    }

    private void writeRuns(BinaryCopy copy) throws SQLException {
        write(copy, "run_starts", runs.size(), runs::startOf);
        write(copy, "run_m10s", runs.size(), runs::m10Of);
        int tiles = (int) Healpix.cellCount(TILE_ORDER);
        write(copy, "tile_runs", tiles + 1, i -> i < tiles ? runs.runOf(firstCell(TILE_ORDER, i)) : runs.size() - 1);
        double[] line = {
            model.ax(),
            model.bx(),
            model.cx(),
            model.ay(),
            model.by(),
            model.cy(),
            model.az(),
            model.bz(),
            model.cz(),
            model.mBreak()
        };
        write(copy, "model", line.length, i -> line[i]);
    }

    private void writeDirect(BinaryCopy copy) throws SQLException {
        double[] plane = PlaneTable.of(this::directM10);
        write(copy, "plane", plane.length, i -> plane[i]);
        writeTame(copy, "x", m10 -> Sigmoid.x(model, m10));
        writeTame(copy, "two_over_y", m10 -> 2 / Sigmoid.y(model, m10));
        writeTame(copy, "minus_z", m10 -> -Sigmoid.z(model, m10));
    }

    private void writeTame(BinaryCopy copy, String name, DoubleUnaryOperator ofM10) throws SQLException {
        write(copy, name, (int) Healpix.cellCount(Version.DIRECT_ORDER), cell -> {
            double m10 = directM10(cell);
            return isTame(m10) ? ofM10.applyAsDouble(m10) : Double.NaN;
        });
    }

    /** Whether exp and power stay within the range of doubles for every G from 5 to 25. False in a hole. */
    private boolean isTame(double m10) {
        double x = Sigmoid.x(model, m10);
        double widest = 2 * Math.max(Math.abs(x - 5), Math.abs(x - 25)) / Sigmoid.y(model, m10);
        return widest * Math.max(1, Sigmoid.z(model, m10)) < 700;
    }

    private double directM10(int cell) {
        return runs.m10(firstCell(Version.DIRECT_ORDER, cell));
    }

    private static int firstCell(int order, int cell) {
        return cell << (2 * (M10Map.MAX_ORDER - order));
    }

    private static void write(BinaryCopy copy, String name, int length, IntToDoubleFunction element)
            throws SQLException {
        copy.row(2).text(name).numbers(length, element);
    }
}
