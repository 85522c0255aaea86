package org.gaiasel.loader.annotation;

import java.util.ArrayList;
import java.util.List;
import org.gaiasel.common.samples.NamedSample;
import org.gaiasel.formats.output.Info;
import org.jspecify.annotations.Nullable;

/**
 * What is wanted beyond M10 and completeness.
 *
 * @param colourColumn the column that the user named for the sample's colour
 */
public record AnnotateOptions(
        @Nullable NamedSample sample,
        @Nullable String colourColumn,
        @Nullable ScanCounts scans,
        @Nullable Thinning thinning) {
    public static final AnnotateOptions NONE = new AnnotateOptions(null, null, null, null);

    /** The column by which rows are thinned. */
    String probability() {
        return sample == null ? "completeness" : "sample_completeness";
    }

    /** Returns what the output says of them. */
    List<Info> infos() {
        List<Info> infos = new ArrayList<>();
        if (sample != null) {
            infos.add(new Info(
                    "gaiasel_sample", sample.name(), null, sample.origin().inWords()));
            if (sample.origin().isSimulated()) {
                infos.add(new Info(
                        Info.SIMULATED, sample.name(), null, "The sample is SIMULATED. It is not the real sky."));
            }
        }
        if (scans != null) {
            infos.add(Info.of("gaiasel_scan_count", scans.origin()));
        }
        if (thinning != null) {
            infos.add(new Info("gaiasel_seed", String.valueOf(thinning.seed()), null, thinning.inWords(probability())));
        }
        return infos;
    }
}
