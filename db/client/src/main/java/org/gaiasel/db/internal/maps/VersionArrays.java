package org.gaiasel.db.internal.maps;

import java.sql.SQLException;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.db.internal.Statements;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.internal.ModelNumbers;
import org.jdbi.v3.core.Handle;

/** The table of named arrays that the SQL and native tiers read for one version. */
final class VersionArrays {
    private final Model model;
    private final Blocks blocks;

    private VersionArrays(M10Map map) {
        this.model = map.model();
        this.blocks = new Blocks(map);
    }

    static void create(Handle handle, Version version, M10Map map) {
        Statements.run(handle, createSql(version.table()));
        // New function bodies reach a REPEATABLE READ transaction at once. FREEZE lets its old snapshot see their data.
        BinaryCopy.run(handle, "COPY " + version.table() + " FROM STDIN (FORMAT binary, FREEZE)", rows(version, map));
    }

    static String createSql(String table) {
        return Sql.file(VersionArrays.class, "create_arrays.sql").formatted(table);
    }

    static Copy.Content rows(Version version, M10Map map) {
        VersionArrays arrays = new VersionArrays(map);
        return copy -> {
            arrays.writeBlocks(copy);
            if (version.isDirect()) {
                arrays.writeDirect(copy);
            }
        };
    }

    private void writeBlocks(Copy copy) throws SQLException {
        write(copy, "offsets", Blocks.COUNT + 1, blocks::offset);
        write(copy, "m10s", blocks.size(), blocks::m10);
        if (blocks.hasErrors()) {
            write(copy, "errors", blocks.size(), blocks::m10Error);
        }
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

    /** Every block of such a map has one value, so a cell's number is its place. */
    private void writeDirect(Copy copy) throws SQLException {
        double[] plane = PlaneTable.of(blocks::m10);
        write(copy, "plane", plane.length, i -> plane[i]);
        writeTame(copy, "x", m10 -> ModelNumbers.sigmoid(model, m10).x());
        writeTame(
                copy, "two_over_y", m10 -> 2 / ModelNumbers.sigmoid(model, m10).y());
        writeTame(copy, "minus_z", m10 -> -ModelNumbers.sigmoid(model, m10).z());
    }

    private void writeTame(Copy copy, String name, DoubleUnaryOperator ofM10) throws SQLException {
        write(copy, name, Blocks.COUNT, cell -> {
            double m10 = blocks.m10(cell);
            return isTame(m10) ? ofM10.applyAsDouble(m10) : Double.NaN;
        });
    }

    /** Whether exp and power stay within the range of doubles for every G from 5 to 25. False in a hole. */
    private boolean isTame(double m10) {
        double x = ModelNumbers.sigmoid(model, m10).x();
        double widest = 2
                * Math.max(Math.abs(x - 5), Math.abs(x - 25))
                / ModelNumbers.sigmoid(model, m10).y();
        return widest * Math.max(1, ModelNumbers.sigmoid(model, m10).z()) < 700;
    }

    private static void write(Copy copy, String name, int length, IntToDoubleFunction element) throws SQLException {
        copy.row(2).text(name).numbers(length, element);
    }
}
