package org.gaiasel.loader.samples;

import java.nio.file.Files;
import java.nio.file.Path;
import org.gaiasel.common.Progress;
import org.gaiasel.common.samples.NamedSample;
import org.gaiasel.common.samples.SampleOrigin;
import org.gaiasel.formats.sample.SampleFile;
import org.gaiasel.loader.map.PublishedFiles;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.internal.samples.CountedSample;

/** Reads the sample that a user names without a database: a file, or {@code rvs}, which alone may use the network. */
public final class SampleSources {
    private static final String RVS = "rvs";
    private static final PublishedFiles.Entry RVS_FILE =
            new PublishedFiles.Entry("sample", RVS, "https://zenodo.org/record/8300616/files/", "dr3-rvs-nk.h5");

    private final PublishedFiles published;
    private final Progress progress;

    SampleSources(PublishedFiles published, Progress progress) {
        this.published = published;
        this.progress = progress;
    }

    /** With the folders, the base URL and the proxies that the environment sets. */
    public static SampleSources standard(Progress progress) {
        return new SampleSources(
                PublishedFiles.standard("samples", "GAIASEL_SAMPLE_URL", RVS_FILE.baseUrl()), progress);
    }

    /** Returns whether {@link #read} takes this. If not, it may be the name of a sample in the database. */
    public static boolean isFile(String source) {
        return source.equals(RVS) || Files.isRegularFile(Path.of(source));
    }

    public NamedSample read(String source) {
        if (source.equals(RVS)) {
            return published.get(RVS_FILE, this::readPublished, progress);
        }
        if (source.matches("(?i)(https?|ftp)://.*")) {
            throw new GaiaselException("a sample is not loaded from a URL; download " + source + " and name the file");
        }
        if (Files.notExists(Path.of(source)) && source.matches("\\w+")) {
            throw new GaiaselException("no such file: " + source + "; the published sample is " + RVS);
        }
        return SampleFile.read(Path.of(source), source, progress);
    }

    /** With no checksum to go by, the file is recognised by its layout. */
    private NamedSample readPublished(Path file, String name) {
        NamedSample sample = SampleFile.read(file, name, progress);
        CountedSample counted = sample.counted();
        if (!counted.grid().isGalactic() || !counted.footprint().isWholeSky()) {
            throw new GaiaselException(name + " is not the published sample, which covers the sky in Galactic cells");
        }
        SampleOrigin origin = sample.origin();
        String source = RVS_FILE.fileName() + " of Castro-Ginard et al. 2023, Zenodo record 8300616";
        return sample.named(RVS)
                .from(new SampleOrigin(
                        origin.table(), origin.condition(), origin.isSimulated(), source, origin.sha256()));
    }
}
