package org.gaiasel.loader.build;

/**
 * How a build divides its work.
 *
 * @param partBytes how much of a file that can be divided is one job, and so the most that a kill can lose of it
 * @param runLength how many tracers a thread holds at once, and the most cells of a map that is kept in memory
 */
record Sizes(long partBytes, int runLength) {
    private static final long LEAST_PART_BYTES = 1 << 24;
    private static final int PARTS_OF_A_LARGE_INPUT = 2048;

    /** Gives the threads a third of the heap. Powers of two stay the same when a run resumes with a file more or less. */
    static Sizes of(long inputBytes, int threads) {
        long affordable = Runtime.getRuntime().maxMemory() / 3 / threads / TracerBuffer.BYTES_EACH;
        return new Sizes(Math.max(LEAST_PART_BYTES, Long.highestOneBit(inputBytes / PARTS_OF_A_LARGE_INPUT)), (int)
                Long.highestOneBit(Math.max(1024, Math.min(Spill.MOST_IN_A_RUN, affordable))));
    }
}
