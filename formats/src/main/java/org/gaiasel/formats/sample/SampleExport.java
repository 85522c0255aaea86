package org.gaiasel.formats.sample;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.gaiasel.common.OutputFile;
import org.gaiasel.common.samples.NamedSample;
import org.gaiasel.common.samples.SampleOrigin;
import org.gaiasel.common.table.DataType;
import org.gaiasel.common.table.FieldRows;
import org.gaiasel.common.table.FieldRows.Field;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.output.Heading;
import org.gaiasel.formats.output.Info;
import org.gaiasel.formats.output.OutputFormat;
import org.gaiasel.formats.table.TableFile;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.internal.samples.BinCounts;
import org.gaiasel.udf.internal.samples.BinEdges;
import org.gaiasel.udf.internal.samples.CountedSample;
import org.gaiasel.udf.internal.samples.Estimate;
import org.gaiasel.udf.internal.samples.SampleFootprint;
import org.gaiasel.udf.internal.samples.SampleGrid;
import org.jspecify.annotations.Nullable;

/** Our own file of a sample: a table with a row for each bin, and all else that decides its answers in the header. */
public final class SampleExport {
    private static final Set<OutputFormat> FORMATS = Set.of(OutputFormat.FITS, OutputFormat.ECSV, OutputFormat.VOTABLE);
    /** The footprint that follows from the counts themselves. */
    private static final String OF_COUNTS = "counts";

    private SampleExport() {}

    /** Returns the format that a file's name asks for, which must be one with a header. */
    public static OutputFormat formatOf(Path file) {
        return OutputFormat.ofFile(file)
                .filter(FORMATS::contains)
                .orElseThrow(
                        () -> new GaiaselException(
                                "the name " + file
                                        + " gives no format that can hold a sample's bins and footprint; end it in .fits, .ecsv or .vot"));
    }

    /** Writes a file, whole or not at all. */
    public static void write(NamedSample sample, Path file) throws IOException {
        OutputFormat format = formatOf(file);
        Map<String, Object> header = header(sample);
        String description = (sample.origin().isSimulated() ? "SIMULATED, and not the real sky. " : "")
                + "The selection function of a subsample: k of the n rows in each bin meet its condition.";
        Heading heading = format == OutputFormat.FITS
                ? new Heading("sample", description, List.of(), header)
                : new Heading(
                        "sample",
                        description,
                        header.entrySet().stream()
                                .map(entry ->
                                        Info.of(entry.getKey(), entry.getValue().toString()))
                                .toList());
        BinCounts counts = sample.counted().counts();
        Rows rows = new FieldRows<>(IntStream.range(0, counts.size()).iterator(), fields(counts));
        OutputFile.write(file, out -> format.write(rows, heading, out));
    }

    private static Map<String, Object> header(NamedSample sample) {
        CountedSample counted = sample.counted();
        SampleGrid grid = counted.grid();
        Map<String, Object> header = new LinkedHashMap<>();
        header.put("SAMPLE", sample.name());
        header.put("PARENT", sample.origin().table());
        header.put("WHERE", sample.origin().condition());
        header.put("SKY", sample.origin().isSimulated() ? "simulated" : "real");
        header.put("ORDER", grid.order());
        header.put("ORDERING", "NESTED");
        header.put("FRAME", grid.frame());
        header.put("G_EDGES", list(grid.g().edges()));
        if (grid.colour() != null) {
            header.put("COLOUR", grid.colour().name());
            header.put("C_EDGES", list(grid.colour().edges()));
        }
        header.put("ESTIMATE", counted.estimate().kind());
        if (counted.estimate().isHierarchical()) {
            header.put("MINCOUNT", counted.estimate().minCount());
        }
        long[] edges = counted.footprint().edges();
        counted.footprint()
                .cone()
                .ifPresentOrElse(
                        cone -> header.put("CONE", list(cone)),
                        () -> header.put(
                                "FOOTPRNT",
                                Arrays.equals(
                                                edges,
                                                SampleFootprint.ofCounts(counted.counts())
                                                        .edges())
                                        ? OF_COUNTS
                                        : LongStream.of(edges)
                                                .mapToObj(Long::toString)
                                                .collect(joining(" "))));
        header.put("BINS", counted.counts().size());
        return header;
    }

    private static String list(double[] numbers) {
        return DoubleStream.of(numbers).mapToObj(Double::toString).collect(joining(" "));
    }

    private static List<Field<Integer>> fields(BinCounts counts) {
        SampleGrid grid = counts.grid();
        List<Field<Integer>> fields = new ArrayList<>();
        String cell = "The NESTED " + grid.frame() + " cell of order " + grid.order();
        fields.add(Field.of("hpx", DataType.INT, null, "pos.healpix", cell, counts::cell));
        fields.addAll(edgeFields("g", "mag", "phot.mag", grid.g(), counts::gBin));
        if (grid.colour() != null) {
            fields.addAll(edgeFields("colour", null, "phot.color", grid.colour(), counts::colourBin));
        }
        fields.add(Field.of("n", DataType.LONG, null, "meta.number", "The number of parent rows", counts::n));
        fields.add(
                Field.of("k", DataType.LONG, null, "meta.number", "The number of those that are selected", counts::k));
        return fields;
    }

    private static List<Field<Integer>> edgeFields(
            String stem, @Nullable String unit, String ucd, BinEdges edges, Function<Integer, Integer> bin) {
        return List.of(
                Field.of(
                        stem + "_min",
                        DataType.DOUBLE,
                        unit,
                        ucd + ";stat.min",
                        "The lower edge, which the bin includes",
                        i -> edges.edge(bin.apply(i))),
                Field.of(
                        stem + "_max",
                        DataType.DOUBLE,
                        unit,
                        ucd + ";stat.max",
                        "The upper edge, which it does not include",
                        i -> edges.edge(bin.apply(i) + 1)));
    }

    static NamedSample read(Input input, SampleHeader header) {
        if (header.find("SAMPLE").isEmpty()) {
            throw SampleFile.notASample(input);
        }
        BinCounts counts = counts(input, SampleFile.at(input.name(), () -> grid(header)));
        String sha256 = input.sha256();
        return SampleFile.at(input.name(), () -> {
            if (counts.size() != header.whole("BINS")) {
                throw new GaiaselException("it has %d bins, and BINS in its header says %d; was it cut off?"
                        .formatted(counts.size(), header.whole("BINS")));
            }
            Estimate estimate = header.is("ESTIMATE", "beta", "hierarchical")
                    ? Estimate.hierarchical(header.whole("MINCOUNT"))
                    : Estimate.BETA;
            SampleOrigin origin = new SampleOrigin(
                    header.text("PARENT"),
                    header.text("WHERE"),
                    header.is("SKY", "real", "simulated"),
                    SampleFile.fileName(input),
                    sha256);
            return new NamedSample(
                    header.text("SAMPLE"), origin, new CountedSample(counts, footprint(header, counts), estimate));
        });
    }

    private static SampleGrid grid(SampleHeader header) {
        if (header.is("ORDERING", "NESTED", "RING")) {
            throw new GaiaselException("its cells are RING, and a sample's must be NESTED");
        }
        boolean hasColour =
                header.find("COLOUR").or(() -> header.find("C_EDGES")).isPresent();
        return new SampleGrid(
                header.whole("ORDER"),
                header.is("FRAME", "ICRS", "Galactic"),
                BinEdges.of("G", header.numbers("G_EDGES")),
                hasColour ? BinEdges.of(header.text("COLOUR"), header.numbers("C_EDGES")) : null);
    }

    private static SampleFootprint footprint(SampleHeader header, BinCounts counts) {
        if (header.find("CONE").isPresent()) {
            double[] cone = header.numbers("CONE");
            if (cone.length != 3) {
                throw new GaiaselException("CONE in its header is not ra, dec and a radius");
            }
            return SampleFootprint.ofCone(cone[0], cone[1], cone[2]);
        }
        return header.text("FOOTPRNT").equals(OF_COUNTS)
                ? SampleFootprint.ofCounts(counts)
                : SampleFootprint.between(DoubleStream.of(header.numbers("FOOTPRNT"))
                        .mapToLong(Math::round)
                        .toArray());
    }

    private static BinCounts counts(Input input, SampleGrid grid) {
        BinEdges colour = grid.colour();
        BinCounts.Collector counts = new BinCounts.Collector(grid, 0);
        try (Rows rows = TableFile.of(input).rows()) {
            CountColumns columns = new CountColumns(input.name(), rows);
            int cellColumn = columns.find("hpx");
            int gColumn = columns.find("g_min");
            int colourColumn = colour == null ? -1 : columns.find("colour_min");
            int nColumn = columns.find("n");
            int kColumn = columns.find("k");
            while (rows.next()) {
                long cell = columns.whole(cellColumn);
                int gBin = bin(columns, gColumn, grid.g());
                int colourBin = colour == null ? 0 : bin(columns, colourColumn, colour);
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

    private static int bin(CountColumns columns, int column, BinEdges edges) {
        double edge = columns.real(column);
        int bin = edges.binOf(edge);
        if (bin < 0 || edges.edge(bin) != edge) {
            throw columns.bad(column, edge + " is not the lower edge of a bin of " + edges);
        }
        return bin;
    }
}
