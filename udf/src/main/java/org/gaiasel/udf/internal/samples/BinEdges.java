package org.gaiasel.udf.internal.samples;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;

/** One axis of a sample: what is binned, and where. A bin holds its lower edge. */
public final class BinEdges implements Serializable {
    /** The index keeps a bin's number in ten bits. */
    public static final int MOST = 1000;

    private static final long serialVersionUID = 1;

    private final String name;
    private final double[] edges;
    private final double binsPerUnit;

    private BinEdges(String name, double[] edges) {
        this.name = name;
        this.edges = edges;
        this.binsPerUnit = (edges.length - 1) / (edges[edges.length - 1] - edges[0]);
    }

    public static BinEdges of(String name, double[] edges) {
        if (edges.length < 2 || edges.length > MOST + 1) {
            throw new GaiaselException("%s has %d bins, and a sample may have from 1 to %d"
                    .formatted(name, Math.max(edges.length - 1, 0), MOST));
        }
        for (int i = 1; i < edges.length; i++) {
            if (!(edges[i] > edges[i - 1] && Double.isFinite(edges[i] - edges[i - 1]))) {
                throw new GaiaselException(
                        "the edges of %s must rise, but %s follows %s".formatted(name, edges[i], edges[i - 1]));
            }
        }
        return new BinEdges(name, edges.clone());
    }

    public String name() {
        return name;
    }

    public int count() {
        return edges.length - 1;
    }

    public double edge(int i) {
        return edges[i];
    }

    public double[] edges() {
        return edges.clone();
    }

    /** Returns the bin of a value, or -1 if it has none. */
    public int binOf(double value) {
        if (!(value >= edges[0] && value < edges[edges.length - 1])) {
            return -1;
        }
        // Division only guesses: (12.2 - 3) / 0.2 is a little under 46.
        int bin = Math.min((int) ((value - edges[0]) * binsPerUnit), edges.length - 2);
        while (value < edges[bin]) {
            bin--;
        }
        while (value >= edges[bin + 1]) {
            bin++;
        }
        return bin;
    }

    /** Returns the edges as {@code FROM:TO:WIDTH}, with the width of the first bin. */
    public String range() {
        BigDecimal first = BigDecimal.valueOf(edges[0]);
        return plain(first) + ":" + plain(BigDecimal.valueOf(edges[count()])) + ":"
                + plain(BigDecimal.valueOf(edges[1]).subtract(first));
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BinEdges that && name.equals(that.name) && Arrays.equals(edges, that.edges);
    }

    @Override
    public int hashCode() {
        return 31 * name.hashCode() + Arrays.hashCode(edges);
    }

    @Override
    public String toString() {
        return name + " " + range();
    }
}
