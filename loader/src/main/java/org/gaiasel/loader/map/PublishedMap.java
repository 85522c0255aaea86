package org.gaiasel.loader.map;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaiasel.common.Progress;
import org.gaiasel.formats.map.MapFile;
import org.gaiasel.formats.map.MapOptions;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.SelectionFunction;
import org.gaiasel.udf.internal.Healpix;
import org.gaiasel.udf.internal.SourceId;

/** The maps of Cantat-Gaudin et al. 2023. With no checksum to go by, a file is recognised by its content. */
enum PublishedMap {
    HPX7("allsky_M10_hpx7.hdf5", 4_700_000, 7, 0.002),
    /** Its finer cells scatter around the values of order 7. */
    MULTI("allsky_uniq_10.fits", 36_300_000, 10, 0.5);

    static final String BASE_URL = "https://zenodo.org/record/8063930/files/";

    private static final int COARSEST_ORDER = 7;

    /** The sizes are known only as the record's page rounds them. */
    private static final double SIZE_TOLERANCE = 0.05;

    /** The published M10 of some cells. */
    private static final List<M10Map.Cell> KNOWN_CELLS = List.of(
            new M10Map.Cell(7, 0, 21.0278),
            new M10Map.Cell(7, 1, 20.9157),
            new M10Map.Cell(7, 2, 20.9398),
            new M10Map.Cell(7, 16383, 20.9985),
            new M10Map.Cell(7, 32767, 20.9956),
            new M10Map.Cell(7, 49151, 20.9864),
            new M10Map.Cell(7, 147456, 20.9821),
            new M10Map.Cell(7, 163840, 21.0054),
            new M10Map.Cell(7, 180224, 20.9739),
            new M10Map.Cell(7, 196605, 20.9378),
            new M10Map.Cell(7, 196606, 21.1231),
            new M10Map.Cell(7, 196607, 21.0904));

    private final String fileName;
    private final long bytes;
    private final int finestOrder;
    private final double tolerance;

    PublishedMap(String fileName, long bytes, int finestOrder, double tolerance) {
        this.fileName = fileName;
        this.bytes = bytes;
        this.finestOrder = finestOrder;
        this.tolerance = tolerance;
    }

    static Optional<PublishedMap> named(String name) {
        return Stream.of(values()).filter(map -> map.shortName().equals(name)).findFirst();
    }

    String shortName() {
        return name().toLowerCase(Locale.ROOT);
    }

    PublishedFiles.Entry entry() {
        return new PublishedFiles.Entry("map", shortName(), BASE_URL, fileName);
    }

    /** Reads a file, and refuses it unless it holds this map. */
    MapFile read(Path path, String name, Progress progress) {
        MapFile file =
                MapFile.read(path, name, new MapOptions(MapOptions.Ordering.NESTED, MapOptions.Frame.ICRS), progress);
        differenceFrom(file.map())
                .or(() -> differenceFrom(new Input(path, name, ReadOptions.DEFAULT)))
                .ifPresent(difference -> {
                    throw new GaiaselException(name + " is not the published map: " + difference);
                });
        return file;
    }

    String origin() {
        return fileName + " of Cantat-Gaudin et al. 2023, Zenodo record 8063930";
    }

    /** Says how a map differs from this one, if it does. */
    Optional<String> differenceFrom(M10Map map) {
        if (map.minOrder() < COARSEST_ORDER || map.maxOrder() != finestOrder) {
            return Optional.of("its cells are of orders " + map.minOrder() + " to " + map.maxOrder());
        }
        boolean mayHaveHoles = this == MULTI;
        if (!mayHaveHoles && map.cells().size() < 0.99 * Healpix.cellCount(finestOrder)) {
            return Optional.of("it has only " + map.cells().size() + " cells");
        }
        if (map.skyFraction() < 0.5) {
            return Optional.of("it covers less than half of the sky");
        }
        SelectionFunction values = SelectionFunction.of(map);
        for (M10Map.Cell known : KNOWN_CELLS) {
            double found = values.m10ById(SourceId.first(known.order(), known.index()));
            if (Double.isNaN(found) ? !mayHaveHoles : Math.abs(found - known.m10()) > tolerance) {
                return Optional.of(
                        "cell %d of order 7 holds %s, not %s".formatted(known.index(), (float) found, known.m10()));
            }
        }
        return Optional.empty();
    }

    /** Says how a file that holds such a map differs from the published one in its size or its layout, if it does. */
    private Optional<String> differenceFrom(Input file) {
        if (Math.abs(file.size() - bytes) > SIZE_TOLERANCE * bytes) {
            return Optional.of(String.format(Locale.ROOT, "it has %.1f MB, not %.1f", file.size() / 1e6, bytes / 1e6));
        }
        List<String> wanted = this == MULTI ? List.of("FITS", "UNIQ", "M10") : List.of("HDF5", "order", "cell", "m10");
        List<String> layout = MapFile.layout(file);
        return Optional.of("its format and columns are " + layout + ", not " + wanted)
                .filter(difference ->
                        !wanted.stream().allMatch(word -> layout.stream().anyMatch(word::equalsIgnoreCase)));
    }
}
