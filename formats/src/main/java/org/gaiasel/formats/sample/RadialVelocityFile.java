package org.gaiasel.formats.sample;

import io.jhdf.api.Dataset;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gaiasel.formats.table.hdf5.Hdf5File;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.internal.samples.BinCounts;
import org.gaiasel.udf.internal.samples.BinEdges;
import org.gaiasel.udf.internal.samples.SampleGrid;

/** The counts of Castro-Ginard et al. 2023 (A&amp;A 677, A37), in Galactic cells and G - G_RP, read a block at a time. */
final class RadialVelocityFile {
    static final String CONDITION = "radial_velocity IS NOT NULL";

    private static final List<String> FIELDS = List.of("ipix", "i_g", "i_c", "n", "k");
    private static final int PUBLISHED_ORDER = 5;
    private static final int BLOCK_ROWS = 1 << 16;

    private final String name;
    private final Hdf5File file;
    private final Map<String, Dataset> datasets;

    private RadialVelocityFile(String name, Hdf5File file) {
        this.name = name;
        this.file = file;
        this.datasets = Hdf5File.children(file.root(), Dataset.class);
    }

    static BinCounts read(Input input) {
        try (Hdf5File file = Hdf5File.open(input)) {
            return file.guarded(() -> new RadialVelocityFile(input.name(), file).counts());
        }
    }

    private BinCounts counts() {
        requireLayout();
        int order = datasets.containsKey("order") ? (int) numbers("order")[0] : PUBLISHED_ORDER;
        BinEdges g = edges("G", "g_mid");
        BinEdges colour = edges("g_rp", "c_mid");
        SampleGrid grid = SampleFile.at(name, () -> new SampleGrid(order, true, g, colour));

        // Nothing says whether bins count from 0 or 1, so their numbers pair off with the centres in order.
        Set<Long> gSeen = new HashSet<>();
        Set<Long> coloursSeen = new HashSet<>();
        forEachRow(row -> {
            note(row[1], gSeen);
            note(row[2], coloursSeen);
        });
        long[] gNumbers = binNumbers("i_g", gSeen, "g_mid", g);
        long[] colourNumbers = binNumbers("i_c", coloursSeen, "c_mid", colour);

        BinCounts.Collector counts =
                new BinCounts.Collector(grid, dataset("data").getDimensions()[0]);
        forEachRow(row -> counts.add(
                row[0],
                Arrays.binarySearch(gNumbers, row[1]),
                Arrays.binarySearch(colourNumbers, row[2]),
                row[3],
                row[4]));
        return SampleFile.at(name, counts::finish);
    }

    private void requireLayout() {
        if (datasets.containsKey("x") && !datasets.containsKey("data")) {
            throw new GaiaselException(name + " has the layout of the older function for EDR3's radial velocities,"
                    + " which does not hold for DR3's; load that one with: gaiasel sample load rvs");
        }
        Dataset data = dataset("data");
        if (!data.isCompound() || data.getDimensions().length != 1 || data.isEmpty()) {
            throw new GaiaselException(name + ": the dataset data is not a table of " + String.join(", ", FIELDS)
                    + ", so it is no sample");
        }
    }

    private Dataset dataset(String wanted) {
        Dataset found = datasets.get(wanted);
        if (found == null) {
            throw new GaiaselException("%s has no dataset %s, as the layout of dr3-rvs-nk.h5 has; it holds %s"
                    .formatted(name, wanted, file.root().getChildren().keySet()));
        }
        return found;
    }

    private static void note(long number, Set<Long> seen) {
        if (seen.size() <= BinEdges.MOST) {
            seen.add(number);
        }
    }

    private long[] binNumbers(String field, Set<Long> seen, String centres, BinEdges edges) {
        if (seen.size() != edges.count()) {
            throw new GaiaselException("%s: %s has %s%d different values and %s has %d, so the bins cannot be told"
                    .formatted(
                            name,
                            field,
                            seen.size() > BinEdges.MOST ? "at least " : "",
                            seen.size(),
                            centres,
                            edges.count()));
        }
        return seen.stream().mapToLong(Long::longValue).sorted().toArray();
    }

    /** Edges lie half a step from the centres. */
    private BinEdges edges(String axis, String dataset) {
        double[] centres = numbers(dataset);
        int last = centres.length - 1;
        double step = last < 1 ? Double.NaN : (centres[last] - centres[0]) / last;
        if (!(step > 0 && Double.isFinite(step))
                || !IntStream.range(0, last)
                        .allMatch(i -> Math.abs(centres[i + 1] - centres[i] - step) < 1e-3 * step)) {
            throw new GaiaselException(name + ": the centres in " + dataset + " must rise in equal steps, and do not");
        }
        double[] edges = IntStream.rangeClosed(0, centres.length)
                .mapToDouble(i -> BigDecimal.valueOf(centres[0] + (i - 0.5) * step)
                        .setScale(6, RoundingMode.HALF_EVEN)
                        .doubleValue())
                .toArray();
        return SampleFile.at(name, () -> BinEdges.of(axis, edges));
    }

    /** A float is read as the decimal that it prints as, since 19.9 as a float is out in the sixth decimal. */
    private double[] numbers(String dataset) {
        Object data = dataset(dataset).getData();
        int length = data.getClass().isArray() ? Array.getLength(data) : 1;
        return IntStream.range(0, length)
                .mapToObj(i -> data.getClass().isArray() ? Array.get(data, i) : data)
                .mapToDouble(value -> {
                    if (!(value instanceof Number)) {
                        throw new GaiaselException(name + ": the dataset " + dataset + " is not a list of numbers");
                    }
                    return Double.parseDouble(value.toString());
                })
                .toArray();
    }

    /** Hands over each row's {@link #FIELDS}, in an array that is used again. */
    private void forEachRow(Consumer<long[]> use) {
        Dataset data = dataset("data");
        int size = data.getDimensions()[0];
        long[] row = new long[FIELDS.size()];
        for (int start = 0; start < size; start += BLOCK_ROWS) {
            int length = Math.min(BLOCK_ROWS, size - start);
            // jHDF cannot slice the smallest datasets.
            Map<?, ?> block = (Map<?, ?>)
                    (length == size ? data.getData() : data.getData(new long[] {start}, new int[] {length}));
            Object[] fields = FIELDS.stream().map(field -> field(block, field)).toArray();
            for (int i = 0; i < length; i++) {
                try {
                    for (int field = 0; field < row.length; field++) {
                        row[field] = whole(fields[field], i, FIELDS.get(field));
                    }
                    use.accept(row);
                } catch (GaiaselException e) {
                    throw SampleFile.fault(name + " row " + (start + i + 1), e);
                }
            }
        }
    }

    private Object field(Map<?, ?> block, String wanted) {
        Object values = block.get(wanted);
        if (values == null) {
            throw new GaiaselException(
                    name + ": the dataset data has no field " + wanted + "; it has " + block.keySet());
        }
        return values;
    }

    private static long whole(Object values, int i, String field) {
        if (values instanceof long[] longs) {
            return longs[i];
        }
        Object value = Array.get(values, i);
        if (value instanceof Number number && number.doubleValue() == (double) number.longValue()) {
            return number.longValue();
        }
        throw new GaiaselException(field + " is " + value + ", which is not a whole number");
    }
}
