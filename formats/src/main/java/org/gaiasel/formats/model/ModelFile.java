package org.gaiasel.formats.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gaiasel.common.OutputFile;
import org.gaiasel.common.Progress;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.Model;

/**
 * A model, and what a check of it must know of its fit.
 *
 * @param binWidth the width in G over which the fit averaged the model; 0 if it took the value at each bin's centre
 * @param heldOut the patches that the fit did not see
 * @param isSimulated whether the fit was to simulated data
 */
public record ModelFile(Model model, double binWidth, List<String> heldOut, boolean isSimulated) {
    /** Raised only by a change that would make an older gaiasel misread a file. */
    static final int VERSION = 1;

    private static final double WIDEST_BIN = 2;

    public ModelFile {
        requireBinWidth(binWidth);
    }

    public static void requireBinWidth(double binWidth) {
        if (!(binWidth >= 0 && binWidth <= WIDEST_BIN)) {
            throw new GaiaselException("the bin width must be from 0 to 2 mag, not " + binWidth);
        }
    }

    /** The archive's column of transits is a 16-bit integer. */
    public static void requireTransits(double most) {
        if (most < 1 || most != (short) most) {
            throw new GaiaselException("max_transits must be a whole number from 1 to 32767, not " + most);
        }
    }

    public static ModelFile of(Model model) {
        return new ModelFile(model, 0, List.of(), false);
    }

    /** Reads a file, or says what keeps it from being a sound model. */
    public static ModelFile read(Path path, Progress progress) {
        Input input = new Input(path, path.toString(), ReadOptions.DEFAULT.reportingTo(progress));
        try (Reader text = input.text(null)) {
            return new ModelEntries(Json.read(text, input.name()), input.name()).toFile(path, input::warn);
        } catch (IOException e) {
            throw Input.fault(input.name(), e);
        }
    }

    /** Returns the model as one line of ASCII, for a header. */
    public static String toLine(Model model) {
        return Json.write(ModelEntries.of(model), false);
    }

    /** Reads what {@link #toLine} wrote. Messages call it by the name given. */
    public static Model fromLine(String line, String name) throws IOException {
        return new ModelEntries(Json.read(new StringReader(line), name), name)
                .toFile(Path.of("model"), warning -> {})
                .model();
    }

    /** Writes the file with the entries of a report, which are for people and other programs to read. */
    public void write(Path path, Map<String, ?> report) throws IOException {
        Map<String, Object> entries = new LinkedHashMap<>(ModelEntries.of(model));
        entries.put("is_simulated", isSimulated);
        entries.put("bin_width", binWidth);
        entries.putAll(report);
        entries.put("held_out", heldOut);
        OutputFile.write(path, out -> out.write((Json.write(entries, true) + "\n").getBytes(UTF_8)));
    }
}
