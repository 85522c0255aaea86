package org.gaiasel.formats.map;

import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.hdf5.Hdf5File;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.udf.GaiaselException;

/** HDF5: the dataset {@code data}, as in the published map, or else the only one. It is read a block at a time. */
final class Hdf5MapTable implements MapTable {
    static final String MAGIC = "\u0089HDF\r\n";
    static final String DATASET = "data";

    private static final int BLOCK_ROWS = 1 << 16;

    private final String name;
    private final Hdf5File file;
    private final Dataset dataset;
    private final long[] shape;
    private final Map<String, String> keywords = new HashMap<>();
    private Object block = new double[0];
    private long blockStart;

    private Hdf5MapTable(String name, Hdf5File file) {
        this.name = name;
        this.file = file;
        this.dataset = file.guarded(() -> datasetOf(file.root()));
        this.shape = file.guarded(dataset::getDimensionsAsLong);
        for (Node node : List.of(file.root(), dataset)) {
            for (Attribute attribute : file.guarded(node::getAttributes).values()) {
                if (attribute.isScalar()) {
                    keywords.put(
                            attribute.getName().toUpperCase(Locale.ROOT),
                            String.valueOf(file.guarded(attribute::getData)));
                }
            }
        }
    }

    static Hdf5MapTable open(Input input) {
        Hdf5File file = Hdf5File.open(input);
        try {
            return new Hdf5MapTable(input.name(), file);
        } catch (RuntimeException e) {
            file.close();
            throw e;
        }
    }

    @Override
    public Rows rows() {
        return new ArrayRows(name, shape, this::element);
    }

    @Override
    public Map<String, String> keywords() {
        return keywords;
    }

    @Override
    public void close() {
        file.close();
    }

    private Dataset datasetOf(Group root) {
        Collection<Dataset> datasets = Hdf5File.children(root, Dataset.class).values();
        Dataset found = datasets.stream()
                .filter(node -> datasets.size() == 1 || node.getName().equals(DATASET))
                .findFirst()
                .orElseThrow(() -> new GaiaselException("%s has no dataset called %s; it holds %s"
                        .formatted(name, DATASET, root.getChildren().keySet())));
        if (found.getJavaType() != double.class && found.getJavaType() != float.class) {
            throw new GaiaselException(
                    "%s: dataset %s is not a plain array of float64 or float32, so it cannot hold M10"
                            .formatted(name, found.getName()));
        }
        return found;
    }

    private double element(long i, long j) {
        if (i < blockStart || i >= blockStart + Array.getLength(block)) {
            blockStart = i - i % BLOCK_ROWS;
            block = file.guarded(this::readBlock);
        }
        int row = (int) (i - blockStart);
        return shape.length == 1 ? Array.getDouble(block, row) : Array.getDouble(((Object[]) block)[row], (int) j);
    }

    private Object readBlock() {
        if (dataset.isEmpty()) {
            throw new GaiaselException(name + ": dataset " + dataset.getName() + " was never filled");
        }
        if (shape[0] <= BLOCK_ROWS) {
            return dataset.getData(); // jHDF cannot slice the smallest datasets
        }
        long[] offset = new long[shape.length];
        int[] size = dataset.getDimensions().clone();
        offset[0] = blockStart;
        size[0] = (int) Math.min(BLOCK_ROWS, shape[0] - blockStart);
        return dataset.getData(offset, size);
    }
}
