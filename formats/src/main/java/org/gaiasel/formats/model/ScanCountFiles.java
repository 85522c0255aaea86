package org.gaiasel.formats.model;

import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.gaiasel.formats.table.hdf5.Hdf5File;
import org.gaiasel.formats.table.hdf5.Hdf5Numbers;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.formats.table.value.BadValue;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.internal.Healpix;
import org.gaiasel.udf.internal.ScanCountModel;
import org.gaiasel.udf.internal.ScanCountModel.Detection;

/** The two published files of the scan-count model. Sizes, types and grids are taken from the files. */
public final class ScanCountFiles {
    /** DR3 takes the chance of detection and the crowding from DR2's file, but not the scans. */
    public static final String DETECTION = "cog_ii_dr2.h5";

    public static final String SCANS = "n_field_dr3.h5";

    private static final int CELLS = (int) Healpix.cellCount(ScanCountModel.ORDER);
    private static final int MEDIAN = 2;
    private static final int MOST_NODES = 10_000;

    /** What the first file gives: the chances, and each cell's node of crowding. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Chances(Detection detection, byte[] crowding, String sha256) {}

    /** What the second file gives: each cell's number of scans. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Scans(short[] counts, String sha256) {}

    private ScanCountFiles() {}

    public static Chances chances(Path path, String name) {
        Input input = new Input(path, name, ReadOptions.DEFAULT);
        return reading(input, DETECTION, file -> {
            double[] gs = nodes(file, "g_grid");
            double[] crowdings = nodes(file, "log10_rho_grid");
            if (crowdings.length > Byte.MAX_VALUE || gs.length * crowdings.length > MOST_NODES) {
                throw new BadValue("its grid of %d by %d nodes is too large".formatted(crowdings.length, gs.length));
            }
            Detection detection = new Detection(
                    gs,
                    crowdings,
                    medians(file, "ab_alpha_percentiles", crowdings.length, gs.length),
                    medians(file, "ab_beta_percentiles", crowdings.length, gs.length));
            Hdf5Numbers neighbours = sky(file, "neighbour_field");
            // Few cells have more sources than this, so the logarithm is seldom taken.
            byte[] usual = new byte[1 << 14];
            IntStream.range(0, usual.length).forEach(count -> usual[count] = detection.crowdingOf(count));
            byte[] crowding = new byte[CELLS];
            for (int cell = 0; cell < CELLS; cell++) {
                int count = count(neighbours, cell, Integer.MAX_VALUE, "sources");
                crowding[cell] = count < usual.length ? usual[count] : detection.crowdingOf(count);
            }
            return new Chances(detection, crowding, input.sha256());
        });
    }

    public static Scans scans(Path path, String name) {
        Input input = new Input(path, name, ReadOptions.DEFAULT);
        return reading(input, SCANS, file -> {
            Hdf5Numbers field = sky(file, "n_field");
            short[] counts = new short[CELLS];
            for (int cell = 0; cell < CELLS; cell++) {
                counts[cell] = (short) count(field, cell, ScanCountModel.MOST_SCANS, "scans");
            }
            return new Scans(counts, input.sha256());
        });
    }

    private static <T> T reading(Input input, String published, Function<Hdf5File, T> reader) {
        try (Hdf5File file = Hdf5File.open(input)) {
            return file.guarded(() -> reader.apply(file));
        } catch (BadValue e) {
            throw new GaiaselException(
                    "%s does not have the layout of %s: %s".formatted(input.name(), published, e.getMessage()), e);
        }
    }

    private static Hdf5Numbers numbers(Hdf5File file, String name, int axes) {
        return Hdf5Numbers.in(file, name, axes)
                .orElseThrow(() ->
                        new BadValue("it has no %d-dimensional dataset of numbers called %s".formatted(axes, name)));
    }

    private static double[] nodes(Hdf5File file, String name) {
        Hdf5Numbers stored = numbers(file, name, 1);
        double[] nodes = LongStream.range(0, Math.min(stored.length(0), MOST_NODES + 1))
                .mapToDouble(i -> stored.at(i, 0))
                .toArray();
        if (nodes.length == 0 || !IntStream.range(1, nodes.length).allMatch(i -> nodes[i] > nodes[i - 1])) {
            throw new BadValue("the nodes of " + name + " do not rise");
        }
        return nodes;
    }

    private static double[][] medians(Hdf5File file, String name, int crowdings, int gs) {
        Hdf5Numbers stored = numbers(file, name, 3);
        if (stored.length(0) != crowdings || stored.length(1) != gs || stored.length(2) <= MEDIAN) {
            throw new BadValue(
                    "%s is not %d nodes of crowding by %d of G by the percentiles".formatted(name, crowdings, gs));
        }
        double[][] medians = new double[crowdings][gs];
        for (int row = 0; row < crowdings; row++) {
            for (int node = 0; node < gs; node++) {
                medians[row][node] = stored.at(row, node * (int) stored.length(2) + MEDIAN);
                if (medians[row][node] <= 0) {
                    throw new BadValue(name + " holds " + medians[row][node] + ", which is not above 0");
                }
            }
        }
        return medians;
    }

    private static Hdf5Numbers sky(Hdf5File file, String name) {
        Hdf5Numbers field = numbers(file, name, 1);
        if (field.length(0) != CELLS) {
            throw new BadValue("%s has %d values, and not the %d cells of order %d"
                    .formatted(name, field.length(0), CELLS, ScanCountModel.ORDER));
        }
        return field;
    }

    private static int count(Hdf5Numbers field, int cell, int most, String what) {
        double count = field.at(cell, 0);
        if (count < 0 || count > most || count != Math.rint(count)) {
            throw new BadValue("cell %d has %s %s".formatted(cell, count, what));
        }
        return (int) count;
    }
}
