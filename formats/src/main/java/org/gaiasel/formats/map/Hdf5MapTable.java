package org.gaiasel.formats.map;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import java.io.EOFException;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.channels.FileChannel;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.udf.GaiaselException;

/** HDF5: the dataset {@code data}, as in the published map, or else the only one. It is read a block at a time. */
final class Hdf5MapTable implements MapTable {
    static final String MAGIC = "\u0089HDF\r\n";
    static final String DATASET = "data";

    private static final int BLOCK_ROWS = 1 << 16;

    private final String name;
    private final FileChannel channel;
    private final Dataset dataset;
    private final long[] shape;
    private final Map<String, String> keywords = new HashMap<>();
    private Object block = new double[0];
    private long blockStart;

    private Hdf5MapTable(String name, FileChannel channel) throws IOException {
        this.name = name;
        this.channel = channel;
        HdfFile file = guarded(() -> new HdfFile(channel));
        if (file.getHdfBackingStorage().getSuperblock().getEndOfFileAddress() > channel.size()) {
            throw new EOFException();
        }
        this.dataset = guarded(() -> datasetOf(file));
        this.shape = guarded(dataset::getDimensionsAsLong);
        for (Attribute attribute : guarded(dataset::getAttributes).values()) {
            if (attribute.isScalar()) {
                keywords.put(attribute.getName().toUpperCase(Locale.ROOT), String.valueOf(guarded(attribute::getData)));
            }
        }
    }

    static Hdf5MapTable open(Input input) throws IOException {
        FileChannel channel = Unpacked.open(input);
        try {
            return new Hdf5MapTable(input.name(), channel);
        } catch (IOException | RuntimeException e) {
            channel.close();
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
    public void close() throws IOException {
        channel.close();
    }

    private Dataset datasetOf(HdfFile file) {
        // A link may lead to another file, which is not ours to open.
        List<Node> datasets = file.getChildren().values().stream()
                .filter(node -> !node.isLink() && node instanceof Dataset)
                .toList();
        Dataset found = (Dataset) datasets.stream()
                .filter(node -> datasets.size() == 1 || node.getName().equals(DATASET))
                .findFirst()
                .orElseThrow(() -> new GaiaselException("%s has no dataset called %s; it holds %s"
                        .formatted(name, DATASET, file.getChildren().keySet())));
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
            block = guarded(this::readBlock);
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

    /** jHDF meets damage with unchecked exceptions of any kind, and trusts any length or link that it reads. */
    private <T> T guarded(Supplier<T> step) {
        try {
            return step.get();
        } catch (GaiaselException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new GaiaselException(name + " is a damaged or truncated HDF5 file (" + e.getMessage() + ")", e);
        } catch (OutOfMemoryError e) {
            throw new GaiaselException(
                    name + " is a damaged HDF5 file, or has a block that is too large for the memory", e);
        } catch (StackOverflowError e) {
            throw new GaiaselException(name + " is a damaged HDF5 file (its parts refer to each other in a circle)", e);
        }
    }
}
