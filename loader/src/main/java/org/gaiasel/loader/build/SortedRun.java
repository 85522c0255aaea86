package org.gaiasel.loader.build;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.gaiasel.common.tracers.Census;
import org.gaiasel.common.tracers.Tiling;
import org.gaiasel.udf.internal.SourceId;

/** Tracers that lie together in a file, sorted by id: 8 bytes of id and 4 of G for each. */
final class SortedRun {
    static final int RECORD_BYTES = Long.BYTES + Float.BYTES;

    /** A run knows where each cell of this order starts, so that threads can merge different cells. */
    private static final int SLICE_ORDER = 2;

    private final Path file;
    private final long offset;
    private final int[] sliceStarts = new int[(12 << (2 * SLICE_ORDER)) + 1];

    /** Describes records that lie at this offset, and counts them into a census. */
    SortedRun(Path file, long offset, byte[] bytes, Census census) {
        ByteBuffer records = ByteBuffer.wrap(bytes);
        this.file = file;
        this.offset = offset;
        for (int at = 0; at < records.limit(); at += RECORD_BYTES) {
            sliceStarts[(int) SourceId.cell(SLICE_ORDER, records.getLong(at)) + 1]++;
            census.addTracers(records.getFloat(at + Long.BYTES), 1);
        }
        for (int i = 1; i < sliceStarts.length; i++) {
            sliceStarts[i] += sliceStarts[i - 1];
        }
    }

    /** Returns the order of the slices into which a build divides the sky. No cell of the map is larger than one. */
    static int sliceOrder(Tiling tiling) {
        return Math.min(tiling.coarsest(), SLICE_ORDER);
    }

    Path file() {
        return file;
    }

    /** Returns where in the file the tracers of a cell start. Its order is at most that of the slices. */
    long start(int order, int cell) {
        return offset + (long) RECORD_BYTES * sliceStarts[cell << (2 * (SLICE_ORDER - order))];
    }
}
