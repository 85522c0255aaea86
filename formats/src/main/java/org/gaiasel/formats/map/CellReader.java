package org.gaiasel.formats.map;

import java.io.IOException;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.map.MapColumns.Role;
import org.gaiasel.formats.map.MapOptions.Ordering;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.internal.Healpix;
import org.jspecify.annotations.Nullable;

/** Turns the rows of one file into the cells of a map. */
final class CellReader {
    private final MapTable table;
    private final Input input;
    private final MapColumns columns;
    private final CellCollector cells;
    /** The order of every cell, unless the rows give each its own. */
    private final int sharedOrder;

    private long cellsRead;
    private boolean isSimulated;
    private @Nullable String modelName;
    private @Nullable String release;

    CellReader(MapTable table, MapColumns columns, Conventions conventions, Input input) throws IOException {
        this.table = table;
        this.input = input;
        this.columns = columns;
        this.sharedOrder = columns.givesOrders() ? -1 : sharedOrder(conventions);
        this.cells = new CellCollector(input, ordering(conventions));
    }

    M10Map read() throws IOException {
        forEachCell(this::add);
        if (columns.isBare() && cellsRead != Healpix.cellCount(sharedOrder)) {
            throw new GaiaselException("%s holds %d values, but its NSIDE calls for %d"
                    .formatted(input.name(), cellsRead, Healpix.cellCount(sharedOrder)));
        }
        if (cells.stopsPartWayThroughTheSky() && table.endsInMidLine()) {
            throw new GaiaselException(input.name() + " stops in the middle of a line and of the sky, so it was"
                    + " probably cut off; if it is whole, end its last line");
        }
        return cells.toMap(columns.name(Role.M10));
    }

    /** Whether a row that was read said so. */
    boolean isSimulated() {
        return isSimulated;
    }

    /** The Gaia release that the rows name, if they do. */
    @Nullable
    String release() {
        return release;
    }

    /** The model that the rows name, if they do. */
    @Nullable
    String modelName() {
        return modelName;
    }

    private Ordering ordering(Conventions conventions) {
        Ordering ordering = conventions.ordering().orElse(columns.impliesNested() ? Ordering.NESTED : null);
        if (ordering == null) {
            throw new GaiaselException(input.name()
                    + (columns.isBare() ? " is a bare array, which does" : " does")
                    + " not say how its cells are numbered; load it with: gaiasel map load FILE --ordering ring"
                    + " (healpy's default) or --ordering nested");
        }
        if (ordering == Ordering.RING && columns.has(Role.UNIQ)) {
            throw new GaiaselException(input.name() + " numbers its cells by UNIQ, which is always NESTED, never RING");
        }
        return ordering;
    }

    private int sharedOrder(Conventions conventions) throws IOException {
        OptionalInt stated = conventions.order();
        if (stated.isPresent()) {
            return stated.getAsInt();
        }
        long count = forEachCell(row -> row.number(Role.M10));
        return Orders.ofWholeSky(count)
                .orElseThrow(() -> new GaiaselException(("%s holds %d values, but the whole sky has 12 * 4^order cells;"
                                + " was the file cut off? A map of part of the sky needs the columns order, cell and m10")
                        .formatted(input.name(), count)));
    }

    /** Returns the number of cells. What the action refuses is reported with its place in the file. */
    private long forEachCell(Consumer<CellRow> action) throws IOException {
        long count = 0;
        try (Rows rows = table.rows()) {
            for (CellRow row = new CellRow(rows, columns); row.next(); count++) {
                try {
                    action.accept(row);
                } catch (GaiaselException e) {
                    throw new GaiaselException(rows.location() + ": " + e.getMessage(), e);
                }
            }
        }
        return count;
    }

    private void add(CellRow row) {
        int order = sharedOrder;
        long cell = cellsRead++;
        if (columns.has(Role.UNIQ)) {
            long uniq = row.integer(Role.UNIQ);
            order = Orders.ofUniq(uniq);
            cell = uniq - Orders.uniq(order, 0);
        } else if (columns.has(Role.CELL)) {
            cell = row.integer(Role.CELL);
            if (columns.has(Role.ORDER)) {
                order = row.smallInteger(Role.ORDER);
            } else if (columns.has(Role.NSIDE)) {
                order = Orders.ofNside(row.number(Role.NSIDE));
            }
        } else if (cell >= Healpix.cellCount(order)) {
            return; // only counted, for the message
        }
        int tracers = Double.isNaN(row.number(Role.TRACERS)) ? 0 : row.smallInteger(Role.TRACERS);
        cells.add(new M10Map.Cell(order, cell, row.number(Role.M10), tracers, row.number(Role.ERROR)));
        isSimulated |= row.isTrue(Role.SIMULATED);
        release = row.text(Role.RELEASE);
        String named = row.text(Role.MODEL);
        if (named != null) {
            if (modelName != null && !modelName.equals(named)) {
                throw new GaiaselException("a map has one model, but its rows name " + modelName + " and " + named);
            }
            modelName = named;
        }
    }
}
