package org.gaiasel.loader.build;

import org.gaiasel.common.Progress;
import org.gaiasel.formats.model.ModelFile;
import org.gaiasel.formats.model.ModelNames;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.internal.ModelNumbers;

/** Another limit on a tracer's transits than a model was fitted with. */
public final class TracerThreshold {
    private TracerThreshold() {}

    /**
     * Returns the model under a name of its own, such as {@code cg23_t12}, so that the map records what it is. Refuses
     * one that could not be read back from the map's file.
     */
    public static Model apply(Model m, int maxTransits, Progress progress) {
        if (maxTransits == m.maxTransits()) {
            return m;
        }
        ModelFile.requireTransits(maxTransits);
        String name = m.name() + "_t" + maxTransits;
        ModelNames.requireFree(name);
        progress.warn(
                "the model %s was fitted with tracers of at most %d transits, not %d; completeness from this map needs a --model fitted to it"
                        .formatted(m.name(), m.maxTransits(), maxTransits));
        return ModelNumbers.toModel(name, ModelNumbers.of(m), maxTransits);
    }
}
