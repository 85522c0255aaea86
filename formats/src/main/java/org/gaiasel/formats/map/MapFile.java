package org.gaiasel.formats.map;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaiasel.common.Progress;
import org.gaiasel.common.release.Release;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.map.MapOptions.Frame;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;

/**
 * A map that was read from a file.
 *
 * @param sha256 of the file as it is stored
 * @param isSimulated whether the file says so of itself
 */
public record MapFile(M10Map map, String sha256, boolean isSimulated, Release release) {
    /**
     * Reads HDF5, NumPy, FITS, CSV, ECSV or VOTable, plain or gzipped, whatever the file is called.
     *
     * @param name what messages call the file
     * @throws org.gaiasel.udf.GaiaselException that names the file and the cause, if it is not a whole map of M10
     */
    public static MapFile read(Path path, String name, MapOptions options, Progress progress) {
        Input input = new Input(path, name, ReadOptions.DEFAULT.reportingTo(progress));
        try (MapTable table = MapTable.open(input)) {
            MapColumns columns;
            try (Rows rows = table.rows()) {
                columns = new MapColumns(name, rows.columns());
            }
            Conventions conventions = new Conventions(table.keywords(), columns, options, input);
            Frame frame = conventions.frame().orElse(Frame.ICRS);
            CellReader cells = new CellReader(table, columns, conventions, input);
            M10Map map = cells.read();
            boolean assumesNested = conventions.ordering().isEmpty() && !columns.has(MapColumns.Role.UNIQ);
            if (assumesNested) {
                requireNoSmootherAsRing(map, name);
            }
            assumptions(assumesNested, conventions.frame().isEmpty()).ifPresent(text -> progress.note(name + text));
            if (frame == Frame.GALACTIC) {
                map = GalacticMap.toIcrs(map);
                input.warn("the map is Galactic, so each ICRS cell takes the value at its centre");
            }
            if (Bulge.isMisplacedIn(map)) {
                input.warn(
                        "the Galactic bulge, where M10 is lowest, is not in its place; check --ordering and --frame");
            }
            Model model = MapModel.choose(options.model(), table.keywords(), cells.modelName(), input);
            map = MapModel.apply(model, map, name, progress::warn);
            return new MapFile(
                    map,
                    input.sha256(),
                    cells.isSimulated() || conventions.isSimulated(),
                    conventions.release(cells.release()));
        } catch (IOException e) {
            throw Input.fault(name, e);
        }
    }

    /** Returns the keywords of the first table of a FITS file. */
    public static Map<String, String> fitsKeywords(Input input) throws IOException {
        return FitsMapTable.open(input).keywords();
    }

    private static void requireNoSmootherAsRing(M10Map map, String name) {
        Smoothness.gainAsRing(map).ifPresent(gain -> {
            throw new GaiaselException(String.format(
                    Locale.ROOT,
                    "%s does not say how its cells are numbered. Its layout is that of a NESTED map, but its sky is %.1f times"
                            + " smoother as RING; load it with: gaiasel map load FILE --ordering ring (or --ordering nested)",
                    name,
                    gain));
        });
    }

    private static Optional<String> assumptions(boolean isNested, boolean isIcrs) {
        if (isNested && isIcrs) {
            return Optional.of(
                    " states no ordering and no frame, so NESTED and ICRS are assumed; map load takes --ordering and --frame.");
        }
        return isNested
                ? Optional.of(" states no ordering, so NESTED is assumed; map load takes --ordering.")
                : Optional.of(" states no frame, so ICRS is assumed; map load takes --frame.")
                        .filter(text -> isIcrs);
    }

    /** Returns a file's format, which is FITS, HDF5 or other, and then the names of its columns. */
    public static List<String> layout(Input input) {
        try (MapTable table = MapTable.open(input);
                Rows rows = table.rows()) {
            String format = table instanceof FitsMapTable ? "FITS" : table instanceof Hdf5MapTable ? "HDF5" : "other";
            return Stream.concat(Stream.of(format), rows.columns().stream().map(Column::name))
                    .toList();
        } catch (IOException e) {
            throw Input.fault(input.name(), e);
        }
    }

    /** The name that a map in this file has unless it is given one. */
    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?i)(?<=.)(\\.[a-z]\\w*)?(\\.gz)?$", "");
    }
}
