package org.gaiasel.bench;

import java.util.Arrays;

/** Wall-clock times, in seconds, and the check of an answer. */
final class Timing {
    interface Work {
        void run() throws Exception;
    }

    private Timing() {}

    static double once(Work work) throws Exception {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    /** Returns the median time of each piece of work. They take turns, so that a noisy machine slows all alike. */
    static double[] medians(int warmUps, int rounds, Work... works) throws Exception {
        return ranked(rounds / 2, warmUps, rounds, works);
    }

    /** Returns the shortest time of each. For work that is the same every time, whatever takes longer is noise. */
    static double[] bests(int rounds, Work... works) throws Exception {
        return ranked(0, 0, rounds, works);
    }

    private static double[] ranked(int rank, int warmUps, int rounds, Work... works) throws Exception {
        double[][] times = new double[works.length][rounds];
        for (int round = -warmUps; round < rounds; round++) {
            for (int i = 0; i < works.length; i++) {
                times[i][Math.max(round, 0)] = once(works[i]);
            }
        }
        return Arrays.stream(times)
                .mapToDouble(each -> Arrays.stream(each).sorted().toArray()[rank])
                .toArray();
    }

    static void check(String what, double found, double expected, double tolerance) {
        if (!(Math.abs(found - expected) <= tolerance)) {
            throw new AssertionError(what + " gave " + found + ", not " + expected);
        }
    }
}
