package org.gaiasel.udf.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Completeness from the number of scans: model AB of Boubert and Everall 2020, with the scans of DR3 (Everall and
 * Boubert 2022). A source is in the catalogue if 5 scans detect it, each with a chance that is drawn once from a Beta
 * distribution. It stands in place of the completeness from M10, and is no factor of it. Safe to share between threads.
 */
public final class ScanCountModel {
    public static final int ORDER = 10;

    /** No cell has nearly so many; the bound keeps a damaged file from filling the memory. */
    public static final int MOST_SCANS = 1000;

    private static final int DETECTIONS = 5;
    private static final double CELL_SQUARE_DEGREES = 0.0032784908016061202;
    private static final double FAINTEST = 25;

    private final Detection detection;
    private final short[] scans;
    private final byte[] crowding;

    /** By node of crowding, node of G, and number of scans. */
    private final double[][][] probabilities;

    /**
     * The two parameters of the Beta distribution, by node of crowding and then of G.
     *
     * @param crowdings the rising nodes of the logarithm of the sources in a square degree, at most 127
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared, and nobody changes the arrays
    public record Detection(double[] gs, double[] crowdings, double[][] alpha, double[][] beta) {
        /** Returns the node of crowding for a cell with so many sources. */
        public byte crowdingOf(double neighbours) {
            return (byte) nearest(crowdings, Math.log10(Math.max(1, neighbours) / CELL_SQUARE_DEGREES));
        }
    }

    /** Keeps the arrays, which hold the scans and the node of crowding of each NESTED cell of {@link #ORDER}. */
    public ScanCountModel(Detection detection, short[] scans, byte[] crowding) {
        this.detection = detection;
        this.scans = scans;
        this.crowding = crowding;
        int most =
                IntStream.range(0, scans.length).map(cell -> scans[cell]).max().orElse(0);
        this.probabilities = new double[detection.crowdings.length][detection.gs.length][];
        for (int row = 0; row < probabilities.length; row++) {
            for (int node = 0; node < detection.gs.length; node++) {
                probabilities[row][node] = byScans(detection.alpha[row][node], detection.beta[row][node], most);
            }
        }
    }

    /** Takes ICRS degrees. An argument that is NaN or infinite gives NaN. */
    public double completeness(double raDeg, double decDeg, double g) {
        return Double.isFinite(raDeg) && Double.isFinite(decDeg)
                ? inCell((int) Healpix.cell(ORDER, raDeg, decDeg), g)
                : Double.NaN;
    }

    public double completenessById(long sourceId, double g) {
        return inCell((int) SourceId.cell(ORDER, sourceId), g);
    }

    private double inCell(int cell, double g) {
        if (!Double.isFinite(g)) {
            return Double.NaN;
        }
        return g < 0 || g > FAINTEST ? 0 : probabilities[crowding[cell]][nearest(detection.gs, g)][scans[cell]];
    }

    /** The lower node wins a tie, which the rounding of a decimal grid must not break. */
    private static int nearest(double[] nodes, double value) {
        int found = Arrays.binarySearch(nodes, value);
        int above = Math.min(found >= 0 ? found : -found - 1, nodes.length - 1);
        return above > 0 && value - nodes[above - 1] <= nodes[above] - value + 1e-9 ? above - 1 : above;
    }

    /** The beta-binomial terms follow from the chance of no detection, which follows from that with one scan less. */
    private static double[] byScans(double alpha, double beta, int most) {
        double[] enough = new double[most + 1];
        double logOfNone = 0;
        for (int n = 1; n <= most; n++) {
            logOfNone += Math.log((beta + (n - 1)) / (alpha + beta + (n - 1)));
            double term = Math.exp(logOfNone);
            double tooFew = term;
            for (int j = 1; j < DETECTIONS && n >= DETECTIONS; j++) {
                term *= (n - j + 1) * (alpha + (j - 1)) / (j * (beta + (n - j)));
                tooFew += term;
            }
            enough[n] = n < DETECTIONS ? 0 : Math.max(0, Math.min(1, 1 - tooFew));
        }
        return enough;
    }
}
