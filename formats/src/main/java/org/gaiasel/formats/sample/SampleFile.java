package org.gaiasel.formats.sample;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.gaiasel.common.Progress;
import org.gaiasel.common.samples.NamedSample;
import org.gaiasel.common.samples.SampleOrigin;
import org.gaiasel.formats.map.MapFile;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.internal.samples.BinCounts;
import org.gaiasel.udf.internal.samples.CountedSample;
import org.gaiasel.udf.internal.samples.Estimate;
import org.gaiasel.udf.internal.samples.SampleFootprint;

/** Reads a sample from a file of any layout that we know, plain or gzipped, whatever the file is called. */
public final class SampleFile {
    private SampleFile() {}

    /**
     * Returns the sample under the name that the file gives, or else the stem of the file's own.
     *
     * @param name what messages call the file
     * @throws GaiaselException that names the file and the cause, if it is not a whole sample
     */
    public static NamedSample read(Path path, String name, Progress progress) {
        Input input = new Input(path, name, ReadOptions.DEFAULT.reportingTo(progress));
        try {
            String start;
            try (InputStream in = input.bytes()) {
                start = new String(in.readNBytes(9), ISO_8859_1);
            }
            if (start.startsWith("\u0089HDF")) {
                return ofCounts(input, RadialVelocityFile.read(input), RadialVelocityFile.CONDITION);
            }
            if (start.startsWith("SIMPLE")) {
                return SampleExport.read(input, SampleHeader.ofFits(input));
            }
            String line = firstLine(input);
            if (CachedCounts.isHeader(line)) {
                return ofCounts(input, CachedCounts.read(input, line), SampleOrigin.UNKNOWN);
            }
            if (line.contains("%ECSV")) {
                return SampleExport.read(input, SampleHeader.ofEcsv(input));
            }
            if (line.startsWith("<")) {
                return SampleExport.read(input, SampleHeader.ofVotable(input));
            }
            throw notASample(input);
        } catch (IOException e) {
            throw Input.fault(name, e);
        }
    }

    static GaiaselException notASample(Input input) {
        return new GaiaselException(input.name() + " is not a file of a sample. Those are what sample export writes,"
                + " HDF5 in the layout of dr3-rvs-nk.h5, and gaiaunlimited's CSV, whose first line is like"
                + " #{'healpix': 4, 'phot_g_mean_mag': [3, 20, 0.2]}");
    }

    /** Puts a place before the message of a check that knows none. */
    static <T> T at(String place, Supplier<T> step) {
        try {
            return step.get();
        } catch (GaiaselException e) {
            throw fault(place, e);
        }
    }

    static GaiaselException fault(String place, GaiaselException cause) {
        return new GaiaselException(place + ": " + cause.getMessage(), cause);
    }

    /** Everyone who can query sees the origin, so it does not give the folder away. */
    static String fileName(Input input) {
        return String.valueOf(input.path().getFileName());
    }

    private static NamedSample ofCounts(Input input, BinCounts counts, String condition) {
        return new NamedSample(
                MapFile.stem(input.path()),
                new SampleOrigin(SampleOrigin.GAIA_SOURCE, condition, false, fileName(input), input.sha256()),
                new CountedSample(counts, SampleFootprint.ofCounts(counts), Estimate.BETA));
    }

    private static String firstLine(Input input) throws IOException {
        char[] start = new char[4096];
        try (BufferedReader text = new BufferedReader(input.text(null))) {
            int length = Math.max(text.read(start), 0);
            return new String(start, 0, length).strip().lines().findFirst().orElse("");
        }
    }
}
