package org.gaiasel.common.tracers;

import java.util.Arrays;

/** {@linkplain Tracer Tracers} in the order of their cells, each source once. They need not be in memory. */
public interface Tracers {
    long size();

    long get(long index);

    /** Sorts an array in place, and returns a view of it. */
    static Tracers sorting(long[] tracers) {
        Arrays.sort(tracers);
        return new Tracers() {
            @Override
            public long size() {
                return tracers.length;
            }

            @Override
            public long get(long index) {
                return tracers[(int) index];
            }
        };
    }
}
