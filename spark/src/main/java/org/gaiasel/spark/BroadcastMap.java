package org.gaiasel.spark;

import java.io.Serializable;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.SelectionFunction;
import org.jspecify.annotations.Nullable;

/** A map as the value of a broadcast. Each executor indexes it once, on first use. */
final class BroadcastMap implements Serializable {
    private static final long serialVersionUID = 1;

    private final String model;
    private final byte[] cells;
    private transient volatile @Nullable Indexed indexed;

    record Indexed(SelectionFunction function, Model model) {}

    BroadcastMap(M10Map map) {
        this.model = PackedModel.pack(map.model());
        this.cells = PackedCells.pack(map.cells());
    }

    Indexed indexed() {
        Indexed known = indexed;
        return known != null ? known : index();
    }

    private synchronized Indexed index() {
        Indexed known = indexed;
        if (known == null) {
            Model unpacked = PackedModel.unpack(model);
            M10Map.Builder map = M10Map.builder(unpacked);
            PackedCells.unpack(cells, map::add);
            known = new Indexed(SelectionFunction.of(map.build()), unpacked);
            indexed = known;
        }
        return known;
    }
}
