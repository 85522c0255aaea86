package org.gaiasel.udf;

/**
 * Random numbers that depend only on a key and a seed, so that thinning a mock keeps the same stars in Java, SQL, Spark
 * and {@code annotate}, in any order and with any number of threads.
 */
public final class Uniform {
    /** Keeps the key and the seed from playing the same part. */
    private static final long GOLDEN = 0x9E3779B97F4A7C15L;

    private Uniform() {}

    /** Returns a number from 0 to below 1. It is the same in every release. */
    public static double of(long key, long seed) {
        return (double) (mix(mix(key) ^ mix(seed ^ GOLDEN)) >>> 11) * 0x1p-53;
    }

    /** The output function of SplitMix64 (Steele, Lea and Flood 2014). */
    private static long mix(long bits) {
        long z = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }
}
