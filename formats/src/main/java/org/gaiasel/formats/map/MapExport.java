package org.gaiasel.formats.map;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gaiasel.common.OutputFile;
import org.gaiasel.common.release.Release;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.formats.output.Heading;
import org.gaiasel.formats.output.Info;
import org.gaiasel.formats.output.OutputFormat;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;
import org.jspecify.annotations.Nullable;

/**
 * A map on its way into a file, NESTED and ICRS. The file appears whole or not at all.
 *
 * @param g the magnitude at which completeness is to be written in place of M10, if any
 */
public record MapExport(
        String name,
        M10Map map,
        boolean isSimulated,
        @Nullable Double g,
        Release release) {

    /** A map of DR3. */
    public MapExport(String name, M10Map map, boolean isSimulated, @Nullable Double g) {
        this(name, map, isSimulated, g, Release.DR3);
    }

    public static final String ENDINGS = ".fits, .hdf5, .npy, .csv, .tsv, .ecsv or .vot";

    private static final Set<String> HDF5 = Set.of("hdf5", "h5", "hdf");

    /** How a FITS table says which cell a row is for. */
    public enum Layout {
        /** As healpy has it: all cells of one order. */
        HEALPIX,
        /** Cells of any order, each with its UNIQ number. */
        UNIQ
    }

    /** Whether a file's name ends in one of the {@link #ENDINGS}, with or without {@code .gz} after it. */
    public static boolean canWrite(Path file) {
        String extension = OutputFile.extension(file);
        return HDF5.contains(extension) || extension.equals("npy") || isTable(file);
    }

    /** Whether a file's name ends in one of the {@link #ENDINGS} that is not that of an array. */
    public static boolean isTable(Path file) {
        return OutputFormat.ofFile(file)
                .filter(format -> format != OutputFormat.JSON && format != OutputFormat.PARQUET)
                .isPresent();
    }

    public static boolean isFits(Path file) {
        return OutputFormat.ofFile(file).orElse(null) == OutputFormat.FITS;
    }

    /** Writes the format that the file's name ends in. FITS gets the layout that keeps the map's cells as they are. */
    public void write(Path file) throws IOException {
        String extension = OutputFile.extension(file);
        if (!canWrite(file)) {
            throw new GaiaselException("the name " + file + " gives no format for a map; end it in " + ENDINGS);
        } else if (isFits(file)) {
            writeFits(file, map.minOrder() == map.maxOrder() ? Layout.HEALPIX : Layout.UNIQ);
        } else if (HDF5.contains(extension)) {
            OutputFile.write(file, out -> new ArrayExport(this).writeHdf5(out));
        } else if (extension.equals("npy")) {
            OutputFile.write(file, out -> new ArrayExport(this).writeNpy(out));
        } else {
            List<CellRows.Field> fields = new ArrayList<>(List.of(CellRows.ORDER, CellRows.CELL));
            fields.addAll(valueFields());
            writeTable(file, map.cells().iterator(), fields);
        }
    }

    /** In the layout of healpy, a map of several orders is written at its finest. */
    public void writeFits(Path file, Layout layout) throws IOException {
        FitsExport fits = new FitsExport(this);
        OutputFile.write(file, layout == Layout.UNIQ ? fits::writeUniq : fits::writeHealpix);
    }

    /** Whether a MOC would be written as text, the form that ADQL's {@code MOC} takes. */
    public static boolean isText(Path file) {
        return OutputFile.extension(file).equals("txt");
    }

    /** Writes, as a MOC in FITS or as text, the sky in which the value is at least this. Returns that part of the sky. */
    public double writeMoc(Path file, double least) throws IOException {
        Coverage coverage = Coverage.of(map, cell -> value(cell) >= least);
        OutputFile.write(
                file, isText(file) ? coverage::writeText : out -> new FitsExport(this).writeMoc(coverage, least, out));
        return coverage.skyFraction();
    }

    /** Returns M10 or completeness, and NaN for a hole. */
    double value(M10Map.Cell cell) {
        return g == null ? cell.m10() : map.model().completeness(g, cell.m10());
    }

    String description() {
        return (g == null ? "M10" : "Completeness at G = " + g) + " from the "
                + (isSimulated ? "simulated map " + name + ": not the real sky." : "map " + name + ".");
    }

    /** What a header must say for the map to be read back as it is. */
    Map<String, String> keywords() {
        Map<String, String> keywords = new HashMap<>(MapModel.keywords(map.model()));
        if (isSimulated) {
            keywords.put(Conventions.SIMULATED, "T");
        }
        if (release != Release.DR3) {
            keywords.put(Conventions.RELEASE, "Gaia " + release);
        }
        return keywords;
    }

    Heading heading(String description, Map<String, ?> fitsKeywords) {
        List<Info> infos = List.of(
                Info.of("model", map.model().name()),
                new Info("citation", "2023A&A...669A..55C", "meta.bib.bibcode", null));
        return new Heading(name, description, infos, fitsKeywords);
    }

    /** The value, and what is known of its quality. */
    List<CellRows.Field> valueFields() {
        if (g != null) {
            return List.of(new CellRows.Field(
                    Column.of("completeness", DataType.DOUBLE)
                            .described(
                                    null,
                                    "stat.probability",
                                    "Probability of being in Gaia " + release + " at G = " + g),
                    this::value));
        }
        List<CellRows.Field> fields = new ArrayList<>(List.of(CellRows.M10));
        if (map.cells().stream().anyMatch(cell -> cell.tracers() > 0)) {
            fields.add(CellRows.TRACERS);
        }
        if (map.cells().stream().anyMatch(cell -> !Double.isNaN(cell.m10Error()))) {
            fields.add(CellRows.ERROR);
        }
        return fields;
    }

    void writeTable(Path file, Iterator<M10Map.Cell> cells, List<CellRows.Field> given) throws IOException {
        OutputFormat format = OutputFormat.ofFile(file).orElseThrow();
        List<CellRows.Field> fields = new ArrayList<>(given);
        if (isSimulated) {
            fields.add(CellRows.SIMULATED);
        }
        if (!map.model().equals(Model.CG23)) {
            fields.add(CellRows.model(map.model().name()));
        }
        if (release != Release.DR3) {
            fields.add(CellRows.release(release));
        }
        CellRows rows = new CellRows(cells, fields);
        OutputFile.write(file, out -> format.write(rows, heading(description(), Map.of()), out));
    }
}
