package org.gaiasel.loader.annotation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiFunction;
import org.gaiasel.common.Progress;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.formats.model.ScanCountFiles;
import org.gaiasel.formats.model.ScanCountFiles.Chances;
import org.gaiasel.formats.model.ScanCountFiles.Scans;
import org.gaiasel.loader.map.PublishedFiles;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.internal.Position;
import org.gaiasel.udf.internal.ScanCountModel;

/**
 * The scan-count model of DR3, and the files that it was read from.
 *
 * @param origin their names and SHA-256, in words
 */
public record ScanCounts(ScanCountModel model, String origin) implements AddedProbability {
    private static final String PUBLISHED = "dr3";
    private static final String BASE_URL = "https://zenodo.org/record/8300616/files/";

    /** Reads a folder with the two files, or {@code dr3}, which alone may use the network. */
    public static ScanCounts read(String source, Progress progress) {
        return read(source, PublishedFiles.standard("scan-count", "GAIASEL_SCAN_COUNT_URL", BASE_URL), progress);
    }

    static ScanCounts read(String source, PublishedFiles published, Progress progress) {
        Chances chances = get(source, ScanCountFiles.DETECTION, ScanCountFiles::chances, published, progress);
        Scans scans = get(source, ScanCountFiles.SCANS, ScanCountFiles::scans, published, progress);
        return new ScanCounts(
                new ScanCountModel(chances.detection(), scans.counts(), chances.crowding()),
                "%s with SHA-256 %s and %s with SHA-256 %s"
                        .formatted(ScanCountFiles.DETECTION, chances.sha256(), ScanCountFiles.SCANS, scans.sha256()));
    }

    private static <T> T get(
            String source,
            String name,
            BiFunction<Path, String, T> reader,
            PublishedFiles published,
            Progress progress) {
        if (source.equals(PUBLISHED)) {
            String remedy = "name the folder that holds it and the model's other file with:\n    --scan-count FOLDER";
            return published.get(
                    new PublishedFiles.Entry("scan-count model", PUBLISHED, BASE_URL, name, remedy), reader, progress);
        }
        Path file = Path.of(source, name);
        if (!Files.exists(file)) {
            throw new GaiaselException(
                    "%s is not a folder that holds %s; --scan-count takes %s, or a folder with %s and %s"
                            .formatted(source, name, PUBLISHED, ScanCountFiles.DETECTION, ScanCountFiles.SCANS));
        }
        return reader.apply(file, file.toString());
    }

    @Override
    public Column column() {
        return Column.of("completeness_scan_count", DataType.DOUBLE)
                .described(
                        null,
                        "stat.probability",
                        "Probability that such a source is in Gaia DR3, by the model of Everall and Boubert 2022");
    }

    @Override
    public double at(Position position, double g) {
        return model.completeness(position.lonDeg(), position.latDeg(), g);
    }

    @Override
    public double byId(long sourceId, double g) {
        return model.completenessById(sourceId, g);
    }
}
