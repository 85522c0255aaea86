package org.gaiasel.formats.sample;

import static java.math.RoundingMode.CEILING;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.TableFile;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.internal.samples.BinCounts;
import org.gaiasel.udf.internal.samples.BinEdges;
import org.gaiasel.udf.internal.samples.SampleGrid;

/** The CSV file in which gaiaunlimited keeps what it has counted. Its first line is a Python dictionary of the bins. */
final class CachedCounts {
    private static final String CELLS = "healpix";
    private static final String G = "phot_g_mean_mag";
    private static final Pattern ENTRY = Pattern.compile("'([^']*)'\\s*:\\s*([\\[(][^\\])]*[\\])]|[^,}]*)");
    /** numpy 2 writes a number as {@code np.float64(0.2)}. */
    private static final Pattern NUMPY = Pattern.compile("np\\.\\w+\\(([^()]*)\\)");

    private CachedCounts() {}

    static boolean isHeader(String line) {
        return line.matches("\"?#\\s*\\{.*");
    }

    static BinCounts read(Input input, String header) {
        SampleGrid grid = SampleFile.at(input.name() + " line 1", () -> grid(header));
        BinEdges colour = grid.colour();
        BinCounts.Collector counts = new BinCounts.Collector(grid, 0);
        try (Rows rows = TableFile.of(input).rows()) {
            CountColumns columns = new CountColumns(input.name(), rows);
            int cellColumn = columns.find(CELLS + "_");
            int gColumn = columns.find(G + "_");
            int colourColumn = colour == null ? -1 : columns.find(colour.name() + "_");
            int nColumn = columns.find("n");
            int kColumn = columns.find("k");
            while (rows.next()) {
                long cell = columns.whole(cellColumn);
                long gBin = columns.whole(gColumn);
                long colourBin = colour == null ? 0 : columns.whole(colourColumn);
                long n = columns.whole(nColumn);
                long k = columns.whole(kColumn);
                try {
                    counts.add(cell, gBin, colourBin, n, k);
                } catch (GaiaselException e) {
                    throw SampleFile.fault(rows.location(), e);
                }
            }
        }
        return SampleFile.at(input.name(), counts::finish);
    }

    private static SampleGrid grid(String header) {
        // A spreadsheet quotes the pieces of the line, and Python may use either kind of quote.
        String plain = header.contains("'") ? header.replace("\"", "") : header.replace('"', '\'');
        Map<String, String> entries = new LinkedHashMap<>();
        ENTRY.matcher(NUMPY.matcher(plain).replaceAll("$1"))
                .results()
                .forEach(entry -> entries.put(
                        entry.group(1).toLowerCase(Locale.ROOT), entry.group(2).strip()));
        String order = entries.remove(CELLS);
        if (order == null || !order.matches("\\d{1,2}")) {
            throw new GaiaselException("'healpix' must give the order of the cells, as in {'healpix': 4, ...}");
        }
        List<String> axes = new ArrayList<>(entries.keySet());
        String g = entries.remove(G);
        if (g == null || entries.size() > 1) {
            throw new GaiaselException(
                    "a sample is counted by %s and at most one other column, but these counts are by %s"
                            .formatted(G, axes.isEmpty() ? "none" : String.join(", ", axes)));
        }
        BinEdges colour = entries.entrySet().stream()
                .map(entry -> edges(entry.getKey(), entry.getValue()))
                .findFirst()
                .orElse(null);
        return new SampleGrid(Integer.parseInt(order), false, edges("G", g), colour);
    }

    /** A last bin that is not whole ends where the counting did. */
    private static BinEdges edges(String name, String range) {
        List<BigDecimal> numbers = numbers(name, range);
        BigDecimal low = numbers.get(0);
        BigDecimal high = numbers.get(1);
        BigDecimal width = numbers.get(2);
        if (width.signum() <= 0 || high.compareTo(low) <= 0) {
            throw new GaiaselException("the edges of " + name + " must rise, but its bins are " + range);
        }
        BigDecimal count = high.subtract(low).divide(width, 0, CEILING);
        if (count.compareTo(BigDecimal.valueOf(BinEdges.MOST)) > 0) {
            throw new GaiaselException(name + " has more than " + BinEdges.MOST + " bins: " + range);
        }
        return BinEdges.of(
                name,
                IntStream.rangeClosed(0, count.intValue())
                        .mapToDouble(i -> width.multiply(BigDecimal.valueOf(i))
                                .add(low)
                                .min(high)
                                .doubleValue())
                        .toArray());
    }

    private static List<BigDecimal> numbers(String name, String range) {
        try {
            // Through a double, as Python has it, which also bounds the exponent.
            List<BigDecimal> numbers = Stream.of(
                            range.replaceAll("[\\[\\]()]", "").split("[,;\t]", -1))
                    .map(number -> BigDecimal.valueOf(Double.parseDouble(number)))
                    .toList();
            if (numbers.size() == 3) {
                return numbers;
            }
        } catch (NumberFormatException e) {
            // The message below covers this too.
        }
        throw new GaiaselException("the bins of " + name + " are " + range + ", and not [low, high, width]");
    }
}
