package org.gaiasel.common.tracers;

import java.util.function.Consumer;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.M10Map.Cell;
import org.gaiasel.udf.Model;

/**
 * Counts the cells that a {@link Tiling} makes, and says why if they make no map.
 *
 * @param unusable how many have an M10 that the model cannot use
 * @param unusableM10 the first such M10
 */
public record CellTally(long usable, long unusable, double unusableM10) {
    public static final CellTally NONE = new CellTally(0, 0, Double.NaN);

    private static final CellTally ONE = new CellTally(1, 0, Double.NaN);

    public static CellTally of(Cell cell, Model model) {
        return model.isUsable(cell.m10()) ? ONE : new CellTally(0, 1, cell.m10());
    }

    public CellTally plus(CellTally later) {
        return new CellTally(
                usable + later.usable, unusable + later.unusable, unusable > 0 ? unusableM10 : later.unusableM10);
    }

    /** Fails if there is no cell, and warns of holes, under the name of the files or table from which the cells came. */
    public void check(String name, Tiling tiling, Consumer<String> warnings) {
        if (usable + unusable == 0) {
            throw new GaiaselException(
                    "%s: too few tracers: no cell of order %d has %d; use a coarser order, more rows or a lower --min-tracers"
                            .formatted(name, tiling.coarsest(), tiling.minTracers()));
        }
        if (unusable > 0) {
            warnings.accept("%s: %d of %d cells are left as holes, because the model cannot use an M10 such as %s"
                    .formatted(name, unusable, usable + unusable, (float) unusableM10));
        }
    }
}
