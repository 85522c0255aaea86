package org.gaiasel.udf.internal;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaiasel.udf.GaiaselException;

/** Bins of one width, in G or colour. Each holds its lower edge. */
public record Bins(double from, double width, int count) {
    private static final int MOST = 1000;

    /** Reads {@code FROM:TO:WIDTH}. */
    public static Bins parse(String text) {
        String[] parts = text.split(":", -1);
        try {
            if (parts.length == 3) {
                BigDecimal from = new BigDecimal(parts[0]);
                BigDecimal width = new BigDecimal(parts[2]);
                int count =
                        new BigDecimal(parts[1]).subtract(from).divide(width).intValueExact();
                if (width.signum() > 0
                        && count > 0
                        && count <= MOST
                        && Float.isFinite(from.abs().add(width).floatValue())) {
                    return new Bins(from.doubleValue(), width.doubleValue(), count);
                }
            }
        } catch (ArithmeticException | NumberFormatException e) {
            // The message below covers these too.
        }
        throw new GaiaselException("'" + text + "' is not FROM:TO:WIDTH with a whole number of bins, from 1 to " + MOST
                + ", as in 15:23:0.2");
    }

    /** Returns one more edge than there are bins, worked out in decimal, so that 0:1:0.1 has one at exactly 0.3. */
    public double[] edges() {
        return IntStream.rangeClosed(0, count)
                .mapToDouble(i -> edge(i).doubleValue())
                .toArray();
    }

    /** Returns the bin of a magnitude, or -1 if it has none. */
    public int of(double g) {
        // (20.2 - 15) / 0.2 is a little under 26.
        double bin = Math.floor((g - from) / width + 1e-9);
        return bin >= 0 && bin < count ? (int) bin : -1;
    }

    /** Returns the centre as people would write it. */
    public double center(int bin) {
        return Math.round((from + (bin + 0.5) * width) * 1e9) / 1e9;
    }

    /** Returns the text that {@link #parse} reads. */
    @Override
    public String toString() {
        return Stream.of(edge(0), edge(count), BigDecimal.valueOf(width))
                .map(number -> number.stripTrailingZeros().toPlainString())
                .collect(joining(":"));
    }

    private BigDecimal edge(int i) {
        return BigDecimal.valueOf(width).multiply(BigDecimal.valueOf(i)).add(BigDecimal.valueOf(from));
    }
}
