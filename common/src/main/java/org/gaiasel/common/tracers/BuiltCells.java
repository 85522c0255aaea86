package org.gaiasel.common.tracers;

import java.util.function.Consumer;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.M10Map.Cell;
import org.gaiasel.udf.Model;

/** Collects the cells that a {@link Tiling} makes, and says why if they make no map. For one thread. */
public final class BuiltCells implements Consumer<Cell> {
    private final Model model;
    private final Tiling tiling;
    private final M10Map.Builder map;
    private long cells;
    private long unusable;
    private double unusableM10;

    public BuiltCells(Model model, Tiling tiling) {
        this.model = model;
        this.tiling = tiling;
        this.map = M10Map.builder(model);
    }

    @Override
    public void accept(Cell cell) {
        cells++;
        if (!model.isUsable(cell.m10()) && unusable++ == 0) {
            unusableM10 = cell.m10();
        }
        map.add(cell);
    }

    /** The name is that of the files or table from which the cells came. */
    public M10Map toMap(String name, Consumer<String> warnings) {
        if (cells == 0) {
            throw new GaiaselException(
                    "%s: too few tracers: no cell of order %d has %d; use a coarser order, more rows or a lower --min-tracers"
                            .formatted(name, tiling.coarsest(), tiling.minTracers()));
        }
        if (unusable > 0) {
            warnings.accept("%s: %d of %d cells are left as holes, because the model cannot use an M10 such as %s"
                    .formatted(name, unusable, cells, (float) unusableM10));
        }
        return map.build();
    }
}
