package org.gaiasel.formats.table.hdf5;

import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.ContiguousDatasetImpl;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.object.datatype.VariableLength;
import io.jhdf.storage.HdfBackingStorage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.LongStream;
import org.gaiasel.formats.table.input.ReadLimits;
import org.gaiasel.formats.table.value.BadValue;

/** The bytes of a dataset, a block of rows at a time. Its first axis counts the rows. */
final class RowBlocks {
    private static final int BLOCK_BYTES = 1 << 17;

    private final Hdf5File file;
    private final DatasetBase dataset;
    private final long rows;
    private final int rowBytes;
    private ByteBuffer block = ByteBuffer.allocate(0);
    private long first;
    private long end;

    RowBlocks(Hdf5File file, Dataset dataset) {
        this.file = file;
        this.dataset = (DatasetBase) dataset;
        long[] shape = dataset.getDimensionsAsLong();
        this.rows = shape[0];
        long bytes = LongStream.of(shape).skip(1).reduce(dataset.getDataType().getSize(), Math::multiplyExact);
        if (bytes > ReadLimits.ROW_BYTES) {
            throw new BadValue(dataset.getPath() + ": " + ReadLimits.ROW_TOO_LARGE);
        }
        this.rowBytes = (int) bytes;
    }

    /** Makes {@link #bytes} hold a row, and returns where it starts there. */
    int seek(long row) {
        if (row < first || row >= end) {
            block = file.guarded(() -> blockOf(row));
        }
        return (int) (row - first) * rowBytes;
    }

    ByteBuffer bytes() {
        return block;
    }

    private ByteBuffer blockOf(long row) {
        if (row < 0 || row >= rows || dataset.isEmpty()) {
            throw new BadValue("the dataset " + dataset.getPath() + " was never filled, or is too short");
        }
        // Whole chunks, so that each is inflated once.
        int chunk = dataset instanceof ChunkedDataset chunked ? chunked.getChunkDimensions()[0] : 1;
        long length = (long) Math.max(1, BLOCK_BYTES / Math.max(1, rowBytes) / chunk) * chunk;
        first = row - row % length;
        end = Math.min(rows, first + length);
        if (dataset instanceof ContiguousDatasetImpl contiguous) {
            return storage()
                    .readBufferFromAddress(
                            contiguous.getDataAddress() + first * rowBytes, (int) (end - first) * rowBytes);
        }
        if (!(dataset instanceof ChunkedDataset)) {
            first = 0;
            end = rows;
            return dataset.getDataBuffer().slice();
        }
        long[] shape = dataset.getDimensionsAsLong().clone();
        shape[0] = end - first;
        long[] offset = new long[shape.length];
        offset[0] = first;
        return dataset.getSliceDataBuffer(
                offset, LongStream.of(shape).mapToInt(Math::toIntExact).toArray());
    }

    /** Returns text of any length, of which the block holds only the address. */
    String heapText(VariableLength type, int at) {
        return file.guarded(() -> ((String[]) type.fillData(
                        block.slice(at, type.getSize()).order(ByteOrder.LITTLE_ENDIAN), new int[] {1}, storage()))
                [0]);
    }

    private HdfBackingStorage storage() {
        return dataset.getHdfFile().getHdfBackingStorage();
    }
}
