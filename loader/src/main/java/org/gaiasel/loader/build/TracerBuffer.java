package org.gaiasel.loader.build;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** Tracers in memory, on their way to becoming a {@link SortedRun}. */
final class TracerBuffer {
    /** What each takes while it is sorted and written. */
    static final int BYTES_EACH = 3 * SortedRun.RECORD_BYTES;

    private static final int DIGIT_BITS = 11;

    private long[] ids = new long[1024];
    private float[] gs = new float[1024];
    private int size;
    private boolean isSorted = true;

    void add(long id, float g) {
        if (size == ids.length) {
            ids = Arrays.copyOf(ids, 2 * size);
            gs = Arrays.copyOf(gs, 2 * size);
        }
        isSorted &= size == 0 || ids[size - 1] <= id;
        ids[size] = id;
        gs[size++] = g;
    }

    int size() {
        return size;
    }

    /** Empties the buffer into records, sorted by id. */
    byte[] drain() {
        if (!isSorted) {
            sort();
        }
        ByteBuffer records = ByteBuffer.allocate(size * SortedRun.RECORD_BYTES);
        for (int i = 0; i < size; i++) {
            records.putLong(ids[i]).putFloat(gs[i]);
        }
        size = 0;
        isSorted = true;
        return records.array();
    }

    /** A radix sort, since the JDK cannot sort one array by another. */
    private void sort() {
        long[] spareIds = new long[ids.length];
        float[] spareGs = new float[gs.length];
        for (int shift = 0; shift < Long.SIZE; shift += DIGIT_BITS) {
            long[] sortedIds = spareIds;
            float[] sortedGs = spareGs;
            distribute(shift, sortedIds, sortedGs);
            spareIds = ids;
            spareGs = gs;
            ids = sortedIds;
            gs = sortedGs;
        }
    }

    private void distribute(int shift, long[] toIds, float[] toGs) {
        int[] places = new int[(1 << DIGIT_BITS) + 1];
        for (int i = 0; i < size; i++) {
            places[digit(ids[i], shift) + 1]++;
        }
        for (int i = 1; i < places.length; i++) {
            places[i] += places[i - 1];
        }
        for (int i = 0; i < size; i++) {
            int place = places[digit(ids[i], shift)]++;
            toIds[place] = ids[i];
            toGs[place] = gs[i];
        }
    }

    private static int digit(long id, int shift) {
        return (int) (id >>> shift) & ((1 << DIGIT_BITS) - 1);
    }
}
