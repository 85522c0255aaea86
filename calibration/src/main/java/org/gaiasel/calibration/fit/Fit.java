package org.gaiasel.calibration.fit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gaiasel.formats.model.ModelFile;
import org.gaiasel.formats.model.ModelNames;
import org.gaiasel.udf.Model;
import org.jspecify.annotations.Nullable;

/**
 * A fitted model, and how it came about.
 *
 * @param method the settings and counts that the file records
 */
public record Fit(
        ModelFile file, List<FittedNumber> estimates, List<PatchSigmoid> sigmoids, Map<String, Object> method) {
    /** Returns the model under its name, which without a choice comes from the file's. */
    public Model write(Path path, @Nullable String name) throws IOException {
        Model model = name == null ? ModelNames.afterFile(file.model(), path) : ModelNames.named(file.model(), name);
        Map<String, Object> intervals = new LinkedHashMap<>();
        estimates.forEach(estimate -> intervals.put(estimate.name(), entries(estimate)));
        Map<String, Object> report = new LinkedHashMap<>();
        report.put("fit", method);
        report.put("intervals", intervals);
        report.put("sigmoids", sigmoids.stream().map(Fit::entries).toList());
        new ModelFile(model, file.binWidth(), file.heldOut(), file.isSimulated()).write(path, report);
        return model;
    }

    private static Map<String, Object> entries(FittedNumber estimate) {
        Map<String, Object> entries = new LinkedHashMap<>();
        entries.put("p16", estimate.p16());
        entries.put("p50", estimate.p50());
        entries.put("p84", estimate.p84());
        if (!Double.isNaN(estimate.autocorrelationTime())) {
            entries.put("autocorrelation_time", estimate.autocorrelationTime());
        }
        return entries;
    }

    private static Map<String, Object> entries(PatchSigmoid sigmoid) {
        Map<String, Object> entries = new LinkedHashMap<>();
        entries.put("patch", sigmoid.patch().name());
        entries.put("m10", sigmoid.patch().m10());
        entries.put("x", sigmoid.x());
        entries.put("y", sigmoid.y());
        entries.put("z", sigmoid.z());
        entries.put("rms", sigmoid.rms());
        return entries;
    }
}
