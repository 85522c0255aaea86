package org.gaiasel.common.tracers;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.Model;

/** Counts of some rows, from which to tell whether a cut has taken their faint tracers away. For one thread. */
public final class Census implements Serializable {
    /** Magnitudes are counted in bins of this many to a magnitude. */
    public static final int BINS_PER_MAG = 20;

    private static final long serialVersionUID = 1;
    private static final int BRIGHTEST = 15;
    /** No source is this faint. A value such as 99.999 must not hide a cut. */
    private static final int TOO_FAINT = 25;

    private static final int BINS = (TOO_FAINT - BRIGHTEST) * BINS_PER_MAG;

    /** Even Baade's window has sources fainter than this. */
    private static final double SURELY_REACHED = 20.5;
    /** Uncut tracers thin out towards the faintest; cut ones crowd against the limit. */
    private static final double MOST_AT_THE_EDGE = 0.08;

    private static final int EDGE_BINS = 3;
    private static final int FEWEST_TO_SHOW_AN_EDGE = 12;
    /** The share in all of DR3 is 12%. */
    private static final double LEAST_SHARE = 0.02;
    /** One file of many is judged on its own only if chance cannot make it look cut. */
    private static final int ROWS_TO_JUDGE_A_FILE = 1000;

    private final long[] bins = new long[BINS];
    private long rows;
    private long tracers;
    private float faintest = Float.NEGATIVE_INFINITY;

    /** Counts rows, be they tracers or not. */
    public void addRows(long count) {
        rows += count;
    }

    /** Counts tracers of one bin, of which G is the faintest. */
    public void addTracers(float g, long count) {
        tracers += count;
        if (g < TOO_FAINT) {
            bins[bin(g)] += count;
            faintest = Math.max(faintest, g);
        }
    }

    /** Adds another's counts, and returns this. */
    public Census add(Census other) {
        Arrays.setAll(bins, i -> bins[i] + other.bins[i]);
        rows += other.rows;
        tracers += other.tracers;
        faintest = Math.max(faintest, other.faintest);
        return this;
    }

    public long rows() {
        return rows;
    }

    public long tracers() {
        return tracers;
    }

    /** Refuses rows that hold no tracer, under the name of their file or table. */
    public void requireTracers(String name, Model model) {
        if (rows == 0) {
            throw new GaiaselException(name + " has no rows, and so no tracers");
        }
        if (tracers == 0) {
            throw new GaiaselException(String.format(
                    Locale.ROOT,
                    "%s has no tracers: none of its %,d rows has a G and astrometric_matched_transits <= %d;"
                            + " M10 needs rows that are not cut by magnitude, parallax or quality",
                    name,
                    rows,
                    model.maxTransits()));
        }
    }

    /** Returns a warning if the rows look cut. Rows that are all tracers are not suspect for that. */
    public Optional<String> warning(String name, Model model) {
        return signOfCut(model)
                .map(sign -> name + ": the rows look cut: " + sign
                        + ". M10 from rows limited by magnitude, parallax or quality comes out too bright");
    }

    /** The same for the rows of several files, of which a cut one would not show among the others. */
    public Optional<String> warning(String name, Map<String, Census> byFile, Model model) {
        List<String> signs = byFile.entrySet().stream()
                .filter(file -> file.getValue().rows >= ROWS_TO_JUDGE_A_FILE)
                .flatMap(file -> file.getValue().warning(file.getKey(), model).stream())
                .toList();
        if (signs.isEmpty()) {
            return warning(name, model);
        }
        String others = String.format(Locale.ROOT, " (%,d of the %,d files look cut)", signs.size(), byFile.size());
        return Optional.of(signs.get(0) + (byFile.size() > 1 ? others : ""));
    }

    private Optional<String> signOfCut(Model model) {
        if (Float.isInfinite(faintest)) {
            return Optional.empty();
        }
        if (faintest <= SURELY_REACHED) {
            return sign("there are no faint sources (the faintest tracer has G = %.2f, and Gaia reaches 21)", faintest);
        }
        int last = bin(faintest);
        long atTheEdge = Arrays.stream(bins, last + 1 - EDGE_BINS, last + 1).sum();
        if (atTheEdge >= FEWEST_TO_SHOW_AN_EDGE && atTheEdge > MOST_AT_THE_EDGE * tracers) {
            return sign("there are no faint sources beyond G = %.2f, where the tracers stop abruptly", faintest);
        }
        // A stricter threshold than the paper's leaves few tracers by design.
        if (tracers < LEAST_SHARE * rows && model.maxTransits() >= Model.CG23.maxTransits()) {
            return sign("there are too few tracers (%,d of %,d rows, where Gaia has about 12%%)", tracers, rows);
        }
        return Optional.empty();
    }

    private static Optional<String> sign(String format, Object... values) {
        return Optional.of(String.format(Locale.ROOT, format, values));
    }

    private static int bin(float g) {
        return (int) Math.max(0, ((double) g - BRIGHTEST) * BINS_PER_MAG);
    }
}
