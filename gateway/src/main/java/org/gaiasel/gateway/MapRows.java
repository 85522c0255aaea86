package org.gaiasel.gateway;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.gaiasel.common.sky.KeyedCells;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.common.table.FieldRows;
import org.gaiasel.common.table.Rows;
import org.gaiasel.db.internal.maps.MapEntry;
import org.gaiasel.db.internal.maps.MapStore;
import org.gaiasel.gateway.plan.SentMap;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.M10Map.Cell;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.internal.ModelNumbers;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** A local map as the table that the plan {@code ship} uploads. */
final class MapRows {
    private MapRows() {}

    /** Takes a map's name, or nothing for the default. */
    static SentMap.Orders orders(Handle handle, Optional<String> name) {
        List<MapEntry> maps = MapStore.list(handle);
        MapEntry map = name.map(given -> MapStore.require(maps, given)).orElseGet(() -> MapStore.requireDefault(maps));
        return new SentMap.Orders(map.name(), new KeyedCells(map.minOrder(), map.maxOrder()));
    }

    static Rows of(Handle handle, SentMap sent) {
        SentMap.Orders orders = sent.orders();
        M10Map map = MapStore.read(handle, MapStore.require(MapStore.list(handle), orders.map()));
        if (!KeyedCells.of(map).equals(orders.cells())) {
            throw new GaiaselException("the map " + orders.map() + " has just been replaced; send the query again");
        }
        return new FieldRows<>(
                orders.cells().rows(map),
                sent.parts().stream()
                        .map(part -> field(part, orders.cells(), map.model()))
                        .toList());
    }

    private static FieldRows.Field<Cell> field(SentMap.Part part, KeyedCells cells, Model model) {
        Function<Cell, @Nullable Object> value = switch (part) {
            case CELL_KEY -> cell -> (int) cells.key(cell);
            case CELL_FIRST -> cell -> (int) cells.first(cell);
            case CELL_LAST -> cell -> (int) cells.last(cell);
            case M10 -> Cell::m10;
            case CURVE_X -> cell -> ModelNumbers.sigmoid(model, cell.m10()).x();
            case CURVE_K -> cell -> 2 / ModelNumbers.sigmoid(model, cell.m10()).y();
            case CURVE_P -> cell -> -ModelNumbers.sigmoid(model, cell.m10()).z();
        };
        return new FieldRows.Field<>(
                Column.of(part.columnName(), part.compareTo(SentMap.Part.M10) < 0 ? DataType.INT : DataType.DOUBLE),
                value);
    }
}
