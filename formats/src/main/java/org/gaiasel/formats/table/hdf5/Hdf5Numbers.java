package org.gaiasel.formats.table.hdf5;

import io.jhdf.api.Dataset;
import java.util.Optional;

/** A dataset of numbers of any type and shape, read a block at a time. */
public final class Hdf5Numbers {
    private final RowBlocks blocks;
    private final Element element;
    private final int size;
    private final long[] shape;

    private Hdf5Numbers(Hdf5File file, Dataset dataset, Element element) {
        this.blocks = new RowBlocks(file, dataset);
        this.element = element;
        this.size = dataset.getDataType().getSize();
        this.shape = dataset.getDimensionsAsLong();
    }

    /** Returns the dataset of this name in the file's root, if it is numbers along so many axes. */
    public static Optional<Hdf5Numbers> in(Hdf5File file, String name, int axes) {
        return file.guarded(() -> Optional.ofNullable(
                        Hdf5File.children(file.root(), Dataset.class).get(name))
                .filter(dataset -> dataset.getDimensionsAsLong().length == axes)
                .flatMap(dataset -> Element.of(dataset.getDataType())
                        .filter(element -> element.type().isNumber())
                        .map(element -> new Hdf5Numbers(file, dataset, element))));
    }

    public long length(int axis) {
        return shape[axis];
    }

    /** Returns a number by its place on the first axis, and its place among all the others, the last fastest. */
    public double at(long row, int within) {
        return element.decode().at(blocks, blocks.seek(row) + within * size) instanceof Number number
                ? number.doubleValue()
                : Double.NaN;
    }
}
